package epocuke.awt;

import java.applet.Applet;
import java.applet.AppletContext;
import java.applet.AppletStub;
import java.awt.Dimension;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.Hashtable;
import java.util.StringTokenizer;

/** One applet of a page, with its attributes and parameters. */
final class AppletTag implements AppletStub {
  private final AppletViewer viewer;
  private final URL page;
  /** Attributes and parameters alike, by their names in lower case. */
  private final Hashtable values = new Hashtable();
  private URL codeBase;
  /** As the page or the applet itself wants it. */
  Dimension size;
  Applet applet;
  private boolean isActive;

  /** Each pair is as in name=value. A later one replaces an earlier. */
  AppletTag(AppletViewer viewer, URL page, String[] pairs) throws MalformedURLException {
    this.viewer = viewer;
    this.page = page;
    for (String pair : pairs) {
      int equals = pair.indexOf('=');
      if (equals < 0) throw new IllegalArgumentException("An applet's parameter is written name=value, not " + pair);
      values.put(pair.substring(0, equals).toLowerCase(), pair.substring(equals + 1));
    }
    String folder = getParameter("codebase") == null ? "." : getParameter("codebase");
    codeBase = new URL(page, folder.endsWith("/") ? folder : folder + "/");
    addToClassPath(codeBase.getProtocol(), codeBase.getFile());
    StringTokenizer archives = new StringTokenizer(getParameter("archive") == null ? "" : getParameter("archive"), ", ");
    while (archives.hasMoreTokens()) {
      URL archive = new URL(codeBase, archives.nextToken());
      addToClassPath(archive.getProtocol(), archive.getFile());
    }
  }

  /** A folder or an archive, on the drives or within the class path. It is searched before those of the program. */
  private static native void addToClassPath(String protocol, String path);

  /** A length that is missing, or is a percentage, is the whole of the room. */
  private int lengthOf(String name, int room) {
    try {
      return Integer.parseInt(getParameter(name));
    } catch (NumberFormatException notPixels) {
      return room;
    }
  }

  void create(Dimension room) throws Exception {
    String code = getParameter("code");
    if (code == null) throw new IllegalArgumentException("An applet of " + page + " has no code attribute");
    String className = code.endsWith(".class") ? code.substring(0, code.lastIndexOf('.')) : code;
    size = new Dimension(lengthOf("width", room.width), lengthOf("height", room.height));
    applet = (Applet) Class.forName(className.replace('/', '.')).newInstance();
    applet.setStub(this);
  }

  void start() {
    isActive = true;
    applet.start();
  }

  void end() {
    isActive = false;
    applet.stop();
    applet.destroy();
  }

  public boolean isActive() {
    return isActive;
  }

  public URL getDocumentBase() {
    return page;
  }

  public URL getCodeBase() {
    return codeBase;
  }

  public String getParameter(String name) {
    String value = (String) values.get(name.toLowerCase());
    return value == null ? null : value.trim();
  }

  public AppletContext getAppletContext() {
    return viewer;
  }

  public void appletResize(int width, int height) {
    size = new Dimension(width, height);
    viewer.layOutAgain();
  }
}

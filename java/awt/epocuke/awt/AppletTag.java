package epocuke.awt;

import epocuke.Vm;
import java.applet.Applet;
import java.applet.AppletContext;
import java.applet.AppletStub;
import java.awt.Dimension;
import java.io.File;
import java.io.IOException;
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
  AppletTag(AppletViewer viewer, URL page, String[] pairs) throws IOException {
    this.viewer = viewer;
    this.page = page;
    for (String pair : pairs) {
      int equals = pair.indexOf('=');
      if (equals < 0) throw new IllegalArgumentException("An applet's parameter is written name=value, not " + pair);
      values.put(pair.substring(0, equals).toLowerCase(), pair.substring(equals + 1));
    }
    String folder = getParameter("codebase") == null ? "." : getParameter("codebase");
    codeBase = new URL(page, folder.endsWith("/") ? folder : folder + "/");
    if (codeBase.getProtocol().equals("file")) searchFolder(new File(codeBase.getFile()).getCanonicalPath());
    else if (codeBase.getProtocol().equals(Vm.RESOURCE_PROTOCOL)) searchResources(codeBase.getFile().substring(1));
    StringTokenizer archives = new StringTokenizer(getParameter("archive") == null ? "" : getParameter("archive"), ", ");
    while (archives.hasMoreTokens()) {
      String name = archives.nextToken();
      URL archive = new URL(codeBase, name);
      if (Streams.exists(archive)) searchArchive(name, Streams.readAll(archive.openStream()));
    }
  }

  /** These three put a place at the front of the class path. */
  private static native void searchFolder(String path);

  private static native void searchResources(String prefix);

  private static native void searchArchive(String name, byte[] bytes) throws IOException;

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

package epocuke.awt;

import epocuke.Vm;
import java.applet.Applet;
import java.applet.AppletContext;
import java.applet.AudioClip;
import java.awt.Image;
import java.awt.Toolkit;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;
import java.util.Vector;

/** Runs the applets of an HTML page, or one applet class. Further arguments are parameters, as in name=value. */
public final class AppletViewer implements AppletContext {
  private static final int SIZE_BUTTON = 0;
  private static final int CLOSE_BUTTON = 3;

  private final AppletTag[] tags;
  private AppletFrame frame;
  private CommandButtons buttons;

  public static void main(String[] arguments) throws Exception {
    if (arguments.length == 0) throw new IllegalArgumentException("Name an HTML page or an applet's class");
    new AppletViewer(arguments).run();
  }

  private AppletViewer(String[] arguments) throws IOException {
    String name = arguments[0];
    boolean isPage = name.toLowerCase().endsWith(".html") || name.toLowerCase().endsWith(".htm");
    URL page = isPage ? find(name) : classPathRoot();
    String[][] described = isPage ? appletsIn(Streams.readAll(page.openStream())) : new String[][] {{"code=" + name}};
    if (described.length == 0) throw new IllegalArgumentException(name + " has no <applet> tag");
    tags = new AppletTag[described.length];
    for (int index = 0; index < tags.length; index++) {
      String[] pairs = new String[described[index].length + arguments.length - 1];
      System.arraycopy(described[index], 0, pairs, 0, described[index].length);
      System.arraycopy(arguments, 1, pairs, described[index].length, arguments.length - 1);
      tags[index] = new AppletTag(this, page, pairs);
    }
  }

  /** The attributes and parameters of each, as in name=value. */
  private static native String[][] appletsIn(byte[] html);

  private static URL urlOf(File file) throws IOException {
    return new URL("file", "", "/" + file.getCanonicalPath().replace(File.separatorChar, '/'));
  }

  /** On the drives, or else within the class path. */
  private static URL find(String name) throws IOException {
    if (name.startsWith("file:")) return new URL(name);
    URL found = new File(name).isFile() ? urlOf(new File(name)) : ClassLoader.getSystemResource(name.replace('\\', '/'));
    if (found == null) throw new FileNotFoundException(name + " is neither on the drives nor in the class path");
    return found;
  }

  private static URL classPathRoot() throws IOException {
    return new URL(Vm.RESOURCE_PROTOCOL, "", "/");
  }

  private void run() throws Exception {
    buttons = new CommandButtons() {
      protected void pressed(int index) {
        if (index == CLOSE_BUTTON) close();
        else changeSize();
      }
    };
    buttons.setActive(true);
    frame = new AppletFrame(tags);
    buttons.setOwner(frame);
    buttons.setLabel(CLOSE_BUTTON, "Close");
    frame.addWindowListener(new WindowAdapter() {
      public void windowClosing(WindowEvent event) {
        close();
      }
    });
    for (AppletTag tag : tags) {
      tag.create(frame.room());
      frame.addApplet(tag);
    }
    layOutAgain();
    for (AppletTag tag : tags) tag.applet.init();
    layOutAgain();
    // An applet may have opened windows of its own.
    WindowPeer[] opened = WindowManager.shown();
    frame.show();
    if (opened.length > 0) frame.toBack();
    for (AppletTag tag : tags) tag.start();
    frame.validate();
  }

  void layOutAgain() {
    frame.layOutAgain();
    buttons.setLabel(SIZE_BUTTON, !frame.hasLargeApplet() ? "" : frame.isFullSize ? "Fit to screen" : "Full size");
  }

  private void changeSize() {
    frame.isFullSize = !frame.isFullSize;
    layOutAgain();
  }

  private void close() {
    for (AppletTag tag : tags) if (tag.isActive()) tag.end();
    System.exit(0);
  }

  /** An applet's pictures and sounds may be in its archive or beside it, whichever its code base says. */
  private URL located(URL url) {
    for (AppletTag tag : tags) {
      String base = tag.getCodeBase().toExternalForm();
      if (Streams.exists(url) || !url.toExternalForm().startsWith(base)) continue;
      try {
        return find(url.toExternalForm().substring(base.length()));
      } catch (IOException nowhere) {
        return url;
      }
    }
    return url;
  }

  public Image getImage(URL url) {
    return Toolkit.getDefaultToolkit().getImage(located(url));
  }

  /** A clip is recorded as played, and never heard. One whose file is missing stays silent. */
  public AudioClip getAudioClip(URL url) {
    final URL file = located(url);
    final boolean exists = Streams.exists(file);
    return new AudioClip() {
      public void play() {
        if (exists) Screen.recordSound(file.getFile().substring(1).replace('/', '\\'));
      }

      public void loop() {
        play();
      }

      public void stop() {}
    };
  }

  public Applet getApplet(String name) {
    for (AppletTag tag : tags) if (name.equalsIgnoreCase(tag.getParameter("name"))) return tag.applet;
    return null;
  }

  public Enumeration getApplets() {
    Vector applets = new Vector();
    for (AppletTag tag : tags) if (tag.applet != null) applets.addElement(tag.applet);
    return applets.elements();
  }

  /** There is no browser, so the status line says what one would have shown. */
  public void showDocument(URL url) {
    showStatus("Link: " + url);
  }

  public void showDocument(URL url, String target) {
    showDocument(url);
  }

  public void showStatus(String status) {
    frame.status.setText(status);
  }
}

package sun.applet;

/** The name by which command-line files ask for the applet viewer. */
public final class AppletViewer {
  private AppletViewer() {}

  public static void main(String[] arguments) throws Exception {
    epocuke.awt.AppletViewer.main(arguments);
  }
}

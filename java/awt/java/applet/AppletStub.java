package java.applet;

import java.net.URL;

/** What an applet knows of its place in a page. */
public interface AppletStub {
  boolean isActive();

  URL getDocumentBase();

  URL getCodeBase();

  String getParameter(String name);

  AppletContext getAppletContext();

  void appletResize(int width, int height);
}

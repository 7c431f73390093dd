package java.applet;

import java.awt.Image;
import java.net.URL;
import java.util.Enumeration;

/** What the applets of a page may ask of whatever shows it. */
public interface AppletContext {
  AudioClip getAudioClip(URL url);

  Image getImage(URL url);

  Applet getApplet(String name);

  Enumeration getApplets();

  void showDocument(URL url);

  void showDocument(URL url, String target);

  void showStatus(String status);
}

package java.applet;

import java.awt.Dimension;
import java.awt.Image;
import java.awt.Panel;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.Locale;

/** A program that is a panel of a page. */
public class Applet extends Panel {
  private transient AppletStub stub;

  public final void setStub(AppletStub stub) {
    this.stub = stub;
  }

  public boolean isActive() {
    return stub != null && stub.isActive();
  }

  public URL getDocumentBase() {
    return stub.getDocumentBase();
  }

  public URL getCodeBase() {
    return stub.getCodeBase();
  }

  public String getParameter(String name) {
    return stub.getParameter(name);
  }

  public AppletContext getAppletContext() {
    return stub.getAppletContext();
  }

  public void resize(int width, int height) {
    super.resize(width, height);
    if (stub != null) stub.appletResize(width, height);
  }

  public void resize(Dimension size) {
    resize(size.width, size.height);
  }

  public void showStatus(String status) {
    getAppletContext().showStatus(status);
  }

  public Image getImage(URL url) {
    return getAppletContext().getImage(url);
  }

  public Image getImage(URL base, String name) {
    try {
      return getImage(new URL(base, name));
    } catch (MalformedURLException badName) {
      return null;
    }
  }

  public AudioClip getAudioClip(URL url) {
    return getAppletContext().getAudioClip(url);
  }

  public AudioClip getAudioClip(URL base, String name) {
    try {
      return getAudioClip(new URL(base, name));
    } catch (MalformedURLException badName) {
      return null;
    }
  }

  public void play(URL url) {
    playIfFound(getAudioClip(url));
  }

  public void play(URL base, String name) {
    playIfFound(getAudioClip(base, name));
  }

  private static void playIfFound(AudioClip clip) {
    if (clip != null) clip.play();
  }

  public String getAppletInfo() {
    return null;
  }

  public String[][] getParameterInfo() {
    return null;
  }

  public Locale getLocale() {
    return getParent() == null ? Locale.getDefault() : super.getLocale();
  }

  public void init() {}

  public void start() {}

  public void stop() {}

  public void destroy() {}
}

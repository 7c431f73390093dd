package java.applet;

/** A sound. */
public interface AudioClip {
  void play();

  void loop();

  void stop();
}

package epocuke.awt;

import java.awt.Dimension;

/** The program's connection to the display, and the phone's other outputs. */
public final class Screen {
  private Screen() {}

  static Dimension size() {
    return new Dimension(width(), height());
  }

  private static native int width();

  private static native int height();

  static native int dotsPerInch();

  /** Has the program cover the idle screen and take the keys, or stop doing so. */
  static native void showApplication(boolean isShown);

  /** Waits for input, and describes it as Input expects. Returns the peer that it is for, if it is for one. */
  static native HeavyPeer nextInput(int[] description);

  /** Has a tick arrive as input. */
  static native void tickAfter(int milliseconds);

  static native void recordSound(String name);

  /** Shows a message in the corner for a moment. */
  public static native void showMessage(String text);
}

package com.symbian.devnet.util;

import epocuke.awt.Screen;

/** Services of the phone's shell. */
public final class TaskSwitch {
  private TaskSwitch() {}

  /** Shows a message in the top right corner for two seconds. */
  public static void infoPrint(String text) {
    Screen.showMessage(text);
  }
}

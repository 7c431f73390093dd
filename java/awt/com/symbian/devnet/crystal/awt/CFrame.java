package com.symbian.devnet.crystal.awt;

import java.awt.AWTEvent;
import java.awt.Frame;
import java.awt.event.WindowEvent;

/** An application's main window. It fills the screen beside the command buttons, and closing it ends the program. */
public class CFrame extends Frame {
  /** Its title is the property com.symbian.appName. */
  public CFrame() {
    this(System.getProperty("com.symbian.appName", ""));
  }

  public CFrame(String title) {
    super(title);
    setSize(getToolkit().getScreenSize());
    enableEvents(AWTEvent.WINDOW_EVENT_MASK);
  }

  protected void processWindowEvent(WindowEvent event) {
    super.processWindowEvent(event);
    if (event.getID() == WindowEvent.WINDOW_CLOSING) shutDown();
  }

  public void shutDown() {
    dispose();
    System.exit(0);
  }
}

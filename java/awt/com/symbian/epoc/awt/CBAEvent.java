package com.symbian.epoc.awt;

import java.awt.AWTEvent;

/** A command button was pressed. Its ID is the button, such as EikCommandButtonGroup.BUTTON1. */
public class CBAEvent extends AWTEvent {
  public CBAEvent(Object source, int button) {
    super(source, button);
  }

  public String paramString() {
    return "BUTTON" + (id - EikCommandButtonGroup.BUTTON1 + 1);
  }
}

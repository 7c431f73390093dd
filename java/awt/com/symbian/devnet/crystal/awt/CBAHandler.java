package com.symbian.devnet.crystal.awt;

import com.symbian.epoc.awt.CBAListener;
import com.symbian.epoc.awt.EikCommandButtonGroup;
import java.awt.Component;

/** The command buttons of one window. */
public class CBAHandler extends EikCommandButtonGroup {
  /** An owner that is a CBAListener hears them without being added. */
  public CBAHandler(Component owner) {
    super(owner);
    if (owner instanceof CBAListener) addCBAListener((CBAListener) owner);
  }
}

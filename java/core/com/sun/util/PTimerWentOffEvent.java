package com.sun.util;

import java.util.EventObject;

public class PTimerWentOffEvent extends EventObject {

  private final PTimerSpec spec;

  public PTimerWentOffEvent(PTimer source, PTimerSpec spec) {
    super(source);
    this.spec = spec;
  }

  public PTimerSpec getTimerSpec() {
    return spec;
  }
}

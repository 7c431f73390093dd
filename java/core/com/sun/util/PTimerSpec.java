package com.sun.util;

import java.util.Vector;

public class PTimerSpec {

  private final Vector<PTimerWentOffListener> listeners = new Vector<PTimerWentOffListener>();
  private boolean absolute = true;
  private boolean regular = true;
  private boolean repeat;
  private long time;

  public boolean isAbsolute() {
    return absolute;
  }

  public void setAbsolute(boolean flag) {
    absolute = flag;
  }

  public boolean isRepeat() {
    return repeat;
  }

  public void setRepeat(boolean flag) {
    repeat = flag;
  }

  public boolean isRegular() {
    return regular;
  }

  public void setRegular(boolean flag) {
    regular = flag;
  }

  public long getTime() {
    return time;
  }

  public void setTime(long time) {
    this.time = time;
  }

  public void setAbsoluteTime(long when) {
    absolute = true;
    repeat = false;
    time = when;
  }

  public void setDelayTime(long delay) {
    absolute = false;
    repeat = false;
    time = delay;
  }

  public void addPTimerWentOffListener(PTimerWentOffListener listener) {
    listeners.addElement(listener);
  }

  public void removePTimerWentOffListener(PTimerWentOffListener listener) {
    listeners.removeElement(listener);
  }

  public void notifyListeners(PTimer source) {
    for (PTimerWentOffListener listener : new Vector<PTimerWentOffListener>(listeners)) listener.timerWentOff(
      new PTimerWentOffEvent(source, this)
    );
  }
}

package com.sun.util;

/** PersonalJava's timer. */
public abstract class PTimer {

  private static PTimer standard;

  public static synchronized PTimer getTimer() {
    if (standard == null) standard = new ThreadTimer();
    return standard;
  }

  public abstract void schedule(PTimerSpec spec);

  public abstract PTimerSpec scheduleTimerSpec(PTimerSpec spec) throws PTimerScheduleFailedException;

  public abstract void deschedule(PTimerSpec spec);

  public abstract long getMinRepeatInterval();

  public abstract long getGranularity();
}

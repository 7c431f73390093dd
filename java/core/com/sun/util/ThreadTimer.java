package com.sun.util;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** Calls all listeners on one daemon thread. */
final class ThreadTimer extends PTimer implements Runnable {

  private static final long GRANULARITY = 1;

  private final List<Appointment> appointments = new ArrayList<Appointment>();

  ThreadTimer() {
    Thread thread = new Thread(this, "PTimer");
    thread.setDaemon(true);
    thread.start();
  }

  public synchronized void schedule(PTimerSpec spec) {
    appointments.add(new Appointment(spec));
    notify();
  }

  public PTimerSpec scheduleTimerSpec(PTimerSpec spec) {
    schedule(spec);
    return spec;
  }

  public synchronized void deschedule(PTimerSpec spec) {
    for (Iterator<Appointment> each = appointments.iterator(); each.hasNext();) if (
      each.next().spec == spec
    ) each.remove();
  }

  public long getMinRepeatInterval() {
    return GRANULARITY;
  }

  public long getGranularity() {
    return GRANULARITY;
  }

  public void run() {
    try {
      while (true) {
        Appointment appointment = awaitNext();
        appointment.spec.notifyListeners(this);
        appointment.due =
          (appointment.spec.isRegular() ? appointment.due : System.currentTimeMillis()) +
          Math.max(GRANULARITY, appointment.spec.getTime());
      }
    } catch (InterruptedException ending) {
      return;
    }
  }

  private synchronized Appointment awaitNext() throws InterruptedException {
    while (true) {
      Appointment next = appointments.isEmpty() ? null : Collections.min(appointments);
      long left = next == null ? 0 : next.due - System.currentTimeMillis();
      if (next == null || left > 0) {
        wait(left);
        continue;
      }
      if (next.spec.isAbsolute() || !next.spec.isRepeat()) appointments.remove(next);
      return next;
    }
  }

  private static final class Appointment implements Comparable<Appointment> {

    final PTimerSpec spec;
    long due;

    Appointment(PTimerSpec spec) {
      this.spec = spec;
      due = spec.getTime() + (spec.isAbsolute() ? 0 : System.currentTimeMillis());
    }

    public int compareTo(Appointment other) {
      return Long.compare(due, other.due);
    }
  }
}

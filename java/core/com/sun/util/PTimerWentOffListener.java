package com.sun.util;

public interface PTimerWentOffListener {
  void timerWentOff(PTimerWentOffEvent event);
}

package com.sun.util;

public class PTimerScheduleFailedException extends Exception {

  public PTimerScheduleFailedException() {}

  public PTimerScheduleFailedException(String message) {
    super(message);
  }
}

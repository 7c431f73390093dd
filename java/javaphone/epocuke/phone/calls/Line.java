package epocuke.phone.calls;

/** The phone's calls, by their numbers in its history, and a queue of the changes to them and to the network. */
final class Line {
  /** What a report holds. */
  static final int KIND = 0;
  static final int CALL = 1;

  /** The kinds of report. */
  static final int IN_SERVICE = 0;
  static final int OUT_OF_SERVICE = 1;
  static final int DIALLING = 2;
  static final int RINGING = 3;
  static final int CONNECTED = 4;
  static final int ENDED = 5;
  static final int BUSY = 6;
  static final int CUT_OFF = 7;

  /** What `dial` gives in place of a call. */
  static final int NOT_A_NUMBER = -1;
  static final int NO_ROOM = -2;

  /** The first reports say how things stand. */
  native void open();

  native void close();

  /** False if there is none. */
  native boolean takeReport(int[] into);

  /** Returns when there is a report, or if `signal` has been called since it last returned. */
  native void await();

  native void signal();

  static native String serialNumber();

  /** Empty if the caller withholds it. */
  static native String numberOf(int call);

  static native int dial(String number);

  static native void answer(int call);

  static native void hangUp(int call);
}

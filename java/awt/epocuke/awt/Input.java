package epocuke.awt;

/** One thing that the display has reported, waiting its turn in the event queue. */
final class Input implements Runnable {
  // The kinds are in the order of INPUT_KINDS in src/java/awt/input.ts.
  private static final int KEY_DOWN = 0;
  private static final int KEY_UP = 1;
  private static final int POINTER_DOWN = 2;
  private static final int POINTER_UP = 3;
  private static final int POINTER_MOVE = 4;
  private static final int EXPOSE = 5;
  private static final int MENU_KEY = 6;
  private static final int MENU_CHOICE = 7;
  private static final int COMMAND_BUTTON = 8;
  private static final int TICK = 9;
  private static final int CLOSE = 10;

  private static boolean isStarted;

  /** The kind, then a key's code, character and modifiers, a point on the screen, or an index. */
  private final int[] values = new int[4];
  private final HeavyPeer peer = Screen.nextInput(values);
  private final long when = System.currentTimeMillis();

  static synchronized void start() {
    if (isStarted) return;
    isStarted = true;
    Thread reader = new Thread("AWT-Input") {
      public void run() {
        for (;;) Events.later(new Input());
      }
    };
    reader.setDaemon(true);
    reader.setPriority(Thread.MAX_PRIORITY);
    reader.start();
  }

  public void run() {
    switch (values[0]) {
      case KEY_DOWN: Keyboard.press(values[1], (char) values[2], values[3], when); break;
      case KEY_UP: Keyboard.release(when); break;
      case POINTER_DOWN: Mouse.press(peer, values[1], values[2], when); break;
      case POINTER_UP: Mouse.release(values[1], values[2], when); break;
      case POINTER_MOVE: Mouse.move(peer, values[1], values[2], when); break;
      case EXPOSE: peer.paintExposed(); break;
      case MENU_KEY: Menus.openBar(); break;
      case MENU_CHOICE: Menus.choose(values[1]); break;
      case COMMAND_BUTTON: CommandButtons.press(values[1]); break;
      case TICK: Events.startFrame(); break;
      case CLOSE: WindowManager.closeAll(); break;
    }
  }
}

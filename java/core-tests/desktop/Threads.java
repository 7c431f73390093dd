package desktop;

import java.io.DataInputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.Vector;

public class Threads extends Program {

  static int counter;
  static volatile boolean flag;

  public static void main(String[] arguments) throws Exception {
    show(Thread.currentThread(), Thread.currentThread().getThreadGroup().getParent().getName());
    locking();
    handOver();
    interrupting();
    stopping();
    pipes();
    groups();
    final Thread main = Thread.currentThread();
    Thread daemon = new Task() {
      void work() throws Exception {
        sleep(100000);
        show("never");
      }
    };
    daemon.setDaemon(true);
    daemon.start();
    new Task() {
      void work() throws Exception {
        main.join();
        show("after main", main.isAlive());
      }
    }
      .start();
  }

  static synchronized void increment() {
    int old = counter;
    if (old % 50 == 0) Thread.yield();
    counter = old + 1;
  }

  static void locking() throws Exception {
    Thread[] threads = new Thread[3];
    for (int index = 0; index < threads.length; index++) threads[index] = new Task() {
      void work() {
        for (int round = 0; round < 2000; round++) increment();
      }
    }
      .begin();
    for (Thread thread : threads) thread.join();
    // Only pre-emption lets this end.
    new Task() {
      void work() {
        flag = true;
      }
    }
      .begin();
    while (!flag) continue;
    show(counter, threads[2].getName(), threads[2].isAlive(), threads[2].getThreadGroup());
    try {
      threads[0].start();
    } catch (IllegalThreadStateException thrown) {
      show(nameOf(thrown));
    }
  }

  static void handOver() throws Exception {
    final Vector<Integer> slot = new Vector<Integer>();
    new Task() {
      void work() throws Exception {
        for (int item = 1; item <= 5; item++) synchronized (slot) {
          while (!slot.isEmpty()) slot.wait();
          slot.addElement(item * item);
          slot.notifyAll();
        }
      }
    }
      .begin();
    String taken = "";
    for (int round = 0; round < 5; round++) synchronized (slot) {
      synchronized (slot) {
        while (slot.isEmpty()) slot.wait();
      }
      taken += " " + slot.remove(0);
      slot.notify();
    }
    long start = System.currentTimeMillis();
    synchronized (slot) {
      slot.wait(30);
    }
    show("taken" + taken, System.currentTimeMillis() - start >= 30);
  }

  static void interrupting() throws Exception {
    Thread sleeper = new Task() {
      void work() {
        try {
          sleep(60000);
        } catch (InterruptedException thrown) {
          show(thrown, isInterrupted());
        }
      }
    }
      .begin();
    sleeper.join(20);
    show(sleeper.isAlive());
    Thread unstarted = new Thread();
    unstarted.interrupt();
    show(unstarted.isInterrupted());
    sleeper.interrupt();
    sleeper.join();
    Thread.currentThread().interrupt();
    try {
      synchronized (sleeper) {
        sleeper.wait();
      }
    } catch (InterruptedException thrown) {
      show(nameOf(thrown), Thread.interrupted());
    }
  }

  static void stopping() throws Exception {
    final Object lock = new Object();
    Thread waiter = new Task() {
      void work() throws Exception {
        synchronized (lock) {
          try {
            lock.wait();
          } finally {
            show("stopped", holdsLock(lock));
          }
        }
      }
    }
      .begin();
    Thread.sleep(50);
    waiter.stop();
    waiter.join();
    Thread spinner = new Task() {
      void work() {
        while (true) flag = true;
      }
    }
      .begin();
    Thread.sleep(20);
    spinner.suspend();
    flag = false;
    Thread.sleep(20);
    show(flag);
    spinner.resume();
    while (!flag) Thread.yield();
    spinner.stop();
    spinner.join();
  }

  static void pipes() throws Exception {
    final PipedOutputStream out = new PipedOutputStream();
    DataInputStream in = new DataInputStream(new PipedInputStream(out));
    new Task() {
      void work() throws Exception {
        out.write(new byte[3000]);
        out.write("end\r\n".getBytes());
        out.close();
      }
    }
      .begin();
    in.readFully(new byte[3000]);
    show(in.readLine(), in.read());
  }

  static void groups() throws Exception {
    ThreadGroup group = new ThreadGroup("workers") {
      public void uncaughtException(Thread thread, Throwable thrown) {
        show(thread, thrown, activeCount());
      }
    };
    group.setMaxPriority(4);
    Thread thread = new Thread(
      group,
      new Runnable() {
        public void run() {
          throw new IllegalStateException("handled");
        }
      },
      "worker"
    );
    thread.start();
    thread.join();
  }

  abstract static class Task extends Thread {

    abstract void work() throws Exception;

    Task begin() {
      start();
      return this;
    }

    public void run() {
      try {
        work();
      } catch (Exception unexpected) {
        show(unexpected);
      }
    }
  }
}

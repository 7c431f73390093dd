package java.awt;

import java.awt.image.ImageObserver;
import java.io.Serializable;
import java.util.Vector;

/** Waits for groups of images to load. */
public class MediaTracker implements Serializable {
  public static final int LOADING = 1;
  public static final int ABORTED = 2;
  public static final int ERRORED = 4;
  public static final int COMPLETE = 8;

  private final Component target;
  private final Vector entries = new Vector();

  private final class Entry implements ImageObserver {
    Image image;
    int id;
    int width;
    int height;
    boolean isStarted;

    int status(boolean load) {
      if (load && !isStarted) {
        isStarted = true;
        if (!target.prepareImage(image, width, height, null)) target.prepareImage(image, width, height, this);
      }
      int flags = target.checkImage(image, width, height, null);
      if ((flags & ERROR) != 0) return ERRORED;
      if ((flags & ABORT) != 0) return ABORTED;
      if ((flags & (ALLBITS | FRAMEBITS)) != 0) return COMPLETE;
      return isStarted ? LOADING : 0;
    }

    public boolean imageUpdate(Image updated, int flags, int x, int y, int newWidth, int newHeight) {
      synchronized (MediaTracker.this) {
        MediaTracker.this.notifyAll();
      }
      return status(false) == LOADING;
    }
  }

  public MediaTracker(Component target) {
    this.target = target;
  }

  public void addImage(Image image, int id) {
    addImage(image, id, -1, -1);
  }

  public synchronized void addImage(Image image, int id, int width, int height) {
    Entry entry = new Entry();
    entry.image = image;
    entry.id = id;
    entry.width = width;
    entry.height = height;
    entries.addElement(entry);
  }

  /** Those with the id, or all if it is null. */
  private synchronized Entry[] entriesOf(Integer id) {
    Vector chosen = new Vector();
    for (int index = 0; index < entries.size(); index++) {
      Entry entry = (Entry) entries.elementAt(index);
      if (id == null || entry.id == id) chosen.addElement(entry);
    }
    Entry[] result = new Entry[chosen.size()];
    chosen.copyInto(result);
    return result;
  }

  private int status(Integer id, boolean load) {
    int status = 0;
    for (Entry entry : entriesOf(id)) status |= entry.status(load);
    return status;
  }

  private boolean isDone(Integer id, boolean load) {
    boolean isDone = true;
    for (Entry entry : entriesOf(id)) isDone &= entry.status(load) > LOADING;
    return isDone;
  }

  private Object[] errors(Integer id) {
    Vector failed = new Vector();
    for (Entry entry : entriesOf(id)) if (entry.status(false) == ERRORED) failed.addElement(entry.image);
    if (failed.isEmpty()) return null;
    Object[] result = new Object[failed.size()];
    failed.copyInto(result);
    return result;
  }

  private synchronized boolean waitFor(Integer id, long milliseconds) throws InterruptedException {
    long end = System.currentTimeMillis() + milliseconds;
    while (!isDone(id, true)) {
      long left = end - System.currentTimeMillis();
      if (milliseconds != 0 && left <= 0) return false;
      wait(milliseconds == 0 ? 0 : left);
    }
    return (status(id, false) & ~COMPLETE) == 0;
  }

  public boolean checkAll() {
    return isDone(null, false);
  }

  public boolean checkAll(boolean load) {
    return isDone(null, load);
  }

  public boolean isErrorAny() {
    return errors(null) != null;
  }

  public Object[] getErrorsAny() {
    return errors(null);
  }

  public void waitForAll() throws InterruptedException {
    waitFor(null, 0);
  }

  public boolean waitForAll(long milliseconds) throws InterruptedException {
    return waitFor(null, milliseconds);
  }

  public int statusAll(boolean load) {
    return status(null, load);
  }

  public boolean checkID(int id) {
    return isDone(id, false);
  }

  public boolean checkID(int id, boolean load) {
    return isDone(id, load);
  }

  public boolean isErrorID(int id) {
    return errors(id) != null;
  }

  public Object[] getErrorsID(int id) {
    return errors(id);
  }

  public void waitForID(int id) throws InterruptedException {
    waitFor(id, 0);
  }

  public boolean waitForID(int id, long milliseconds) throws InterruptedException {
    return waitFor(id, milliseconds);
  }

  public int statusID(int id, boolean load) {
    return status(id, load);
  }

  public void removeImage(Image image) {
    remove(image, null, null);
  }

  public void removeImage(Image image, int id) {
    remove(image, id, null);
  }

  public void removeImage(Image image, int id, int width, int height) {
    remove(image, id, new Dimension(width, height));
  }

  private synchronized void remove(Image image, Integer id, Dimension size) {
    for (Entry entry : entriesOf(id)) {
      boolean isThatSize = size == null || (entry.width == size.width && entry.height == size.height);
      if (entry.image == image && isThatSize) entries.removeElement(entry);
    }
    notifyAll();
  }
}

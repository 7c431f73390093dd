package java.io;

/** An open file of the phone, or the console. */
public final class FileDescriptor {

  public static final FileDescriptor in = console();
  public static final FileDescriptor out = console();
  public static final FileDescriptor err = console();

  private boolean isConsole;

  public FileDescriptor() {}

  FileDescriptor(File file, boolean writes, boolean empties) throws FileNotFoundException {
    open(file.resolved(), file.getPath(), writes, empties);
  }

  public native boolean valid();

  /** Nothing is ever left waiting to be written. */
  public void sync() throws SyncFailedException {
    if (!valid()) throw new SyncFailedException("sync failed");
  }

  native int read(byte[] bytes, int offset, int count) throws IOException;

  native void write(byte[] bytes, int offset, int count) throws IOException;

  native long position() throws IOException;

  native void seek(long position) throws IOException;

  native long length() throws IOException;

  native void setLength(long length) throws IOException;

  native void close();

  private static FileDescriptor console() {
    FileDescriptor console = new FileDescriptor();
    console.isConsole = true;
    return console;
  }

  private native void open(String path, String name, boolean writes, boolean empties) throws FileNotFoundException;
}

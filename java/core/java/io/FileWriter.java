package java.io;

public class FileWriter extends OutputStreamWriter {

  public FileWriter(String name) throws IOException {
    super(new FileOutputStream(name));
  }

  public FileWriter(String name, boolean append) throws IOException {
    super(new FileOutputStream(name, append));
  }

  public FileWriter(File file) throws IOException {
    super(new FileOutputStream(file));
  }

  public FileWriter(File file, boolean append) throws IOException {
    super(new FileOutputStream(file, append));
  }

  public FileWriter(FileDescriptor file) {
    super(new FileOutputStream(file));
  }
}

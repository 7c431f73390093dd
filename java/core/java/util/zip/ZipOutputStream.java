package java.util.zip;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class ZipOutputStream extends DeflaterOutputStream {

  private final List<Object> parts = new ArrayList<Object>();
  private String current;

  public ZipOutputStream(OutputStream out) {
    super(out);
  }

  public void putNextEntry(ZipEntry entry) throws IOException {
    closeEntry();
    if (parts.contains(entry.getName())) throw new ZipException("duplicate entry: " + entry);
    current = entry.getName();
  }

  public void write(byte[] bytes, int offset, int count) throws IOException {
    if (current == null) throw new ZipException("no current ZIP entry");
    super.write(bytes, offset, count);
  }

  public void closeEntry() throws IOException {
    if (current != null) Collections.addAll(parts, current, pending.toByteArray());
    pending.reset();
    current = null;
  }

  byte[] packed() throws IOException {
    closeEntry();
    return Archives.zip(parts.toArray());
  }
}

package java.util.zip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;

public class ZipInputStream extends InflaterInputStream {

  private Iterator<ZipEntry> entries;

  public ZipInputStream(InputStream in) {
    super(in);
    open(new byte[0]);
  }

  public ZipEntry getNextEntry() throws IOException {
    if (entries == null) entries = Archives.entriesOf(Archives.readAll(in)).iterator();
    ZipEntry entry = entries.hasNext() ? entries.next() : null;
    open(entry == null ? new byte[0] : entry.contents);
    return entry;
  }

  public void closeEntry() throws IOException {
    open(new byte[0]);
  }

  private void open(byte[] contents) {
    unpacked = new ByteArrayInputStream(contents);
  }
}

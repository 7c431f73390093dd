package java.util.zip;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;

public class ZipFile implements Closeable {

  private final String name;
  private final List<ZipEntry> entries;

  public ZipFile(String name) throws IOException {
    this(new File(name));
  }

  public ZipFile(File file) throws IOException {
    name = file.getPath();
    InputStream in = new FileInputStream(file);
    try {
      entries = Archives.entriesOf(Archives.readAll(in));
    } finally {
      in.close();
    }
  }

  public String getName() {
    return name;
  }

  public int size() {
    return entries.size();
  }

  public Enumeration<? extends ZipEntry> entries() {
    return Collections.enumeration(entries);
  }

  public ZipEntry getEntry(String name) {
    for (ZipEntry entry : entries) if (name.equals(entry.getName())) return entry;
    return null;
  }

  public InputStream getInputStream(ZipEntry entry) throws IOException {
    ZipEntry own = getEntry(entry.getName());
    return own == null ? null : new ByteArrayInputStream(own.contents);
  }

  public void close() throws IOException {
    entries.clear();
  }
}

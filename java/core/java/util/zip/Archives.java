package java.util.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Packs and unpacks in one go, so the streams of this package read or write all that they have at once. */
final class Archives {

  private Archives() {}

  static byte[] readAll(InputStream in) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] part = new byte[8192];
    for (int count = in.read(part); count >= 0; count = in.read(part)) all.write(part, 0, count);
    return all.toByteArray();
  }

  /** In the order of the archive, each with its contents. */
  static List<ZipEntry> entriesOf(byte[] archive) throws ZipException {
    Object[] parts = unzip(archive);
    List<ZipEntry> entries = new ArrayList<ZipEntry>();
    for (int index = 0; index < parts.length; index += 2) {
      ZipEntry entry = new ZipEntry((String) parts[index]);
      entry.setContents((byte[]) parts[index + 1]);
      entries.add(entry);
    }
    return entries;
  }

  static native int crc(int crc, byte[] bytes, int offset, int count);

  static native byte[] inflate(byte[] bytes, boolean isGzip) throws ZipException;

  static native byte[] deflate(byte[] bytes, boolean isGzip);

  /** Each name is followed by the contents. */
  static native Object[] unzip(byte[] archive) throws ZipException;

  static native byte[] zip(Object[] parts);
}

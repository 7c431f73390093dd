package epocuke.awt;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;

/** Reading the files that images and pages come from. */
final class Streams {
  private Streams() {}

  /** Closes the stream. */
  static byte[] readAll(InputStream stream) throws IOException {
    try {
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      byte[] chunk = new byte[8192];
      for (int count; (count = stream.read(chunk)) > 0; ) all.write(chunk, 0, count);
      return all.toByteArray();
    } finally {
      stream.close();
    }
  }

  static boolean exists(URL url) {
    try {
      url.openStream().close();
      return true;
    } catch (IOException unreadable) {
      return false;
    }
  }
}

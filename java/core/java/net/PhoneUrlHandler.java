package java.net;

import epocuke.Vm;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Opens files and resources. The phone has no network, so other URLs can be made but not opened. */
final class PhoneUrlHandler extends URLStreamHandler {

  static boolean handles(String protocol) {
    return Arrays.asList("file", Vm.RESOURCE_PROTOCOL, "http", "https", "ftp", "mailto").contains(protocol);
  }

  protected URLConnection openConnection(URL url) {
    return new URLConnection(url) {
      private InputStream in;
      private int length = -1;

      public void connect() throws IOException {
        if (connected) return;
        in = open(url);
        length = in.available();
        connected = true;
      }

      public InputStream getInputStream() throws IOException {
        connect();
        return in;
      }

      public int getContentLength() {
        try {
          connect();
          return length;
        } catch (IOException unknown) {
          return -1;
        }
      }

      public String getContentType() {
        String type = guessContentTypeFromName(url.getFile());
        return type == null ? "content/unknown" : type;
      }

      public long getLastModified() {
        return url.getProtocol().equals("file") ? fileOf(url).lastModified() : 0;
      }
    };
  }

  private static File fileOf(URL url) {
    return new File(
      (url.getHost() != null && url.getHost().length() == 1 ? url.getHost() + ":" : "") +
      url.getFile().replace("%20", " ")
    );
  }

  /** A file is read whole, since programs seldom close what a URL has opened and an open file cannot be deleted. */
  private static InputStream open(URL url) throws IOException {
    if (url.getProtocol().equals(Vm.RESOURCE_PROTOCOL)) {
      InputStream resource = ClassLoader.getSystemResourceAsStream(url.getFile().substring(1));
      if (resource == null) throw new FileNotFoundException(url.toString());
      return resource;
    }
    if (!url.getProtocol().equals("file")) throw new UnknownHostException(url.getHost());
    DataInputStream file = new DataInputStream(new FileInputStream(fileOf(url)));
    try {
      byte[] bytes = new byte[file.available()];
      file.readFully(bytes);
      return new ByteArrayInputStream(bytes);
    } finally {
      file.close();
    }
  }
}

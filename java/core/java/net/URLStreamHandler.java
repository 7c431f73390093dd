package java.net;

import java.io.IOException;

public abstract class URLStreamHandler {

  protected abstract URLConnection openConnection(URL url) throws IOException;

  protected void parseURL(URL url, String text, int start, int limit) {
    String rest = text.substring(start, limit);
    String host = url.getHost();
    int port = url.getPort();
    String file = url.getFile();
    if (rest.startsWith("//")) {
      int end = 2;
      while (end < rest.length() && "/?".indexOf(rest.charAt(end)) < 0) end++;
      host = rest.substring(2, end);
      int colon = host.lastIndexOf(':');
      port = colon < 0 || host.endsWith(":") ? -1 : Integer.parseInt(host.substring(colon + 1));
      if (colon >= 0) host = host.substring(0, colon);
      file = rest.substring(end);
    } else if (rest.startsWith("/")) file = rest;
    else if (!rest.isEmpty()) {
      String folder = url.getPath().substring(0, url.getPath().lastIndexOf('/') + 1);
      file = withoutDots((folder.isEmpty() && host != null && !host.isEmpty() ? "/" : folder) + rest);
    }
    setURL(url, url.getProtocol(), host, port, file, url.getRef());
  }

  protected String toExternalForm(URL url) {
    boolean hasHost = url.getHost() != null && !url.getHost().isEmpty();
    String authority = hasHost ? "//" + url.getHost() + (url.getPort() < 0 ? "" : ":" + url.getPort()) : "";
    return url.getProtocol() + ":" + authority + url.getFile() + (url.getRef() == null ? "" : "#" + url.getRef());
  }

  protected void setURL(URL url, String protocol, String host, int port, String file, String ref) {
    url.set(protocol, host, port, file, ref);
  }

  private static String withoutDots(String path) {
    if (path.endsWith("/.") || path.endsWith("/..")) path += "/";
    while (path.contains("/./")) path = path.replace("/./", "/");
    for (int up = path.indexOf("/../"); up > 0 && path.lastIndexOf('/', up - 1) >= 0; up = path.indexOf("/../")) path =
      path.substring(0, path.lastIndexOf('/', up - 1)) + path.substring(up + 3);
    return path;
  }
}

package java.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.Objects;

public final class URL implements Serializable {

  private static URLStreamHandlerFactory factory;

  private String protocol;
  private String host = "";
  private int port = -1;
  private String file = "";
  private String ref;

  public URL(String protocol, String host, int port, String file) throws MalformedURLException {
    int hash = file.indexOf('#');
    set(
      protocol.toLowerCase(),
      host,
      port,
      hash < 0 ? file : file.substring(0, hash),
      hash < 0 ? null : file.substring(hash + 1)
    );
    handler();
  }

  public URL(String protocol, String host, String file) throws MalformedURLException {
    this(protocol, host, -1, file);
  }

  public URL(String text) throws MalformedURLException {
    this(null, text);
  }

  public URL(URL context, String text) throws MalformedURLException {
    if (text == null) throw new MalformedURLException();
    String rest = text.trim();
    int colon = protocolLength(rest);
    protocol = colon < 0 ? null : rest.substring(0, colon).toLowerCase();
    if (context != null && (protocol == null || protocol.equals(context.protocol))) set(
      context.protocol,
      context.host,
      context.port,
      context.file,
      null
    );
    if (protocol == null) throw new MalformedURLException("no protocol: " + text);
    int hash = rest.indexOf('#');
    if (hash >= 0) ref = rest.substring(hash + 1);
    try {
      handler().parseURL(this, rest, colon + 1, hash < 0 ? rest.length() : hash);
    } catch (NumberFormatException badPort) {
      throw new MalformedURLException(badPort.getMessage());
    }
  }

  public static synchronized void setURLStreamHandlerFactory(URLStreamHandlerFactory chosen) {
    if (factory != null) throw new Error("factory already defined");
    factory = chosen;
  }

  public String getProtocol() {
    return protocol;
  }

  public String getHost() {
    return host;
  }

  public int getPort() {
    return port;
  }

  public String getFile() {
    return file;
  }

  public String getPath() {
    return file.contains("?") ? file.substring(0, file.indexOf('?')) : file;
  }

  public String getQuery() {
    return file.contains("?") ? file.substring(file.indexOf('?') + 1) : null;
  }

  public String getRef() {
    return ref;
  }

  public boolean sameFile(URL other) {
    return (
      protocol.equals(other.protocol) &&
      String.valueOf(host).equalsIgnoreCase(String.valueOf(other.host)) &&
      port == other.port &&
      file.equals(other.file)
    );
  }

  public boolean equals(Object other) {
    return other instanceof URL && sameFile((URL) other) && Objects.equals(ref, ((URL) other).ref);
  }

  public int hashCode() {
    return protocol.hashCode() ^ file.hashCode();
  }

  public String toString() {
    return toExternalForm();
  }

  public String toExternalForm() {
    try {
      return handler().toExternalForm(this);
    } catch (MalformedURLException impossible) {
      throw new InternalError(impossible.toString());
    }
  }

  public URLConnection openConnection() throws IOException {
    return handler().openConnection(this);
  }

  public final InputStream openStream() throws IOException {
    return openConnection().getInputStream();
  }

  public final Object getContent() throws IOException {
    return openConnection().getContent();
  }

  protected void set(String protocol, String host, int port, String file, String ref) {
    this.protocol = protocol;
    this.host = host;
    this.port = port;
    this.file = file;
    this.ref = ref;
  }

  private URLStreamHandler handler() throws MalformedURLException {
    URLStreamHandler handler = factory == null ? null : factory.createURLStreamHandler(protocol);
    if (handler == null && !PhoneUrlHandler.handles(protocol)) throw new MalformedURLException(
      "unknown protocol: " + protocol
    );
    return handler == null ? new PhoneUrlHandler() : handler;
  }

  private static int protocolLength(String text) {
    int colon = text.indexOf(':');
    for (int index = 0; index < colon; index++) {
      char c = text.charAt(index);
      if (!Character.isLetter(c) && (index == 0 || "0123456789+-.".indexOf(c) < 0)) return -1;
    }
    return colon > 0 ? colon : -1;
  }
}

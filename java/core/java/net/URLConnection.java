package java.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Date;
import java.util.Hashtable;
import java.util.StringTokenizer;

public abstract class URLConnection {

  private static final String TYPES =
    ".gif image/gif .jpg image/jpeg .jpeg image/jpeg .png image/png .au audio/basic " +
    ".wav audio/x-wav .txt text/plain .htm text/html .html text/html .zip application/zip";

  private static boolean defaultAllowUserInteraction;
  private static boolean defaultUseCaches = true;

  protected URL url;
  protected boolean doInput = true;
  protected boolean doOutput;
  protected boolean allowUserInteraction = defaultAllowUserInteraction;
  protected boolean useCaches = defaultUseCaches;
  protected long ifModifiedSince;
  protected boolean connected;
  private final Hashtable<String, String> requestProperties = new Hashtable<String, String>();

  protected URLConnection(URL url) {
    this.url = url;
  }

  public static boolean getDefaultAllowUserInteraction() {
    return defaultAllowUserInteraction;
  }

  public static void setDefaultAllowUserInteraction(boolean allow) {
    defaultAllowUserInteraction = allow;
  }

  public static String guessContentTypeFromName(String name) {
    for (StringTokenizer words = new StringTokenizer(TYPES); words.hasMoreTokens(); words.nextToken()) if (
      name.toLowerCase().endsWith(words.nextToken())
    ) return words.nextToken();
    return null;
  }

  public abstract void connect() throws IOException;

  public URL getURL() {
    return url;
  }

  public int getContentLength() {
    return getHeaderFieldInt("content-length", -1);
  }

  public String getContentType() {
    return getHeaderField("content-type");
  }

  public String getContentEncoding() {
    return getHeaderField("content-encoding");
  }

  public long getExpiration() {
    return getHeaderFieldDate("expires", 0);
  }

  public long getDate() {
    return getHeaderFieldDate("date", 0);
  }

  public long getLastModified() {
    return getHeaderFieldDate("last-modified", 0);
  }

  public String getHeaderField(String name) {
    return null;
  }

  public String getHeaderField(int index) {
    return null;
  }

  public String getHeaderFieldKey(int index) {
    return null;
  }

  public int getHeaderFieldInt(String name, int otherwise) {
    try {
      return Integer.parseInt(getHeaderField(name));
    } catch (NumberFormatException none) {
      return otherwise;
    }
  }

  public long getHeaderFieldDate(String name, long otherwise) {
    try {
      return Date.parse(getHeaderField(name));
    } catch (IllegalArgumentException none) {
      return otherwise;
    }
  }

  /** Always the stream: there are no content handlers. */
  public Object getContent() throws IOException {
    return getInputStream();
  }

  public InputStream getInputStream() throws IOException {
    throw new UnknownServiceException("protocol doesn't support input");
  }

  public OutputStream getOutputStream() throws IOException {
    connect();
    throw new UnknownServiceException("protocol doesn't support output");
  }

  public boolean getDoInput() {
    return doInput;
  }

  public void setDoInput(boolean flag) {
    doInput = flag;
  }

  public boolean getDoOutput() {
    return doOutput;
  }

  public void setDoOutput(boolean flag) {
    doOutput = flag;
  }

  public boolean getAllowUserInteraction() {
    return allowUserInteraction;
  }

  public void setAllowUserInteraction(boolean flag) {
    allowUserInteraction = flag;
  }

  public boolean getUseCaches() {
    return useCaches;
  }

  public void setUseCaches(boolean flag) {
    useCaches = flag;
  }

  public boolean getDefaultUseCaches() {
    return defaultUseCaches;
  }

  public void setDefaultUseCaches(boolean flag) {
    defaultUseCaches = flag;
  }

  public long getIfModifiedSince() {
    return ifModifiedSince;
  }

  public void setIfModifiedSince(long time) {
    ifModifiedSince = time;
  }

  public String getRequestProperty(String name) {
    return requestProperties.get(name.toLowerCase());
  }

  public void setRequestProperty(String name, String value) {
    requestProperties.put(name.toLowerCase(), value);
  }

  public String toString() {
    return getClass().getName() + ":" + url;
  }
}

package javax.comm;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** An open port. */
public abstract class CommPort {
  protected String name;
  CommPortIdentifier identifier;

  CommPort() {}

  public String getName() {
    return name;
  }

  public String toString() {
    return name;
  }

  public void close() {
    if (identifier != null) identifier.release(this);
  }

  public abstract InputStream getInputStream() throws IOException;

  public abstract OutputStream getOutputStream() throws IOException;

  public abstract void enableReceiveThreshold(int bytes) throws UnsupportedCommOperationException;

  public abstract void disableReceiveThreshold();

  public abstract boolean isReceiveThresholdEnabled();

  public abstract int getReceiveThreshold();

  public abstract void enableReceiveTimeout(int milliseconds) throws UnsupportedCommOperationException;

  public abstract void disableReceiveTimeout();

  public abstract boolean isReceiveTimeoutEnabled();

  public abstract int getReceiveTimeout();

  public abstract void enableReceiveFraming(int framingByte) throws UnsupportedCommOperationException;

  public abstract void disableReceiveFraming();

  public abstract boolean isReceiveFramingEnabled();

  public abstract int getReceiveFramingByte();

  public abstract void setInputBufferSize(int size);

  public abstract int getInputBufferSize();

  public abstract void setOutputBufferSize(int size);

  public abstract int getOutputBufferSize();
}

package java.lang;

import epocuke.Vm;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.Vector;

/** The JVM makes some without running a constructor, so no field may need an initial value. */
public class Throwable implements Serializable {

  private static final long serialVersionUID = -3042686055658047285L;

  private String detailMessage;
  private Throwable cause;
  private transient Vector<Throwable> suppressed;

  public Throwable() {
    this(null, null);
  }

  public Throwable(String message) {
    this(message, null);
  }

  public Throwable(Throwable cause) {
    this(cause == null ? null : cause.toString(), cause);
  }

  public Throwable(String message, Throwable cause) {
    detailMessage = message;
    this.cause = cause;
    fillInStackTrace();
  }

  public String getMessage() {
    return detailMessage;
  }

  public String getLocalizedMessage() {
    return getMessage();
  }

  /** Programs know it as getCause(). Under that name it would clash with methods of JTAPI that return an int. */
  public Throwable getCause$() {
    return cause;
  }

  public Throwable initCause(Throwable cause) {
    if (this.cause != null) throw new IllegalStateException("Can't overwrite cause with " + cause);
    if (cause == this) throw new IllegalArgumentException("Self-causation not permitted");
    this.cause = cause;
    return this;
  }

  public final void addSuppressed(Throwable other) {
    if (suppressed == null) suppressed = new Vector<Throwable>();
    suppressed.addElement(other);
  }

  public final Throwable[] getSuppressed() {
    return suppressed == null ? new Throwable[0] : suppressed.toArray(new Throwable[0]);
  }

  public native Throwable fillInStackTrace();

  public native StackTraceElement[] getStackTrace();

  public void printStackTrace() {
    printStackTrace(System.err);
  }

  public void printStackTrace(PrintStream out) {
    out.print(traceText());
  }

  public void printStackTrace(PrintWriter out) {
    out.print(traceText());
  }

  public String toString() {
    String message = getLocalizedMessage();
    return getClass().getName() + (message == null ? "" : ": " + message);
  }

  private String traceText() {
    StringBuilder text = new StringBuilder();
    for (Throwable each : Vm.causesOf(this)) {
      text.append(each == this ? "" : "Caused by: ").append(each).append('\n');
      for (StackTraceElement frame : each.getStackTrace()) text.append("\tat ").append(frame).append('\n');
    }
    return text.toString();
  }
}

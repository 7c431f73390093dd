package java.awt;

/** A document being printed. The toolkit makes none: the phone has no printer. */
public abstract class PrintJob {
  public abstract Graphics getGraphics();

  public abstract Dimension getPageDimension();

  public abstract int getPageResolution();

  public abstract boolean lastPageFirst();

  public abstract void end();
}

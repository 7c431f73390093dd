package java.awt;

/** The graphics of a printed page. */
public interface PrintGraphics {
  PrintJob getPrintJob();
}

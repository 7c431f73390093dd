package java.awt.datatransfer;

/** The data cannot be had in that form. */
public class UnsupportedFlavorException extends Exception {
  public UnsupportedFlavorException(DataFlavor flavor) {
    super(flavor.getHumanPresentableName());
  }
}

package java.awt.datatransfer;

import java.io.IOException;
import java.io.StringReader;

/** A text for a clipboard. */
public class StringSelection implements Transferable, ClipboardOwner {
  private final String text;

  public StringSelection(String text) {
    this.text = text;
  }

  public DataFlavor[] getTransferDataFlavors() {
    return new DataFlavor[] {DataFlavor.stringFlavor, DataFlavor.plainTextFlavor};
  }

  public boolean isDataFlavorSupported(DataFlavor flavor) {
    return DataFlavor.stringFlavor.equals(flavor) || DataFlavor.plainTextFlavor.equals(flavor);
  }

  public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException, IOException {
    if (!isDataFlavorSupported(flavor)) throw new UnsupportedFlavorException(flavor);
    return DataFlavor.stringFlavor.equals(flavor) ? text : new StringReader(text);
  }

  public void lostOwnership(Clipboard clipboard, Transferable contents) {}
}

package java.awt.datatransfer;

import java.io.IOException;

/** Data that can be put on a clipboard. */
public interface Transferable {
  DataFlavor[] getTransferDataFlavors();

  boolean isDataFlavorSupported(DataFlavor flavor);

  Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException, IOException;
}

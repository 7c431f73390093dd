package java.awt.datatransfer;

/** Hears that what it put on a clipboard has been replaced. */
public interface ClipboardOwner {
  void lostOwnership(Clipboard clipboard, Transferable contents);
}

package java.awt.datatransfer;

/** Holds what was last cut or copied. */
public class Clipboard {
  private final String name;
  protected ClipboardOwner owner;
  protected Transferable contents;

  public Clipboard(String name) {
    this.name = name;
  }

  public String getName() {
    return name;
  }

  public synchronized void setContents(Transferable newContents, ClipboardOwner newOwner) {
    if (owner != null && owner != newOwner) owner.lostOwnership(this, contents);
    owner = newOwner;
    contents = newContents;
  }

  public synchronized Transferable getContents(Object requestor) {
    return contents;
  }
}

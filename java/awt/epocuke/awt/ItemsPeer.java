package epocuke.awt;

/** A control that has a row of texts, of which the host keeps a copy, and a highlight on one of them. */
public abstract class ItemsPeer extends ControlPeer {
  ItemsPeer(String kind) {
    super(kind);
  }

  public final native void insert(int index, String text);

  public final native void delete(int index, int count);

  /** -1 is nowhere. */
  public final native void moveTo(int index);

  final native int highlighted();

  /** In pixels. */
  final native int widestItem(java.awt.Font font);
}

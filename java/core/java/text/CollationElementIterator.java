package java.text;

public final class CollationElementIterator {

  public static final int NULLORDER = 0xffffffff;

  private final int[] orders;
  private int position;

  CollationElementIterator(int[] orders) {
    this.orders = orders;
  }

  public void reset() {
    position = 0;
  }

  public int next() {
    return position < orders.length ? orders[position++] : NULLORDER;
  }

  public static int primaryOrder(int order) {
    return order >>> 16;
  }

  public static short secondaryOrder(int order) {
    return (short) ((order >> 8) & 0xff);
  }

  public static short tertiaryOrder(int order) {
    return (short) (order & 0xff);
  }
}

package java.awt;

import epocuke.awt.LabelPeer;

/** A line of text. */
public class Label extends Component {
  public static final int LEFT = 0;
  public static final int CENTER = 1;
  public static final int RIGHT = 2;

  private String text;
  private int alignment;

  public Label() {
    this("", LEFT);
  }

  public Label(String text) {
    this(text, LEFT);
  }

  public Label(String text, int alignment) {
    super(new LabelPeer());
    change(text, alignment);
  }

  private void change(String newText, int newAlignment) {
    if (newAlignment < LEFT || newAlignment > RIGHT) {
      throw new IllegalArgumentException("improper alignment: " + newAlignment);
    }
    text = newText;
    alignment = newAlignment;
    ((LabelPeer) peer).show(text, alignment);
  }

  public int getAlignment() {
    return alignment;
  }

  public void setAlignment(int alignment) {
    change(text, alignment);
  }

  public String getText() {
    return text;
  }

  public void setText(String text) {
    change(text, alignment);
  }

  protected String paramString() {
    return super.paramString() + ",align=" + new String[] {"left", "center", "right"}[alignment] + ",text=" + text;
  }
}

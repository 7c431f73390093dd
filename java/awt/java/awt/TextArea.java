package java.awt;

/** An editor of many lines. It always wraps them, so it never scrolls sideways. */
public class TextArea extends TextComponent {
  public static final int SCROLLBARS_BOTH = 0;
  public static final int SCROLLBARS_VERTICAL_ONLY = 1;
  public static final int SCROLLBARS_HORIZONTAL_ONLY = 2;
  public static final int SCROLLBARS_NONE = 3;

  private final int scrollbars;
  private int rows;
  private int columns;

  public TextArea() {
    this("", 0, 0);
  }

  public TextArea(String text) {
    this(text, 0, 0);
  }

  public TextArea(int rows, int columns) {
    this("", rows, columns);
  }

  public TextArea(String text, int rows, int columns) {
    this(text, rows, columns, SCROLLBARS_BOTH);
  }

  public TextArea(String text, int rows, int columns, int scrollbars) {
    super(text, true);
    this.rows = rows;
    this.columns = columns;
    this.scrollbars = scrollbars;
  }

  public void insert(String text, int position) {
    insertText(text, position);
  }

  public void insertText(String text, int position) {
    editor.replace(text, position, position);
  }

  public void append(String text) {
    appendText(text);
  }

  public void appendText(String text) {
    editor.replace(text, Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  public void replaceRange(String text, int start, int end) {
    replaceText(text, start, end);
  }

  public void replaceText(String text, int start, int end) {
    editor.replace(text, start, end);
  }

  public int getRows() {
    return rows;
  }

  public void setRows(int rows) {
    if (rows < 0) throw new IllegalArgumentException("rows less than zero.");
    this.rows = rows;
    invalidate();
  }

  public int getColumns() {
    return columns;
  }

  public void setColumns(int columns) {
    if (columns < 0) throw new IllegalArgumentException("columns less than zero.");
    this.columns = columns;
    invalidate();
  }

  public int getScrollbarVisibility() {
    return scrollbars;
  }

  public Dimension getPreferredSize(int rowCount, int columnCount) {
    return preferredSize(rowCount, columnCount);
  }

  public Dimension preferredSize(int rowCount, int columnCount) {
    return editor.sizeFor(rowCount, columnCount);
  }

  public Dimension getMinimumSize(int rowCount, int columnCount) {
    return minimumSize(rowCount, columnCount);
  }

  public Dimension minimumSize(int rowCount, int columnCount) {
    return editor.sizeFor(rowCount, columnCount);
  }

  protected String paramString() {
    return super.paramString() + ",rows=" + rows + ",columns=" + columns;
  }
}

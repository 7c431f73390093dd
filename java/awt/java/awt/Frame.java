package java.awt;

import epocuke.awt.WindowPeer;

/** A window with a title. Its menu bar shows only while the Menu key has it open. */
public class Frame extends Window implements MenuContainer {
  public static final int DEFAULT_CURSOR = Cursor.DEFAULT_CURSOR;
  public static final int CROSSHAIR_CURSOR = Cursor.CROSSHAIR_CURSOR;
  public static final int TEXT_CURSOR = Cursor.TEXT_CURSOR;
  public static final int WAIT_CURSOR = Cursor.WAIT_CURSOR;
  public static final int SW_RESIZE_CURSOR = Cursor.SW_RESIZE_CURSOR;
  public static final int SE_RESIZE_CURSOR = Cursor.SE_RESIZE_CURSOR;
  public static final int NW_RESIZE_CURSOR = Cursor.NW_RESIZE_CURSOR;
  public static final int NE_RESIZE_CURSOR = Cursor.NE_RESIZE_CURSOR;
  public static final int N_RESIZE_CURSOR = Cursor.N_RESIZE_CURSOR;
  public static final int S_RESIZE_CURSOR = Cursor.S_RESIZE_CURSOR;
  public static final int W_RESIZE_CURSOR = Cursor.W_RESIZE_CURSOR;
  public static final int E_RESIZE_CURSOR = Cursor.E_RESIZE_CURSOR;
  public static final int HAND_CURSOR = Cursor.HAND_CURSOR;
  public static final int MOVE_CURSOR = Cursor.MOVE_CURSOR;

  private String title;
  private Image icon;
  private MenuBar menuBar;
  private boolean resizable = true;

  public Frame() {
    this("");
  }

  public Frame(String title) {
    super(new WindowPeer("frame", true));
    this.title = title;
    windowPeer().setTitle(title);
  }

  public String getTitle() {
    return title;
  }

  public void setTitle(String title) {
    this.title = title;
    windowPeer().setTitle(title);
  }

  public Image getIconImage() {
    return icon;
  }

  public void setIconImage(Image icon) {
    this.icon = icon;
  }

  public MenuBar getMenuBar() {
    return menuBar;
  }

  public void setMenuBar(MenuBar bar) {
    if (menuBar != null) remove(menuBar);
    if (bar != null) bar.moveTo(this);
    menuBar = bar;
  }

  public void remove(MenuComponent menu) {
    if (menu != null && menu == menuBar) {
      menuBar.parent = null;
      menuBar = null;
    } else super.remove(menu);
  }

  public boolean isResizable() {
    return resizable;
  }

  public void setResizable(boolean resizable) {
    this.resizable = resizable;
  }

  public void setCursor(int type) {
    setCursor(Cursor.getPredefinedCursor(type));
  }

  public int getCursorType() {
    return getCursor().getType();
  }

  protected String paramString() {
    return super.paramString() + (resizable ? ",resizable" : "") + ",title=" + title;
  }
}

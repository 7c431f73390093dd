package java.awt;

import epocuke.awt.WindowPeer;

/** A titled window that belongs to a frame. A modal one takes all input, and show returns only when it is hidden. */
public class Dialog extends Window {
  private String title;
  private boolean modal;
  private boolean resizable = true;

  public Dialog(Frame owner) {
    this(owner, "", false);
  }

  public Dialog(Frame owner, boolean modal) {
    this(owner, "", modal);
  }

  public Dialog(Frame owner, String title) {
    this(owner, title, false);
  }

  public Dialog(Frame owner, String title, boolean modal) {
    super(new WindowPeer("dialog", true));
    belongTo(owner);
    this.title = title;
    this.modal = modal;
    windowPeer().setTitle(title);
  }

  public boolean isModal() {
    return modal;
  }

  public void setModal(boolean modal) {
    this.modal = modal;
  }

  public String getTitle() {
    return title;
  }

  public void setTitle(String title) {
    this.title = title;
    windowPeer().setTitle(title);
  }

  public boolean isResizable() {
    return resizable;
  }

  public void setResizable(boolean resizable) {
    this.resizable = resizable;
  }

  public void show() {
    boolean wasVisible = isVisible();
    super.show();
    if (modal && !wasVisible) windowPeer().waitUntilHidden();
  }

  protected String paramString() {
    return super.paramString() + (modal ? ",modal" : ",modeless") + ",title=" + title;
  }
}

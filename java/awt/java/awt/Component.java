package java.awt;

import static java.awt.AWTEvent.*;

import epocuke.awt.Events;
import epocuke.awt.Focus;
import epocuke.awt.LightPeer;
import epocuke.awt.Peer;
import epocuke.awt.PhoneImage;
import java.awt.event.*;
import java.awt.image.*;
import java.awt.peer.ComponentPeer;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.Locale;
import java.util.Vector;

/**
 * Anything that has a place on the screen.
 *
 * <p>Each method of 1.1 that replaces one of 1.0 calls the old one, so that a subclass may override either.
 */
public abstract class Component implements ImageObserver, MenuContainer, Serializable {
  public static final float TOP_ALIGNMENT = 0.0f;
  public static final float CENTER_ALIGNMENT = 0.5f;
  public static final float BOTTOM_ALIGNMENT = 1.0f;
  public static final float LEFT_ALIGNMENT = 0.0f;
  public static final float RIGHT_ALIGNMENT = 1.0f;

  static final Object LOCK = new Object();

  /** It is there from the start, and holds the bounds. It has a window only between addNotify and removeNotify. */
  final transient Peer peer;
  final transient EventSelection selection = new EventSelection();
  Container parent;
  boolean valid;
  Color foreground;
  Color background;
  Font font;
  private boolean enabled = true;
  private String name;
  private Locale locale;
  private Cursor cursor;
  private Vector popups;
  private ComponentListener componentListener;
  private FocusListener focusListener;
  private KeyListener keyListener;
  private MouseListener mouseListener;
  private MouseMotionListener mouseMotionListener;

  protected Component() {
    this(new LightPeer());
  }

  Component(Peer peer) {
    this.peer = peer;
    peer.attach(this, new Peer.Interest() {
      public boolean includes(long mask) {
        return selection.includes(mask);
      }
    });
  }

  public String getName() {
    if (name == null) name = peer.newName();
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public Container getParent() {
    return parent;
  }

  public ComponentPeer getPeer() {
    return peer.isOpen() ? peer : null;
  }

  public final Object getTreeLock() {
    return LOCK;
  }

  public Toolkit getToolkit() {
    return Toolkit.getDefaultToolkit();
  }

  /** PersonalJava's: every window keeps its pixels off the screen, so a program need not. */
  public boolean isDoubleBuffered() {
    return true;
  }

  public void addNotify() {
    synchronized (LOCK) {
      if (peer.isOpen()) return;
      boolean isInParent = parent != null && !(this instanceof Window);
      peer.open(isInParent ? parent.peer : null, isInParent && parent.indexOfChild(this) == 0);
      invalidate();
    }
  }

  public void removeNotify() {
    synchronized (LOCK) {
      if (peer.isOpen()) peer.close();
    }
  }

  // State

  public boolean isValid() {
    return valid && peer.isOpen();
  }

  public boolean isVisible() {
    return peer.isVisible();
  }

  public boolean isShowing() {
    return peer.isShowing();
  }

  public boolean isEnabled() {
    return enabled;
  }

  public void setEnabled(boolean isEnabled) {
    enable(isEnabled);
  }

  public void enable(boolean isEnabled) {
    if (isEnabled) enable();
    else disable();
  }

  public void enable() {
    enabled = true;
    peer.restyle();
  }

  public void disable() {
    enabled = false;
    peer.restyle();
    Focus.check();
  }

  public void setVisible(boolean isVisible) {
    show(isVisible);
  }

  public void show(boolean isVisible) {
    if (isVisible) show();
    else hide();
  }

  public void show() {
    changeVisibility(true);
  }

  public void hide() {
    changeVisibility(false);
  }

  final void changeVisibility(boolean isVisible) {
    if (peer.isVisible() == isVisible) return;
    peer.setVisible(isVisible);
    announceChange(isVisible ? ComponentEvent.COMPONENT_SHOWN : ComponentEvent.COMPONENT_HIDDEN);
    invalidateParent();
  }

  private void announceChange(int id) {
    if (selection.includes(COMPONENT_EVENT_MASK)) Events.post(new ComponentEvent(this, id));
  }

  // Appearance

  public Color getForeground() {
    return foreground != null || parent == null ? foreground : parent.getForeground();
  }

  public void setForeground(Color color) {
    foreground = color;
    peer.restyle();
  }

  public Color getBackground() {
    return background != null || parent == null ? background : parent.getBackground();
  }

  public void setBackground(Color color) {
    background = color;
    peer.hasOwnBackground = color != null;
    peer.restyle();
  }

  public Font getFont() {
    return font != null || parent == null ? font : parent.getFont();
  }

  public void setFont(Font font) {
    this.font = font;
    peer.restyle();
  }

  public FontMetrics getFontMetrics(Font font) {
    return getToolkit().getFontMetrics(font);
  }

  public Locale getLocale() {
    if (locale != null) return locale;
    if (this instanceof Window) return Locale.getDefault();
    if (parent != null) return parent.getLocale();
    throw new IllegalComponentStateException("This component must have a parent in order to determine its locale");
  }

  public void setLocale(Locale locale) {
    this.locale = locale;
  }

  public Cursor getCursor() {
    return cursor == null ? Cursor.getDefaultCursor() : cursor;
  }

  public void setCursor(Cursor cursor) {
    this.cursor = cursor;
  }

  public ColorModel getColorModel() {
    return getToolkit().getColorModel();
  }

  // Bounds

  public Point getLocation() {
    return location();
  }

  public Point location() {
    return new Point(peer.x, peer.y);
  }

  public Point getLocationOnScreen() {
    if (peer.isShowing()) return peer.locationOnScreen();
    throw new IllegalComponentStateException("component must be showing on the screen to determine its location");
  }

  public void setLocation(Point corner) {
    setLocation(corner.x, corner.y);
  }

  public void setLocation(int x, int y) {
    move(x, y);
  }

  public void move(int x, int y) {
    setBounds(x, y, peer.width, peer.height);
  }

  public Dimension getSize() {
    return size();
  }

  public Dimension size() {
    return new Dimension(peer.width, peer.height);
  }

  public void setSize(Dimension size) {
    resize(size);
  }

  public void resize(Dimension size) {
    setSize(size.width, size.height);
  }

  public void setSize(int width, int height) {
    resize(width, height);
  }

  public void resize(int width, int height) {
    setBounds(peer.x, peer.y, width, height);
  }

  public Rectangle getBounds() {
    return bounds();
  }

  public Rectangle bounds() {
    return new Rectangle(peer.x, peer.y, peer.width, peer.height);
  }

  public void setBounds(Rectangle bounds) {
    setBounds(bounds.x, bounds.y, bounds.width, bounds.height);
  }

  public void setBounds(int x, int y, int width, int height) {
    reshape(x, y, width, height);
  }

  public void reshape(int x, int y, int width, int height) {
    synchronized (LOCK) {
      boolean isMoved = x != peer.x || y != peer.y;
      boolean isResized = width != peer.width || height != peer.height;
      if (!isMoved && !isResized) return;
      peer.setBounds(x, y, width, height);
      if (isResized) invalidate();
      if (isResized) announceChange(ComponentEvent.COMPONENT_RESIZED);
      if (isMoved) announceChange(ComponentEvent.COMPONENT_MOVED);
    }
  }

  public boolean contains(Point point) {
    return contains(point.x, point.y);
  }

  public boolean contains(int x, int y) {
    return inside(x, y);
  }

  public boolean inside(int x, int y) {
    return x >= 0 && x < peer.width && y >= 0 && y < peer.height;
  }

  public Component getComponentAt(Point point) {
    return getComponentAt(point.x, point.y);
  }

  public Component getComponentAt(int x, int y) {
    return locate(x, y);
  }

  public Component locate(int x, int y) {
    return contains(x, y) ? this : null;
  }

  // Layout

  public Dimension getPreferredSize() {
    return preferredSize();
  }

  public Dimension preferredSize() {
    Dimension natural = peer.naturalSize();
    return natural == null ? getMinimumSize() : natural;
  }

  public Dimension getMinimumSize() {
    return minimumSize();
  }

  public Dimension minimumSize() {
    Dimension natural = peer.naturalSize();
    return natural == null ? size() : natural;
  }

  public Dimension getMaximumSize() {
    return new Dimension(Short.MAX_VALUE, Short.MAX_VALUE);
  }

  public float getAlignmentX() {
    return CENTER_ALIGNMENT;
  }

  public float getAlignmentY() {
    return CENTER_ALIGNMENT;
  }

  public void doLayout() {
    layout();
  }

  public void layout() {}

  public void validate() {
    if (!valid) doLayout();
    valid = true;
  }

  public void invalidate() {
    valid = false;
    invalidateParent();
  }

  private void invalidateParent() {
    if (parent != null && parent.valid && !(this instanceof Window)) parent.invalidate();
  }

  // Painting

  public Graphics getGraphics() {
    return peer.isOpen() ? peer.graphics() : null;
  }

  public void paint(Graphics graphics) {}

  public void update(Graphics graphics) {
    if (peer.isBlank()) graphics.clearRect(0, 0, peer.width, peer.height);
    paint(graphics);
  }

  public void paintAll(Graphics graphics) {
    if (!isShowing()) return;
    validate();
    paint(graphics);
  }

  public void print(Graphics graphics) {
    paint(graphics);
  }

  public void printAll(Graphics graphics) {
    paintAll(graphics);
  }

  public void repaint() {
    repaint(0, 0, 0, peer.width, peer.height);
  }

  public void repaint(long milliseconds) {
    repaint(milliseconds, 0, 0, peer.width, peer.height);
  }

  public void repaint(int x, int y, int width, int height) {
    repaint(0, x, y, width, height);
  }

  public void repaint(long milliseconds, int x, int y, int width, int height) {
    peer.repaint(x, y, width, height);
  }

  public boolean imageUpdate(Image image, int flags, int x, int y, int width, int height) {
    if ((flags & (SOMEBITS | FRAMEBITS | ALLBITS)) != 0) repaint();
    return (flags & (ALLBITS | ABORT)) == 0;
  }

  public Image createImage(ImageProducer producer) {
    return getToolkit().createImage(producer);
  }

  public Image createImage(int width, int height) {
    return peer.isOpen() ? PhoneImage.offScreen(this, width, height) : null;
  }

  public boolean prepareImage(Image image, ImageObserver observer) {
    return prepareImage(image, -1, -1, observer);
  }

  public boolean prepareImage(Image image, int width, int height, ImageObserver observer) {
    return getToolkit().prepareImage(image, width, height, observer);
  }

  public int checkImage(Image image, ImageObserver observer) {
    return checkImage(image, -1, -1, observer);
  }

  public int checkImage(Image image, int width, int height, ImageObserver observer) {
    return getToolkit().checkImage(image, width, height, observer);
  }

  // Focus

  public boolean isFocusTraversable() {
    return peer.takesFocus();
  }

  public void requestFocus() {
    Component top = this;
    while (top != null && !(top instanceof Window)) top = top.parent;
    if (top != null) Focus.request(top.peer, this);
  }

  public void transferFocus() {
    nextFocus();
  }

  public void nextFocus() {
    Focus.moveFrom(this, 1);
  }

  // Pop-up menus

  public void add(PopupMenu popup) {
    if (popups == null) popups = new Vector();
    popup.moveTo(this);
    popups.addElement(popup);
  }

  public void remove(MenuComponent popup) {
    if (popups != null && popups.removeElement(popup)) popup.parent = null;
  }

  // The 1.1 event model

  public final void dispatchEvent(AWTEvent event) {
    if (event instanceof PaintEvent) {
      peer.paint((PaintEvent) event);
      return;
    }
    if (!selection.usesNewModel) OldEvents.post(event, this);
    else if (selection.includes(event)) processEvent(event);
    if (event instanceof InputEvent && !event.consumed && peer.isOpen()) peer.handle((InputEvent) event);
  }

  protected final void enableEvents(long mask) {
    selection.enable(mask);
  }

  protected final void disableEvents(long mask) {
    selection.disable(mask);
  }

  public void addComponentListener(ComponentListener listener) {
    componentListener = selection.listening(COMPONENT_EVENT_MASK, AWTEventMulticaster.add(componentListener, listener));
  }

  public void removeComponentListener(ComponentListener listener) {
    componentListener =
        selection.listening(COMPONENT_EVENT_MASK, AWTEventMulticaster.remove(componentListener, listener));
  }

  public void addFocusListener(FocusListener listener) {
    focusListener = selection.listening(FOCUS_EVENT_MASK, AWTEventMulticaster.add(focusListener, listener));
  }

  public void removeFocusListener(FocusListener listener) {
    focusListener = selection.listening(FOCUS_EVENT_MASK, AWTEventMulticaster.remove(focusListener, listener));
  }

  public void addKeyListener(KeyListener listener) {
    keyListener = selection.listening(KEY_EVENT_MASK, AWTEventMulticaster.add(keyListener, listener));
  }

  public void removeKeyListener(KeyListener listener) {
    keyListener = selection.listening(KEY_EVENT_MASK, AWTEventMulticaster.remove(keyListener, listener));
  }

  public void addMouseListener(MouseListener listener) {
    mouseListener = selection.listening(MOUSE_EVENT_MASK, AWTEventMulticaster.add(mouseListener, listener));
  }

  public void removeMouseListener(MouseListener listener) {
    mouseListener = selection.listening(MOUSE_EVENT_MASK, AWTEventMulticaster.remove(mouseListener, listener));
  }

  public void addMouseMotionListener(MouseMotionListener listener) {
    mouseMotionListener =
        selection.listening(MOUSE_MOTION_EVENT_MASK, AWTEventMulticaster.add(mouseMotionListener, listener));
  }

  public void removeMouseMotionListener(MouseMotionListener listener) {
    mouseMotionListener =
        selection.listening(MOUSE_MOTION_EVENT_MASK, AWTEventMulticaster.remove(mouseMotionListener, listener));
  }

  protected void processEvent(AWTEvent event) {
    long kind = EventSelection.maskOf(event.id);
    if (kind == MOUSE_MOTION_EVENT_MASK) processMouseMotionEvent((MouseEvent) event);
    else if (event instanceof MouseEvent) processMouseEvent((MouseEvent) event);
    else if (event instanceof KeyEvent) processKeyEvent((KeyEvent) event);
    else if (event instanceof FocusEvent) processFocusEvent((FocusEvent) event);
    else if (event instanceof ComponentEvent) processComponentEvent((ComponentEvent) event);
  }

  protected void processComponentEvent(ComponentEvent event) {
    if (componentListener == null) return;
    switch (event.getID()) {
      case ComponentEvent.COMPONENT_MOVED: componentListener.componentMoved(event); break;
      case ComponentEvent.COMPONENT_RESIZED: componentListener.componentResized(event); break;
      case ComponentEvent.COMPONENT_SHOWN: componentListener.componentShown(event); break;
      case ComponentEvent.COMPONENT_HIDDEN: componentListener.componentHidden(event); break;
    }
  }

  protected void processFocusEvent(FocusEvent event) {
    if (focusListener == null) return;
    if (event.getID() == FocusEvent.FOCUS_GAINED) focusListener.focusGained(event);
    else focusListener.focusLost(event);
  }

  protected void processKeyEvent(KeyEvent event) {
    if (keyListener == null) return;
    switch (event.getID()) {
      case KeyEvent.KEY_TYPED: keyListener.keyTyped(event); break;
      case KeyEvent.KEY_PRESSED: keyListener.keyPressed(event); break;
      case KeyEvent.KEY_RELEASED: keyListener.keyReleased(event); break;
    }
  }

  protected void processMouseEvent(MouseEvent event) {
    if (mouseListener == null) return;
    switch (event.getID()) {
      case MouseEvent.MOUSE_CLICKED: mouseListener.mouseClicked(event); break;
      case MouseEvent.MOUSE_PRESSED: mouseListener.mousePressed(event); break;
      case MouseEvent.MOUSE_RELEASED: mouseListener.mouseReleased(event); break;
      case MouseEvent.MOUSE_ENTERED: mouseListener.mouseEntered(event); break;
      case MouseEvent.MOUSE_EXITED: mouseListener.mouseExited(event); break;
    }
  }

  protected void processMouseMotionEvent(MouseEvent event) {
    if (mouseMotionListener == null) return;
    if (event.getID() == MouseEvent.MOUSE_MOVED) mouseMotionListener.mouseMoved(event);
    else mouseMotionListener.mouseDragged(event);
  }

  // The 1.0 event model

  public void deliverEvent(Event event) {
    postEvent(event);
  }

  /** An event that is not handled goes on to the parent. */
  public boolean postEvent(Event event) {
    if (handleEvent(event)) return true;
    if (parent == null) return false;
    event.translate(peer.x, peer.y);
    return parent.postEvent(event);
  }

  public boolean handleEvent(Event event) {
    return OldEvents.handle(this, event);
  }

  public boolean mouseDown(Event event, int x, int y) {
    return false;
  }

  public boolean mouseDrag(Event event, int x, int y) {
    return false;
  }

  public boolean mouseUp(Event event, int x, int y) {
    return false;
  }

  public boolean mouseMove(Event event, int x, int y) {
    return false;
  }

  public boolean mouseEnter(Event event, int x, int y) {
    return false;
  }

  public boolean mouseExit(Event event, int x, int y) {
    return false;
  }

  public boolean keyDown(Event event, int key) {
    return false;
  }

  public boolean keyUp(Event event, int key) {
    return false;
  }

  public boolean action(Event event, Object what) {
    return false;
  }

  public boolean gotFocus(Event event, Object what) {
    return false;
  }

  public boolean lostFocus(Event event, Object what) {
    return false;
  }

  // Description

  protected String paramString() {
    String named = getName() == null ? "" : getName();
    String state = (valid ? "" : ",invalid") + (isVisible() ? "" : ",hidden") + (enabled ? "" : ",disabled");
    return named + "," + peer.x + "," + peer.y + "," + peer.width + "x" + peer.height + state;
  }

  public String toString() {
    return getClass().getName() + "[" + paramString() + "]";
  }

  public void list() {
    list(System.out, 0);
  }

  public void list(PrintStream out) {
    list(out, 0);
  }

  public void list(PrintStream out, int indent) {
    for (int space = 0; space < indent; space++) out.print(' ');
    out.println(this);
  }

  public void list(PrintWriter out) {
    list(out, 0);
  }

  public void list(PrintWriter out, int indent) {
    for (int space = 0; space < indent; space++) out.print(' ');
    out.println(this);
  }
}

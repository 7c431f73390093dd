package java.awt;

import epocuke.awt.Events;
import epocuke.awt.LightPeer;
import epocuke.awt.Peer;
import java.awt.event.ContainerEvent;
import java.awt.event.ContainerListener;
import java.io.PrintStream;
import java.io.PrintWriter;

/** A component that holds others. The first child is in front. */
public abstract class Container extends Component {
  /** Replaced, never changed, so that it can be walked without the lock. */
  Component[] children = {};
  LayoutManager layoutManager;
  private ContainerListener containerListener;

  protected Container() {
    this(new LightPeer());
  }

  Container(Peer peer) {
    super(peer);
  }

  public int getComponentCount() {
    return countComponents();
  }

  public int countComponents() {
    return children.length;
  }

  public Component getComponent(int index) {
    if (index < 0 || index >= children.length) throw new ArrayIndexOutOfBoundsException("No such child: " + index);
    return children[index];
  }

  public Component[] getComponents() {
    return children.clone();
  }

  final int indexOfChild(Component child) {
    int index = children.length - 1;
    while (index >= 0 && children[index] != child) index--;
    return index;
  }

  public boolean isAncestorOf(Component component) {
    for (Component each = component; each != null; each = each.parent) if (each.parent == this) return true;
    return false;
  }

  public Component add(Component child) {
    addImpl(child, null, -1);
    return child;
  }

  public Component add(String name, Component child) {
    addImpl(child, name, -1);
    return child;
  }

  public Component add(Component child, int index) {
    addImpl(child, null, index);
    return child;
  }

  public void add(Component child, Object constraints) {
    addImpl(child, constraints, -1);
  }

  public void add(Component child, Object constraints, int index) {
    addImpl(child, constraints, index);
  }

  protected void addImpl(Component child, Object constraints, int index) {
    synchronized (LOCK) {
      if (index < -1 || index > children.length) throw new IllegalArgumentException("illegal component position");
      if (child instanceof Window) throw new IllegalArgumentException("adding a window to a container");
      if (child == this || (child instanceof Container && ((Container) child).isAncestorOf(this))) {
        throw new IllegalArgumentException("adding container's parent to itself");
      }
      if (child.parent != null) child.parent.remove(child);
      int at = index < 0 ? children.length : Math.min(index, children.length);
      Component[] more = new Component[children.length + 1];
      System.arraycopy(children, 0, more, 0, at);
      System.arraycopy(children, at, more, at + 1, children.length - at);
      more[at] = child;
      children = more;
      child.parent = this;
      if (valid) invalidate();
      if (peer.isOpen()) child.addNotify();
      if (layoutManager instanceof LayoutManager2) ((LayoutManager2) layoutManager).addLayoutComponent(child, constraints);
      else if (layoutManager != null && constraints instanceof String) {
        layoutManager.addLayoutComponent((String) constraints, child);
      }
      announceChild(ContainerEvent.COMPONENT_ADDED, child);
    }
  }

  public void remove(int index) {
    synchronized (LOCK) {
      Component child = getComponent(index);
      if (peer.isOpen()) child.removeNotify();
      if (layoutManager != null) layoutManager.removeLayoutComponent(child);
      Component[] fewer = new Component[children.length - 1];
      System.arraycopy(children, 0, fewer, 0, index);
      System.arraycopy(children, index + 1, fewer, index, fewer.length - index);
      children = fewer;
      child.parent = null;
      if (valid) invalidate();
      announceChild(ContainerEvent.COMPONENT_REMOVED, child);
    }
  }

  public void remove(Component child) {
    synchronized (LOCK) {
      if (child.parent == this && indexOfChild(child) >= 0) remove(indexOfChild(child));
    }
  }

  public void removeAll() {
    synchronized (LOCK) {
      while (children.length > 0) remove(children.length - 1);
    }
  }

  private void announceChild(int id, Component child) {
    if (selection.includes(AWTEvent.CONTAINER_EVENT_MASK)) Events.post(new ContainerEvent(this, id, child));
  }

  public void addNotify() {
    synchronized (LOCK) {
      super.addNotify();
      for (Component child : children) child.addNotify();
    }
  }

  public void removeNotify() {
    synchronized (LOCK) {
      for (Component child : children) child.removeNotify();
      super.removeNotify();
    }
  }

  // Layout

  public Insets getInsets() {
    return insets();
  }

  public Insets insets() {
    return peer.insets();
  }

  public LayoutManager getLayout() {
    return layoutManager;
  }

  public void setLayout(LayoutManager manager) {
    layoutManager = manager;
    if (valid) invalidate();
  }

  public void layout() {
    if (layoutManager != null) layoutManager.layoutContainer(this);
  }

  public void invalidate() {
    if (layoutManager instanceof LayoutManager2) ((LayoutManager2) layoutManager).invalidateLayout(this);
    super.invalidate();
  }

  public void validate() {
    synchronized (LOCK) {
      if (!valid) validateTree();
    }
  }

  protected void validateTree() {
    doLayout();
    for (Component child : children) {
      if (child.valid) continue;
      if (child instanceof Container) ((Container) child).validateTree();
      else child.validate();
    }
    valid = true;
  }

  public Dimension preferredSize() {
    return layoutManager == null ? super.preferredSize() : layoutManager.preferredLayoutSize(this);
  }

  public Dimension minimumSize() {
    return layoutManager == null ? super.minimumSize() : layoutManager.minimumLayoutSize(this);
  }

  public Dimension getMaximumSize() {
    if (layoutManager instanceof LayoutManager2) return ((LayoutManager2) layoutManager).maximumLayoutSize(this);
    return super.getMaximumSize();
  }

  public float getAlignmentX() {
    if (layoutManager instanceof LayoutManager2) return ((LayoutManager2) layoutManager).getLayoutAlignmentX(this);
    return super.getAlignmentX();
  }

  public float getAlignmentY() {
    if (layoutManager instanceof LayoutManager2) return ((LayoutManager2) layoutManager).getLayoutAlignmentY(this);
    return super.getAlignmentY();
  }

  public Component locate(int x, int y) {
    if (!contains(x, y)) return null;
    for (Component child : children) if (child.contains(x - child.peer.x, y - child.peer.y)) return child;
    return this;
  }

  // Painting

  /** Paints the children that have no windows of their own. */
  public void paint(Graphics graphics) {
    paintChildren(graphics, false);
  }

  public void paintAll(Graphics graphics) {
    super.paintAll(graphics);
    paintComponents(graphics);
  }

  public void paintComponents(Graphics graphics) {
    paintChildren(graphics, true);
  }

  public void printComponents(Graphics graphics) {
    paintComponents(graphics);
  }

  private void paintChildren(Graphics graphics, boolean all) {
    Component[] shown = children;
    for (int index = shown.length - 1; index >= 0; index--) {
      Component child = shown[index];
      if (!child.isVisible() || !(all || child.peer instanceof LightPeer)) continue;
      Graphics part = graphics.create(child.peer.x, child.peer.y, child.peer.width, child.peer.height);
      Rectangle clip = part.getClipBounds();
      if (clip != null && clip.isEmpty()) continue;
      part.setFont(child.getFont());
      part.setColor(child.getForeground());
      if (all) child.paintAll(part);
      else child.paint(part);
    }
  }

  // Events

  public void deliverEvent(Event event) {
    Component child = getComponentAt(event.x, event.y);
    if (child == null || child == this) {
      postEvent(event);
      return;
    }
    event.translate(-child.peer.x, -child.peer.y);
    child.deliverEvent(event);
  }

  public void addContainerListener(ContainerListener listener) {
    containerListener =
        selection.listening(AWTEvent.CONTAINER_EVENT_MASK, AWTEventMulticaster.add(containerListener, listener));
  }

  public void removeContainerListener(ContainerListener listener) {
    containerListener =
        selection.listening(AWTEvent.CONTAINER_EVENT_MASK, AWTEventMulticaster.remove(containerListener, listener));
  }

  protected void processEvent(AWTEvent event) {
    if (event instanceof ContainerEvent) processContainerEvent((ContainerEvent) event);
    else super.processEvent(event);
  }

  protected void processContainerEvent(ContainerEvent event) {
    if (containerListener == null) return;
    if (event.getID() == ContainerEvent.COMPONENT_ADDED) containerListener.componentAdded(event);
    else containerListener.componentRemoved(event);
  }

  protected String paramString() {
    return super.paramString() + (layoutManager == null ? "" : ",layout=" + layoutManager.getClass().getName());
  }

  public void list(PrintStream out, int indent) {
    super.list(out, indent);
    for (Component child : children) child.list(out, indent + 1);
  }

  public void list(PrintWriter out, int indent) {
    super.list(out, indent);
    for (Component child : children) child.list(out, indent + 1);
  }
}

package java.awt;

import java.awt.event.*;
import java.util.EventListener;

/** An immutable pair of listeners. Pairs of pairs make a list that is safe to change while it is being called. */
public class AWTEventMulticaster
    implements ActionListener,
        AdjustmentListener,
        ComponentListener,
        ContainerListener,
        FocusListener,
        ItemListener,
        KeyListener,
        MouseListener,
        MouseMotionListener,
        TextListener,
        WindowListener {
  protected final EventListener a;
  protected final EventListener b;

  protected AWTEventMulticaster(EventListener a, EventListener b) {
    this.a = a;
    this.b = b;
  }

  protected EventListener remove(EventListener old) {
    if (old == a) return b;
    if (old == b) return a;
    EventListener first = removeInternal(a, old);
    EventListener second = removeInternal(b, old);
    return first == a && second == b ? this : addInternal(first, second);
  }

  protected static EventListener addInternal(EventListener a, EventListener b) {
    if (a == null) return b;
    return b == null ? a : new AWTEventMulticaster(a, b);
  }

  protected static EventListener removeInternal(EventListener list, EventListener old) {
    if (list == old) return null;
    return list instanceof AWTEventMulticaster ? ((AWTEventMulticaster) list).remove(old) : list;
  }

  public static ActionListener add(ActionListener a, ActionListener b) {
    return (ActionListener) addInternal(a, b);
  }

  public static ActionListener remove(ActionListener list, ActionListener old) {
    return (ActionListener) removeInternal(list, old);
  }

  public void actionPerformed(ActionEvent event) {
    ((ActionListener) a).actionPerformed(event);
    ((ActionListener) b).actionPerformed(event);
  }

  public static AdjustmentListener add(AdjustmentListener a, AdjustmentListener b) {
    return (AdjustmentListener) addInternal(a, b);
  }

  public static AdjustmentListener remove(AdjustmentListener list, AdjustmentListener old) {
    return (AdjustmentListener) removeInternal(list, old);
  }

  public void adjustmentValueChanged(AdjustmentEvent event) {
    ((AdjustmentListener) a).adjustmentValueChanged(event);
    ((AdjustmentListener) b).adjustmentValueChanged(event);
  }

  public static ComponentListener add(ComponentListener a, ComponentListener b) {
    return (ComponentListener) addInternal(a, b);
  }

  public static ComponentListener remove(ComponentListener list, ComponentListener old) {
    return (ComponentListener) removeInternal(list, old);
  }

  public void componentResized(ComponentEvent event) {
    ((ComponentListener) a).componentResized(event);
    ((ComponentListener) b).componentResized(event);
  }

  public void componentMoved(ComponentEvent event) {
    ((ComponentListener) a).componentMoved(event);
    ((ComponentListener) b).componentMoved(event);
  }

  public void componentShown(ComponentEvent event) {
    ((ComponentListener) a).componentShown(event);
    ((ComponentListener) b).componentShown(event);
  }

  public void componentHidden(ComponentEvent event) {
    ((ComponentListener) a).componentHidden(event);
    ((ComponentListener) b).componentHidden(event);
  }

  public static ContainerListener add(ContainerListener a, ContainerListener b) {
    return (ContainerListener) addInternal(a, b);
  }

  public static ContainerListener remove(ContainerListener list, ContainerListener old) {
    return (ContainerListener) removeInternal(list, old);
  }

  public void componentAdded(ContainerEvent event) {
    ((ContainerListener) a).componentAdded(event);
    ((ContainerListener) b).componentAdded(event);
  }

  public void componentRemoved(ContainerEvent event) {
    ((ContainerListener) a).componentRemoved(event);
    ((ContainerListener) b).componentRemoved(event);
  }

  public static FocusListener add(FocusListener a, FocusListener b) {
    return (FocusListener) addInternal(a, b);
  }

  public static FocusListener remove(FocusListener list, FocusListener old) {
    return (FocusListener) removeInternal(list, old);
  }

  public void focusGained(FocusEvent event) {
    ((FocusListener) a).focusGained(event);
    ((FocusListener) b).focusGained(event);
  }

  public void focusLost(FocusEvent event) {
    ((FocusListener) a).focusLost(event);
    ((FocusListener) b).focusLost(event);
  }

  public static ItemListener add(ItemListener a, ItemListener b) {
    return (ItemListener) addInternal(a, b);
  }

  public static ItemListener remove(ItemListener list, ItemListener old) {
    return (ItemListener) removeInternal(list, old);
  }

  public void itemStateChanged(ItemEvent event) {
    ((ItemListener) a).itemStateChanged(event);
    ((ItemListener) b).itemStateChanged(event);
  }

  public static KeyListener add(KeyListener a, KeyListener b) {
    return (KeyListener) addInternal(a, b);
  }

  public static KeyListener remove(KeyListener list, KeyListener old) {
    return (KeyListener) removeInternal(list, old);
  }

  public void keyTyped(KeyEvent event) {
    ((KeyListener) a).keyTyped(event);
    ((KeyListener) b).keyTyped(event);
  }

  public void keyPressed(KeyEvent event) {
    ((KeyListener) a).keyPressed(event);
    ((KeyListener) b).keyPressed(event);
  }

  public void keyReleased(KeyEvent event) {
    ((KeyListener) a).keyReleased(event);
    ((KeyListener) b).keyReleased(event);
  }

  public static MouseListener add(MouseListener a, MouseListener b) {
    return (MouseListener) addInternal(a, b);
  }

  public static MouseListener remove(MouseListener list, MouseListener old) {
    return (MouseListener) removeInternal(list, old);
  }

  public void mouseClicked(MouseEvent event) {
    ((MouseListener) a).mouseClicked(event);
    ((MouseListener) b).mouseClicked(event);
  }

  public void mousePressed(MouseEvent event) {
    ((MouseListener) a).mousePressed(event);
    ((MouseListener) b).mousePressed(event);
  }

  public void mouseReleased(MouseEvent event) {
    ((MouseListener) a).mouseReleased(event);
    ((MouseListener) b).mouseReleased(event);
  }

  public void mouseEntered(MouseEvent event) {
    ((MouseListener) a).mouseEntered(event);
    ((MouseListener) b).mouseEntered(event);
  }

  public void mouseExited(MouseEvent event) {
    ((MouseListener) a).mouseExited(event);
    ((MouseListener) b).mouseExited(event);
  }

  public static MouseMotionListener add(MouseMotionListener a, MouseMotionListener b) {
    return (MouseMotionListener) addInternal(a, b);
  }

  public static MouseMotionListener remove(MouseMotionListener list, MouseMotionListener old) {
    return (MouseMotionListener) removeInternal(list, old);
  }

  public void mouseDragged(MouseEvent event) {
    ((MouseMotionListener) a).mouseDragged(event);
    ((MouseMotionListener) b).mouseDragged(event);
  }

  public void mouseMoved(MouseEvent event) {
    ((MouseMotionListener) a).mouseMoved(event);
    ((MouseMotionListener) b).mouseMoved(event);
  }

  public static TextListener add(TextListener a, TextListener b) {
    return (TextListener) addInternal(a, b);
  }

  public static TextListener remove(TextListener list, TextListener old) {
    return (TextListener) removeInternal(list, old);
  }

  public void textValueChanged(TextEvent event) {
    ((TextListener) a).textValueChanged(event);
    ((TextListener) b).textValueChanged(event);
  }

  public static WindowListener add(WindowListener a, WindowListener b) {
    return (WindowListener) addInternal(a, b);
  }

  public static WindowListener remove(WindowListener list, WindowListener old) {
    return (WindowListener) removeInternal(list, old);
  }

  public void windowOpened(WindowEvent event) {
    ((WindowListener) a).windowOpened(event);
    ((WindowListener) b).windowOpened(event);
  }

  public void windowClosing(WindowEvent event) {
    ((WindowListener) a).windowClosing(event);
    ((WindowListener) b).windowClosing(event);
  }

  public void windowClosed(WindowEvent event) {
    ((WindowListener) a).windowClosed(event);
    ((WindowListener) b).windowClosed(event);
  }

  public void windowIconified(WindowEvent event) {
    ((WindowListener) a).windowIconified(event);
    ((WindowListener) b).windowIconified(event);
  }

  public void windowDeiconified(WindowEvent event) {
    ((WindowListener) a).windowDeiconified(event);
    ((WindowListener) b).windowDeiconified(event);
  }

  public void windowActivated(WindowEvent event) {
    ((WindowListener) a).windowActivated(event);
    ((WindowListener) b).windowActivated(event);
  }

  public void windowDeactivated(WindowEvent event) {
    ((WindowListener) a).windowDeactivated(event);
    ((WindowListener) b).windowDeactivated(event);
  }
}

package java.awt;

import epocuke.awt.ButtonPeer;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;

/** A labelled button, pressed by Enter, Space or a click. */
public class Button extends Component {
  private String label;
  private String command;
  private ActionListener actionListener;

  public Button() {
    this("");
  }

  public Button(String label) {
    super(new ButtonPeer());
    this.label = label;
    ((ButtonPeer) peer).show(label);
  }

  public String getLabel() {
    return label;
  }

  public void setLabel(String label) {
    this.label = label;
    ((ButtonPeer) peer).show(label);
  }

  public String getActionCommand() {
    return command == null ? label : command;
  }

  public void setActionCommand(String command) {
    this.command = command;
  }

  public void addActionListener(ActionListener listener) {
    actionListener = selection.listening(AWTEvent.ACTION_EVENT_MASK, AWTEventMulticaster.add(actionListener, listener));
  }

  public void removeActionListener(ActionListener listener) {
    actionListener =
        selection.listening(AWTEvent.ACTION_EVENT_MASK, AWTEventMulticaster.remove(actionListener, listener));
  }

  protected void processEvent(AWTEvent event) {
    if (event instanceof ActionEvent) processActionEvent((ActionEvent) event);
    else super.processEvent(event);
  }

  protected void processActionEvent(ActionEvent event) {
    if (actionListener != null) actionListener.actionPerformed(event);
  }

  protected String paramString() {
    return super.paramString() + ",label=" + label;
  }
}

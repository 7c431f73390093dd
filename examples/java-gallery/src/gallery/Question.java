package gallery;

import java.awt.*;
import java.awt.event.*;

/** A modal dialog that gives the label of the button that closed it. */
class Question extends Dialog implements ActionListener {
  private String answer = "none";

  Question(Frame owner, String question) {
    super(owner, "Question", true);
    Panel row = new Panel();
    for (String label : new String[] {"Yes", "No"}) ((Button) row.add(new Button(label))).addActionListener(this);
    add(new Label(question, Label.CENTER), BorderLayout.CENTER);
    add(row, BorderLayout.SOUTH);
    setSize(220, 90);
    addWindowListener(new WindowAdapter() {
      public void windowClosing(WindowEvent event) {
        dispose();
      }
    });
  }

  String ask() {
    show();
    return answer;
  }

  public void actionPerformed(ActionEvent event) {
    answer = event.getActionCommand();
    dispose();
  }
}

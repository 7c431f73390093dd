package gallery;

import com.symbian.devnet.crystal.awt.CBAHandler;
import com.symbian.devnet.crystal.awt.CFrame;
import com.symbian.devnet.util.TaskSwitch;
import com.symbian.epoc.awt.CBAEvent;
import com.symbian.epoc.awt.CBAListener;
import java.awt.*;
import java.awt.event.*;

/** A page for each part of AWT, and a line that says what the last event was. */
public class Gallery extends CFrame implements CBAListener, ActionListener {
  private static final String[] PAGES = {"Controls", "Texts", "Layouts", "Shapes", "Images", "Scrolling"};

  private final CardLayout cards = new CardLayout();
  private final Panel pages = new Panel(cards);
  private final Reporter reporter = new Reporter();
  private final CBAHandler buttons = new CBAHandler(this);
  private int page;

  public static void main(String[] arguments) {
    new Gallery().setVisible(true);
  }

  private Gallery() {
    Component[] contents = {
      Pages.controls(reporter), Pages.texts(reporter), Pages.layouts(), new Shapes(), new Images(), Pages.scrolling(reporter)
    };
    for (int index = 0; index < PAGES.length; index++) pages.add(contents[index], PAGES[index]);
    add(pages, BorderLayout.CENTER);
    add(reporter, BorderLayout.SOUTH);
    setMenuBar(menus());
    buttons.setText(CBAHandler.BUTTON1, "Next\npage");
    buttons.setText(CBAHandler.BUTTON2, "Previous\npage");
    buttons.setText(CBAHandler.BUTTON4, "Close");
    buttons.activate();
    turnTo(0);
  }

  private MenuBar menus() {
    Menu view = new Menu("View");
    for (int index = 0; index < PAGES.length; index++) {
      view.add(new MenuItem(PAGES[index], new MenuShortcut(KeyEvent.VK_1 + index)));
    }
    view.addActionListener(this);

    Menu windows = new Menu("Windows");
    windows.add("Question");
    windows.add("Open file");
    windows.add("Message");
    windows.addSeparator();
    windows.add(new MenuItem("Print")).setEnabled(false);
    Menu options = new Menu("Options");
    for (String label : new String[] {"Sound", "Grid"}) {
      CheckboxMenuItem option = new CheckboxMenuItem(label, label.equals("Sound"));
      option.addItemListener(reporter);
      options.add(option);
    }
    windows.add(options);
    windows.addActionListener(this);

    MenuBar bar = new MenuBar();
    bar.add(view);
    bar.add(windows);
    return bar;
  }

  private void turnTo(int index) {
    page = index;
    cards.show(pages, PAGES[page]);
    setTitle("AWT gallery: " + PAGES[page]);
    buttons.setDimmed(CBAHandler.BUTTON1, page == PAGES.length - 1);
    buttons.setDimmed(CBAHandler.BUTTON2, page == 0);
  }

  public void cbaActionPerformed(CBAEvent event) {
    if (event.getID() == CBAHandler.BUTTON4) shutDown();
    else turnTo(page + (event.getID() == CBAHandler.BUTTON1 ? 1 : -1));
  }

  public void actionPerformed(ActionEvent event) {
    String command = event.getActionCommand();
    for (int index = 0; index < PAGES.length; index++) if (PAGES[index].equals(command)) turnTo(index);
    if (command.equals("Question")) reporter.setText("Answer: " + new Question(this, "Is Pluto a planet?").ask());
    if (command.equals("Message")) TaskSwitch.infoPrint("Nothing to report");
    if (command.equals("Open file")) {
      FileDialog dialog = new FileDialog(this, "Open file");
      dialog.setDirectory("C:\\Documents");
      dialog.show();
      reporter.setText(dialog.getFile() == null ? "No file" : "File: " + dialog.getDirectory() + dialog.getFile());
    }
  }
}

package java.awt;

import java.awt.event.*;
import java.io.File;
import java.io.FilenameFilter;
import java.util.Arrays;

/** Asks for a file on the phone's drives: a list of the folder, and a field for a name or a path. */
public class FileDialog extends Dialog {
  public static final int LOAD = 0;
  public static final int SAVE = 1;

  /** It marks a folder. A backslash would not do, since no string in a step can end with one. */
  private static final String FOLDER = "/";
  private static final int ROWS = 6;
  private static final int COLUMNS = 40;

  private final Label folderLabel = new Label();
  private final List entries = new List(ROWS);
  private final TextField nameField = new TextField(COLUMNS);
  private final Button accept = new Button("OK");
  private final Button cancel = new Button("Cancel");
  private int mode;
  private String directory;
  private String file;
  private FilenameFilter filter;
  private File folder;

  private final class Controller extends WindowAdapter implements ActionListener, ItemListener {
    public void actionPerformed(ActionEvent event) {
      if (event.getSource() == cancel) finish(null);
      else choose(event.getSource() == entries ? event.getActionCommand() : nameField.getText());
    }

    public void itemStateChanged(ItemEvent event) {
      String entry = entries.getSelectedItem();
      if (entry != null && !entry.endsWith(FOLDER)) nameField.setText(entry);
    }

    public void windowClosing(WindowEvent event) {
      finish(null);
    }
  }

  public FileDialog(Frame owner) {
    this(owner, "", LOAD);
  }

  public FileDialog(Frame owner, String title) {
    this(owner, title, LOAD);
  }

  public FileDialog(Frame owner, String title, int mode) {
    super(owner, title, true);
    setMode(mode);
    Panel row = new Panel();
    for (Component part : new Component[] {new Label("Name:"), nameField, accept, cancel}) row.add(part);
    add(folderLabel, BorderLayout.NORTH);
    add(entries, BorderLayout.CENTER);
    add(row, BorderLayout.SOUTH);
    Controller controller = new Controller();
    entries.addActionListener(controller);
    entries.addItemListener(controller);
    nameField.addActionListener(controller);
    accept.addActionListener(controller);
    cancel.addActionListener(controller);
    addWindowListener(controller);
  }

  public void show() {
    File wanted = new File(directory == null ? "." : directory);
    open(wanted.isDirectory() ? wanted : new File("."));
    nameField.setText(file);
    pack();
    nameField.requestFocus();
    super.show();
  }

  private void open(File wanted) {
    try {
      folder = new File(wanted.getCanonicalPath());
    } catch (java.io.IOException badName) {
      return;
    }
    folderLabel.setText(folder.getPath());
    entries.removeAll();
    if (folder.getParent() != null) entries.add(".." + FOLDER);
    String[] names = folder.list();
    if (names == null) return;
    Arrays.sort(names);
    for (String name : names) {
      if (new File(folder, name).isDirectory()) entries.add(name + FOLDER);
      else if (filter == null || filter.accept(folder, name)) entries.add(name);
    }
  }

  private void choose(String name) {
    if (name.length() == 0) return;
    File chosen = new File(name).isAbsolute() ? new File(name) : new File(folder, name);
    if (chosen.isDirectory()) open(chosen);
    else if (mode == SAVE || chosen.exists()) finish(chosen);
    else getToolkit().beep();
  }

  private void finish(File chosen) {
    file = chosen == null ? null : chosen.getName();
    if (chosen != null) {
      String path = chosen.getAbsolutePath();
      directory = path.substring(0, path.length() - file.length());
    }
    setVisible(false);
  }

  public int getMode() {
    return mode;
  }

  public void setMode(int mode) {
    if (mode != LOAD && mode != SAVE) throw new IllegalArgumentException("illegal file dialog mode");
    this.mode = mode;
  }

  public String getDirectory() {
    return directory;
  }

  public void setDirectory(String directory) {
    this.directory = directory;
  }

  public String getFile() {
    return file;
  }

  public void setFile(String file) {
    this.file = file;
  }

  public FilenameFilter getFilenameFilter() {
    return filter;
  }

  public void setFilenameFilter(FilenameFilter filter) {
    this.filter = filter;
  }

  protected String paramString() {
    return super.paramString() + ",dir= " + directory + (mode == LOAD ? ",load" : ",save");
  }
}

package java.io;

import java.net.MalformedURLException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;

/** A path on the phone's drives. Either slash will do, and letter case does not count. */
public class File implements Serializable, Comparable<File> {

  public static final char separatorChar = '\\';
  public static final String separator = "\\";
  public static final char pathSeparatorChar = ';';
  public static final String pathSeparator = ";";
  private static final int MISSING = -1;
  private static final int READ_ONLY = 0x01;
  private static final int HIDDEN = 0x02;
  private static final int FOLDER = 0x10;

  private final String path;

  public File(String path) {
    path = path.replace('/', separatorChar);
    while (path.contains("\\\\")) path = path.replace("\\\\", separator);
    // A file URL has a slash before the drive.
    if (path.startsWith(separator) && path.startsWith(":", 2)) path = path.substring(1);
    this.path = path.endsWith(separator) && path.length() > rootLength(path)
      ? path.substring(0, path.length() - 1)
      : path;
  }

  public File(String folder, String name) {
    this(folder == null ? name : folder + separator + name.toString());
  }

  public File(File folder, String name) {
    this(folder == null ? null : folder.path, name);
  }

  public static File[] listRoots() {
    return within(null, roots());
  }

  public String getName() {
    return path.substring(Math.max(path.lastIndexOf(separatorChar) + 1, rootLength(path)));
  }

  public String getPath() {
    return path;
  }

  public String getAbsolutePath() {
    if (isAbsolute()) return path;
    String current = System.getProperty("user.dir");
    if (path.startsWith(":", 1)) return new File(path.substring(0, 2), path.substring(2)).path;
    return new File(path.startsWith(separator) ? current.substring(0, 2) : current, path).path;
  }

  public File getAbsoluteFile() {
    return new File(getAbsolutePath());
  }

  public String getCanonicalPath() throws IOException {
    return resolved();
  }

  public String getParent() {
    int end = Math.max(path.lastIndexOf(separatorChar), rootLength(path));
    return end == 0 || end == path.length() ? null : path.substring(0, end);
  }

  public File getParentFile() {
    return getParent() == null ? null : new File(getParent());
  }

  public boolean isAbsolute() {
    return path.startsWith(":\\", 1);
  }

  public boolean exists() {
    return attributes() != MISSING;
  }

  public boolean canRead() {
    return exists();
  }

  public boolean canWrite() {
    return (attributes() & READ_ONLY) == 0;
  }

  public boolean isFile() {
    return (attributes() & FOLDER) == 0;
  }

  public boolean isDirectory() {
    return exists() && !isFile();
  }

  public boolean isHidden() {
    return exists() && (attributes() & HIDDEN) != 0;
  }

  public long lastModified() {
    return modified(resolved());
  }

  public long length() {
    return size(resolved());
  }

  public boolean mkdir() {
    return makeFolder(resolved(), false);
  }

  public boolean mkdirs() {
    return makeFolder(resolved(), true);
  }

  public boolean createNewFile() throws IOException {
    if (exists()) return false;
    new FileOutputStream(this).close();
    return true;
  }

  public boolean renameTo(File target) {
    return rename(resolved(), target.resolved());
  }

  public boolean delete() {
    return remove(resolved());
  }

  public String[] list() {
    return names(resolved());
  }

  public String[] list(FilenameFilter filter) {
    String[] names = list();
    if (names == null || filter == null) return names;
    List<String> accepted = new ArrayList<String>();
    for (String name : names) if (filter.accept(this, name)) accepted.add(name);
    return accepted.toArray(new String[0]);
  }

  public File[] listFiles() {
    return listFiles(null);
  }

  public File[] listFiles(FilenameFilter filter) {
    return isDirectory() ? within(this, list(filter)) : null;
  }

  public URL toURL() throws MalformedURLException {
    String full = getAbsolutePath().replace(separatorChar, '/');
    return new URL("file", "", "/" + full + (isDirectory() && !full.endsWith("/") ? "/" : ""));
  }

  public int compareTo(File other) {
    return path.compareToIgnoreCase(other.path);
  }

  public boolean equals(Object other) {
    return other instanceof File && compareTo((File) other) == 0;
  }

  public int hashCode() {
    return path.toLowerCase().hashCode();
  }

  public String toString() {
    return path;
  }

  final String resolved() {
    return resolve(getAbsolutePath());
  }

  private int attributes() {
    return path.isEmpty() ? MISSING : attributes(resolved());
  }

  private static int rootLength(String path) {
    int drive = path.startsWith(":", 1) ? 2 : 0;
    return path.startsWith(separator, drive) ? drive + 1 : drive;
  }

  private static File[] within(File folder, String[] names) {
    File[] files = new File[names.length];
    for (int index = 0; index < names.length; index++) files[index] = new File(folder, names[index]);
    return files;
  }

  private static native String resolve(String path);

  private static native String[] roots();

  private static native int attributes(String path);

  private static native long modified(String path);

  private static native long size(String path);

  private static native boolean makeFolder(String path, boolean withParents);

  private static native boolean rename(String from, String to);

  private static native boolean remove(String path);

  private static native String[] names(String path);
}

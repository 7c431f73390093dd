package java.lang;

/** None can be installed. This is here for the programs that consult one if there is one. */
public abstract class SecurityManager {

  protected SecurityManager() {}

  public void checkAccess(Thread thread) {
    throw new SecurityException();
  }

  public void checkAccess(ThreadGroup group) {
    throw new SecurityException();
  }

  public void checkExit(int status) {
    throw new SecurityException();
  }

  public void checkExec(String command) {
    throw new SecurityException();
  }

  public void checkLink(String library) {
    throw new SecurityException();
  }

  public void checkRead(String file) {
    throw new SecurityException();
  }

  public void checkWrite(String file) {
    throw new SecurityException();
  }

  public void checkDelete(String file) {
    throw new SecurityException();
  }

  public void checkConnect(String host, int port) {
    throw new SecurityException();
  }

  public void checkListen(int port) {
    throw new SecurityException();
  }

  public void checkAccept(String host, int port) {
    throw new SecurityException();
  }

  public void checkPropertiesAccess() {
    throw new SecurityException();
  }

  public void checkPropertyAccess(String name) {
    throw new SecurityException();
  }

  public void checkSystemClipboardAccess() {
    throw new SecurityException();
  }

  public void checkAwtEventQueueAccess() {
    throw new SecurityException();
  }

  public boolean checkTopLevelWindow(Object window) {
    return false;
  }
}

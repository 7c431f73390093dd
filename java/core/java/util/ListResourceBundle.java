package java.util;

public abstract class ListResourceBundle extends ResourceBundle {

  private Map<Object, Object> contents;

  public final Object handleGetObject(String key) {
    return contents().get(key);
  }

  public Enumeration<String> getKeys() {
    return withParentKeys(contents().keySet());
  }

  protected abstract Object[][] getContents();

  private synchronized Map<Object, Object> contents() {
    if (contents == null) {
      contents = new HashMap<Object, Object>();
      for (Object[] pair : getContents()) contents.put(pair[0], pair[1]);
    }
    return contents;
  }
}

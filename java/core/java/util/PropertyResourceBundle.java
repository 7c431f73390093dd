package java.util;

import java.io.IOException;
import java.io.InputStream;

public class PropertyResourceBundle extends ResourceBundle {

  private final Properties contents = new Properties();

  public PropertyResourceBundle(InputStream in) throws IOException {
    contents.load(in);
  }

  public Object handleGetObject(String key) {
    return contents.get(key);
  }

  public Enumeration<String> getKeys() {
    return withParentKeys(contents.keySet());
  }
}

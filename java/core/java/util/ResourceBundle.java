package java.util;

import epocuke.Vm;
import java.io.InputStream;

public abstract class ResourceBundle {

  private static final Map<String, ResourceBundle> LOADED = new HashMap<String, ResourceBundle>();

  protected ResourceBundle parent;

  public static final ResourceBundle getBundle(String name) {
    return getBundle(name, Locale.getDefault());
  }

  public static final synchronized ResourceBundle getBundle(String name, Locale locale) {
    ResourceBundle base = load(name, null);
    ResourceBundle found = refine(name, locale, base);
    if (found == base) found = refine(name, Locale.getDefault(), base);
    if (found != null) return found;
    throw new MissingResourceException(
      "Can't find bundle for base name " + name + ", locale " + locale,
      name + "_" + locale,
      ""
    );
  }

  public final String getString(String key) {
    return (String) getObject(key);
  }

  public final String[] getStringArray(String key) {
    return (String[]) getObject(key);
  }

  public final Object getObject(String key) {
    for (ResourceBundle bundle = this; bundle != null; bundle = bundle.parent) {
      Object value = bundle.handleGetObject(key);
      if (value != null) return value;
    }
    throw new MissingResourceException(
      "Can't find resource for bundle " + getClass().getName() + ", key " + key,
      getClass().getName(),
      key
    );
  }

  public abstract Enumeration<String> getKeys();

  protected abstract Object handleGetObject(String key);

  protected void setParent(ResourceBundle parent) {
    this.parent = parent;
  }

  final Enumeration<String> withParentKeys(Collection<?> own) {
    Set<String> keys = new LinkedHashSet<String>((Collection<String>) own);
    if (parent != null) keys.addAll(Collections.list(parent.getKeys()));
    return Collections.enumeration(keys);
  }

  /** The most particular bundle for the locale, with the more general ones as its parents. */
  private static ResourceBundle refine(String name, Locale locale, ResourceBundle bundle) {
    for (String part : new String[] { locale.getLanguage(), locale.getCountry(), locale.getVariant() }) {
      name += "_" + part;
      if (!part.isEmpty()) bundle = load(name, bundle);
    }
    return bundle;
  }

  /** Gives the parent if there is no such bundle. */
  private static ResourceBundle load(String name, ResourceBundle parent) {
    if (!LOADED.containsKey(name)) {
      ResourceBundle bundle = read(name);
      if (bundle != null && bundle.parent == null) bundle.setParent(parent);
      LOADED.put(name, bundle);
    }
    return LOADED.get(name) == null ? parent : LOADED.get(name);
  }

  private static ResourceBundle read(String name) {
    String path = name.replace('.', '/');
    try {
      if (
        Vm.readResource(path + ".class") != null && ResourceBundle.class.isAssignableFrom(Class.forName(name))
      ) return (ResourceBundle) Class.forName(name).newInstance();
      InputStream in = ClassLoader.getSystemResourceAsStream(path + ".properties");
      return in == null ? null : new PropertyResourceBundle(in);
    } catch (Exception unusable) {
      return null;
    }
  }
}

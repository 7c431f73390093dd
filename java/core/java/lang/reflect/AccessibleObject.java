package java.lang.reflect;

/** The JVM makes these, and fills in their fields. */
public class AccessibleObject {

  Class<?> declaringClass;
  String name;
  int modifiers;
  private boolean accessible;

  AccessibleObject() {}

  public Class<?> getDeclaringClass() {
    return declaringClass;
  }

  public String getName() {
    return name;
  }

  public int getModifiers() {
    return modifiers;
  }

  public boolean isAccessible() {
    return accessible;
  }

  public void setAccessible(boolean accessible) {
    this.accessible = accessible;
  }

  public native boolean equals(Object other);

  public int hashCode() {
    return declaringClass.getName().hashCode() ^ name.hashCode();
  }

  /** Throws unless the code that is using reflection could have used the member directly. */
  final native void checkAccess() throws IllegalAccessException;

  final String modifierText() {
    String text = Modifier.toString(modifiers & ~hiddenModifiers());
    return text.isEmpty() ? "" : text + " ";
  }

  int hiddenModifiers() {
    return 0;
  }

  static String typeName(Class<?> type) {
    return type.isArray() ? typeName(type.getComponentType()) + "[]" : type.getName();
  }
}

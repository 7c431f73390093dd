package java.lang;

import java.io.InputStream;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.util.Arrays;
import java.util.Vector;

public final class Class<T> implements Serializable {

  private static final long serialVersionUID = 3206093459760846163L;

  /** Set if a program's own loader has defined it. */
  ClassLoader loader;

  private Class() {}

  public static Class<?> forName(String name) throws ClassNotFoundException {
    return find(name, true);
  }

  static native Class<?> find(String name, boolean initialise) throws ClassNotFoundException;

  static native <T> Class<T> primitive(char descriptor);

  public T newInstance() throws InstantiationException, IllegalAccessException {
    try {
      return getDeclaredConstructor().newInstance();
    } catch (NoSuchMethodException none) {
      throw new InstantiationException(getName());
    } catch (InvocationTargetException failure) {
      throw Class.<RuntimeException>unchecked(failure.getTargetException());
    }
  }

  public native boolean isInstance(Object object);

  public native boolean isAssignableFrom(Class<?> other);

  public boolean isInterface() {
    return Modifier.isInterface(getModifiers());
  }

  public boolean isArray() {
    return getComponentType() != null;
  }

  public native boolean isPrimitive();

  public boolean isEnum() {
    return getSuperclass() == Enum.class;
  }

  public native String getName();

  public String getSimpleName() {
    if (isArray()) return getComponentType().getSimpleName() + "[]";
    String name = getName();
    int start = Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1;
    while (start < name.length() && Character.isDigit(name.charAt(start))) start++;
    return name.substring(start);
  }

  public ClassLoader getClassLoader() {
    return loader != null || isOfLibrary() ? loader : ClassLoader.getSystemClassLoader();
  }

  public native Class<? super T> getSuperclass();

  public native Class<?>[] getInterfaces();

  public native Class<?> getComponentType();

  public native int getModifiers();

  public Object[] getSigners() {
    return null;
  }

  public native Class<?> getDeclaringClass();

  public native Class<?>[] getDeclaredClasses();

  public Class<?>[] getClasses() {
    Vector<Class<?>> found = new Vector<Class<?>>();
    for (Class<?> type = this; type != null; type = type.getSuperclass()) for (Class<
      ?
    > inner : type.getDeclaredClasses()) if (Modifier.isPublic(inner.getModifiers())) found.addElement(inner);
    return found.toArray(new Class<?>[0]);
  }

  public Field[] getFields() {
    return fields(true);
  }

  public Field[] getDeclaredFields() {
    return fields(false);
  }

  public Method[] getMethods() {
    return methods(true);
  }

  public Method[] getDeclaredMethods() {
    return methods(false);
  }

  public Constructor<?>[] getConstructors() {
    return constructors(true);
  }

  public Constructor<?>[] getDeclaredConstructors() {
    return constructors(false);
  }

  public Field getField(String name) throws NoSuchFieldException {
    return named(getFields(), name);
  }

  public Field getDeclaredField(String name) throws NoSuchFieldException {
    return named(getDeclaredFields(), name);
  }

  public Method getMethod(String name, Class<?>... parameters) throws NoSuchMethodException {
    return matching(getMethods(), name, parameters);
  }

  public Method getDeclaredMethod(String name, Class<?>... parameters) throws NoSuchMethodException {
    return matching(getDeclaredMethods(), name, parameters);
  }

  public Constructor<T> getConstructor(Class<?>... parameters) throws NoSuchMethodException {
    return (Constructor<T>) matching(getConstructors(), getName(), parameters);
  }

  public Constructor<T> getDeclaredConstructor(Class<?>... parameters) throws NoSuchMethodException {
    return (Constructor<T>) matching(getDeclaredConstructors(), getName(), parameters);
  }

  public T[] getEnumConstants() {
    if (!isEnum()) return null;
    try {
      Method values = getDeclaredMethod("values");
      values.setAccessible(true);
      return (T[]) values.invoke(null);
    } catch (Exception failure) {
      throw new InternalError(failure.toString());
    }
  }

  public T cast(Object object) {
    if (object != null && !isInstance(object)) throw new ClassCastException(
      "Cannot cast " + object.getClass().getName() + " to " + getName()
    );
    return (T) object;
  }

  public InputStream getResourceAsStream(String name) {
    return resourceLoader().getResourceAsStream(resourceName(name));
  }

  public URL getResource(String name) {
    return resourceLoader().getResource(resourceName(name));
  }

  public boolean desiredAssertionStatus() {
    return false;
  }

  public String toString() {
    return (isPrimitive() ? "" : isInterface() ? "interface " : "class ") + getName();
  }

  private ClassLoader resourceLoader() {
    return loader == null ? ClassLoader.getSystemClassLoader() : loader;
  }

  private String resourceName(String name) {
    if (name.startsWith("/")) return name.substring(1);
    return getName().substring(0, getName().lastIndexOf('.') + 1).replace('.', '/') + name;
  }

  private static Field named(Field[] fields, String name) throws NoSuchFieldException {
    for (Field field : fields) if (name.equals(field.getName())) return field;
    throw new NoSuchFieldException(name);
  }

  private <E extends Executable> E matching(E[] candidates, String name, Class<?>[] parameters)
    throws NoSuchMethodException {
    for (E candidate : candidates) if (
      name.equals(candidate.getName()) &&
      Arrays.equals(candidate.getParameterTypes(), parameters == null ? new Class<?>[0] : parameters)
    ) return candidate;
    throw new NoSuchMethodException(getName() + "." + name);
  }

  private static <E extends Throwable> E unchecked(Throwable exception) throws E {
    throw (E) exception;
  }

  private native boolean isOfLibrary();

  /** Either the public ones, inherited or not, or all that the class declares. */
  private native Field[] fields(boolean visible);

  private native Method[] methods(boolean visible);

  private native Constructor<?>[] constructors(boolean visible);
}

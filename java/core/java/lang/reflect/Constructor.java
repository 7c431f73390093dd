package java.lang.reflect;

public final class Constructor<T> extends Executable {

  private Constructor() {}

  public T newInstance(Object... arguments)
    throws InstantiationException, IllegalAccessException, InvocationTargetException {
    checkAccess();
    if (Modifier.isAbstract(declaringClass.getModifiers())) throw new InstantiationException(name);
    return (T) call(null, arguments);
  }

  public String toString() {
    return modifierText() + name + signatureText();
  }
}

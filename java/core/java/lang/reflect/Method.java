package java.lang.reflect;

public final class Method extends Executable {

  private Method() {}

  public native Class<?> getReturnType();

  public Object invoke(Object object, Object... arguments) throws IllegalAccessException, InvocationTargetException {
    checkAccess();
    return call(object, arguments);
  }

  public String toString() {
    return modifierText() + typeName(getReturnType()) + " " + declaringClass.getName() + "." + name + signatureText();
  }
}

package java.lang.reflect;

public abstract class Executable extends AccessibleObject implements Member {

  Executable() {}

  public native Class<?>[] getParameterTypes();

  public native Class<?>[] getExceptionTypes();

  /** On a method, these bits mean that it is a bridge and that it takes any number of arguments. */
  int hiddenModifiers() {
    return Modifier.VOLATILE | Modifier.TRANSIENT;
  }

  final String signatureText() {
    String exceptions = list(getExceptionTypes());
    return "(" + list(getParameterTypes()) + ")" + (exceptions.isEmpty() ? "" : " throws " + exceptions);
  }

  /** A constructor makes an object if it is given none. */
  final native Object call(Object object, Object[] arguments) throws InvocationTargetException;

  private static String list(Class<?>[] types) {
    StringBuilder text = new StringBuilder();
    for (Class<?> type : types) text.append(text.length() > 0 ? "," : "").append(typeName(type));
    return text.toString();
  }
}

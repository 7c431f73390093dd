package desktop;

import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;

public class Reflection extends Program {

  public interface Shape {
    int SIDES = 4;
    double area();
  }

  public static class Square implements Shape, Cloneable {

    public long side = 2;
    private static String secret = "hidden";

    public Square() {}

    public Square(int side) {
      this.side = side;
    }

    public double area() {
      return side * side;
    }

    public static void fail(String[] reasons) throws IOException {
      throw new IOException(reasons[0]);
    }
  }

  public static void main(String[] arguments) throws Exception {
    for (Class<?> type : new Class<?>[] {
      Square.class,
      Shape.class,
      int.class,
      void.class,
      long[][].class,
      Shape[].class,
      Object.class,
    }) show(
      type,
      type.getSimpleName(),
      type.getSuperclass(),
      Arrays.asList(type.getInterfaces()),
      Modifier.toString(type.getModifiers()),
      type.getComponentType(),
      type.getDeclaringClass(),
      Shape.class.isAssignableFrom(type)
    );
    Class<?> type = Class.forName("desktop.Reflection$Square");
    Object square = type.getConstructor(int.class).newInstance('\3');
    Field side = type.getField("side");
    side.setInt(square, (int) side.getLong(type.newInstance()) + 3);
    Method area = Shape.class.getMethod("area");
    show(
      side,
      side.get(square),
      side.getDouble(square),
      area,
      area.invoke(square),
      type.getField("SIDES").get(null),
      type.getMethods().length,
      type.getConstructors().length,
      area.equals(Shape.class.getMethods()[0])
    );
    Method fail = type.getDeclaredMethod("fail", String[].class);
    try {
      fail.invoke(null, (Object) new String[] { "inside" });
    } catch (InvocationTargetException thrown) {
      show(fail, thrown.getTargetException());
    }
    for (int kind = 0; kind < 7; kind++) try {
      misuse(kind, type, square);
    } catch (Exception thrown) {
      show(nameOf(thrown));
    }
    Object grid = Array.newInstance(short.class, new int[] { 2, 3 });
    Array.setByte(Array.get(grid, 1), 2, (byte) -4);
    show(grid.getClass().getName(), Array.getLong(Array.get(grid, 1), 2), Class.forName("[[S") == grid.getClass());
  }

  static void misuse(int kind, Class<?> type, Object square) throws Exception {
    if (kind == 0) type.getDeclaredField("secret").get(null);
    if (kind == 1) type.getField("secret");
    if (kind == 2) type.getField("side").getInt(square);
    if (kind == 3) type.getField("SIDES").set(null, 5);
    if (kind == 4) type.getMethod("area").invoke("not a square");
    if (kind == 5) type.getMethod("area", int.class);
    Shape.class.newInstance();
  }
}

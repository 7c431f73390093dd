package desktop;

public class Initialisation extends Program {

  interface Limits {
    int CONSTANT = 3;
    String COMPUTED = note("Limits");
  }

  static class Base {

    static String inherited = note("Base");
    int shadowed = 1;

    {
      note("Base block");
    }

    Base() {
      note("Base sees " + describe());
    }

    String describe() {
      return "base";
    }

    private String own() {
      return "Base's own";
    }

    String callOwn() {
      return own();
    }
  }

  static class Derived extends Base implements Limits {

    static final String LITERAL = "literal";
    static String name = note("Derived");
    int shadowed = 2;

    String describe() {
      return super.describe() + " and " + shadowed;
    }

    String own() {
      return "Derived's own";
    }
  }

  static class Hen {

    static int eggs = Egg.hens + 1;
  }

  static class Egg {

    static int hens = Hen.eggs + 10;
  }

  static class Broken {

    static int value = Integer.parseInt("x");
  }

  static class Slow {

    static int value;

    static {
      try {
        Thread.sleep(50);
      } catch (InterruptedException unexpected) {
        throw new Error();
      }
      value = 7;
    }
  }

  /** These would mean something to JavaScript, or to the JVM's own objects. */
  static class Names {

    int __proto__ = 1, constructor = 2, javaClass = 3, host = 4, monitor = 5, data = 6;

    synchronized int valueOf() {
      return __proto__ + constructor + javaClass + host + monitor + data;
    }
  }

  static String note(String text) {
    show(text);
    return text;
  }

  public static void main(String[] arguments) throws Exception {
    show(Derived.LITERAL, Derived.CONSTANT, new Derived[1].length, Derived.class.getName());
    show(Derived.inherited);
    Derived derived = new Derived();
    show(
      derived.describe(),
      ((Base) derived).shadowed,
      derived.callOwn(),
      Derived.COMPUTED,
      Hen.eggs,
      Egg.hens,
      new Names().valueOf(),
      "\"});throw 1;//${\\\u2028`".length()
    );
    for (int round = 0; round < 2; round++) try {
      show(Broken.value);
    } catch (ExceptionInInitializerError thrown) {
      show(thrown.getException());
    } catch (NoClassDefFoundError thrown) {
      show(thrown);
    }
    Thread first = new Thread() {
      public void run() {
        Slow.value += 0;
      }
    };
    first.start();
    Thread.sleep(10);
    show(Slow.value);
  }
}

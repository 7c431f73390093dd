package desktop;

import java.util.Random;

public class Arithmetic extends Program {

  static final int[] INTS = { 0, 1, -1, 7, -33, 65537, Integer.MAX_VALUE, Integer.MIN_VALUE };
  static final long[] LONGS = {
    0,
    -1,
    7,
    -65,
    0x123456789abcdefL,
    Long.MAX_VALUE,
    Long.MIN_VALUE,
    (1L << 60) + (1L << 36) + 1,
  };
  static final double[] REALS = {
    0,
    -0.0,
    0.5,
    -2.5,
    1e-320,
    3e9,
    -1e19,
    16777217,
    Double.NaN,
    Double.POSITIVE_INFINITY,
  };

  public static void main(String[] arguments) {
    ints();
    longs();
    reals();
    stack();
    switches();
    maths();
  }

  static void ints() {
    for (int a : INTS) {
      show(a, -a, ~a, (byte) a, (int) (char) a, (short) a, (long) a, (float) a, (double) a);
      for (int b : INTS) show(
        a + b,
        a - b,
        a * b,
        b == 0 ? "-" : a / b + " " + (a % b),
        a << b,
        a >> b,
        a >>> b,
        a & b,
        a | b,
        a ^ b,
        order(a < b, a <= b, a == b, a != b, a >= b, a > b)
      );
      show(order(a < 0, a <= 0, a == 0, a != 0, a >= 0, a > 0));
    }
    try {
      show(1 / INTS[0]);
    } catch (ArithmeticException thrown) {
      show(thrown);
    }
    try {
      show(1 % LONGS[0]);
    } catch (ArithmeticException thrown) {
      show(thrown);
    }
    int counter = Integer.MAX_VALUE;
    counter++;
    counter -= 1000;
    show(counter, 1.0 / (INTS[0] * INTS[2]), 1.0 / (INTS[2] % INTS[1]));
  }

  static void longs() {
    for (long a : LONGS) {
      show(a, -a, (int) a, Float.floatToIntBits(a), Double.doubleToLongBits(a));
      for (long b : LONGS) show(
        a + b,
        a - b,
        a * b,
        b == 0 ? "-" : a / b + " " + (a % b),
        a << b,
        a >> b,
        a >>> b,
        a & b,
        a | b,
        a ^ b,
        order(a < b, a == b, a > b)
      );
    }
  }

  static void reals() {
    for (double a : REALS) {
      float f = (float) a;
      show(
        bits(-a),
        bits(-f),
        (int) a,
        (long) a,
        (int) f,
        (long) f,
        Math.round(a),
        Math.round(f),
        bits(Math.rint(a)),
        bits(Math.ceil(a)),
        bits(Math.floor(a)),
        bits(Math.abs(a))
      );
      for (double b : REALS) {
        float g = (float) b;
        show(
          bits(a + b),
          bits(a - b),
          bits(a * b),
          bits(a / b),
          bits(a % b),
          bits(f + g),
          bits(f - g),
          bits(f * g),
          bits(f / g),
          bits(f % g),
          order(a < b, a == b, a > b, f < g, f == g, f > g),
          bits(Math.min(a, b)),
          bits(Math.IEEEremainder(a, b)),
          Double.compare(a, b)
        );
      }
    }
  }

  long wide = 5;
  int narrow = 5;

  /** Each of these makes javac use another of the dup instructions. */
  static void stack() {
    Arithmetic fields = new Arithmetic();
    long[] longs = { 1 };
    int[] ints = { 1 };
    long one, two;
    show(fields.narrow++, fields.wide++, ints[0]++, longs[0]++, one = two = longs[0] += 2, one + two);
    byte[] bytes = { (byte) 200 };
    short[] shorts = { (short) 40000 };
    char[] chars = { (char) -1 };
    float[] floats = { 0.1f };
    double[] doubles = { 0.1 };
    boolean[] flags = { true, false };
    show(bytes[0] += 100, shorts[0] *= 3, (int) ++chars[0], floats[0] *= 3, doubles[0] *= 3, flags[1] ^= flags[0]);
    int[][][] cube = new int[2][3][];
    show(cube.length, cube[1].length, cube[1][2], (new long[2][2][2])[1][1][1]);
  }

  static void switches() {
    StringBuilder text = new StringBuilder();
    for (int a : INTS) {
      switch (a) {
        case -1:
          text.append('a');
        case 0:
          text.append('b');
          break;
        case 1:
          text.append('c');
          break;
        default:
          text.append('d');
      }
      switch (a) {
        case Integer.MIN_VALUE:
          text.append('E');
          break;
        case 65537:
          text.append('F');
          break;
      }
    }
    for (String word : new String[] { "Aa", "BB", "C" }) switch (word) {
      case "Aa":
        text.append(1);
        break;
      case "BB":
        text.append(2);
        break;
      default:
        text.append(3);
    }
    show(text);
  }

  static void maths() {
    show(
      Math.sqrt(2),
      Math.sin(1),
      Math.cos(1),
      Math.tan(1),
      Math.atan2(1, -2),
      Math.asin(0.5),
      Math.acos(2),
      Math.log(10),
      Math.exp(2),
      Math.log(0),
      Math.log10(1000)
    );
    show(
      Math.pow(2, 10),
      Math.pow(2, 0.5),
      Math.pow(-8, 1.0 / 3),
      Math.pow(Double.NaN, 0),
      Math.pow(1, Double.NaN),
      Math.pow(10, -3),
      Math.pow(10, 15),
      Math.pow(1.05, 10),
      Math.pow(-0.0, -1)
    );
    for (double base : REALS) {
      String line = "";
      for (double exponent : new double[] { -3, 0.5, 1e300, Double.NEGATIVE_INFINITY }) line +=
        " " + bits(Math.pow(base, exponent));
      show(line);
    }
    show(
      Math.exp(1),
      Math.exp(-20.25),
      Math.exp(710),
      Math.log(3),
      Math.log(-1),
      Math.pow(-1, 1e300),
      Math.pow(Double.NEGATIVE_INFINITY, 0.5)
    );
    Random random = new Random(42);
    show(
      random.nextInt(),
      random.nextInt(10),
      random.nextInt(64),
      random.nextLong(),
      random.nextDouble(),
      random.nextFloat(),
      random.nextGaussian(),
      random.nextGaussian(),
      random.nextBoolean()
    );
  }

  static String order(boolean... results) {
    String text = "";
    for (boolean result : results) text += result ? 'T' : 'f';
    return text;
  }

  static String bits(double value) {
    return Long.toHexString(Long.rotateLeft(Double.doubleToLongBits(value), 12));
  }
}

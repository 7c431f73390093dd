package bench;

import java.util.Enumeration;
import java.util.Hashtable;
import java.util.Vector;

/** The compute-bound programs of `npm run bench:java`. The arguments are a name and a number of rounds. */
public class Workloads {

  public static void main(String[] arguments) {
    long check = 0;
    for (int round = Integer.parseInt(arguments[1]); round > 0; round--) check = check * 31 + run(arguments[0]);
    System.out.println(check);
  }

  static long run(String name) {
    switch (name) {
      case "sieve":
        return sieve();
      case "calls":
        return fibonacci(27);
      case "objects":
        return objects();
      case "doubles":
        return doubles();
      case "maths":
        return maths();
      case "longs":
        return longs();
      case "strings":
        return strings();
      case "collections":
        return collections();
      default:
        return exceptions();
    }
  }

  static int sieve() {
    boolean[] isComposite = new boolean[1000000];
    int primes = 0;
    for (int number = 2; number < isComposite.length; number++) {
      if (isComposite[number]) continue;
      primes++;
      for (int multiple = 2 * number; multiple < isComposite.length; multiple += number) isComposite[multiple] = true;
    }
    return primes;
  }

  static int fibonacci(int index) {
    return index < 2 ? index : fibonacci(index - 1) + fibonacci(index - 2);
  }

  static int objects() {
    int sum = 0;
    for (int round = 0; round < 8; round++) sum += grow(14).weigh();
    return sum;
  }

  static Tree grow(int depth) {
    return depth == 0 ? new Leaf() : new Fork(grow(depth - 1), grow(depth - 1));
  }

  static int doubles() {
    int steps = 0;
    for (double row = -1; row < 1; row += 0.02) for (double column = -2; column < 1; column += 0.02) {
      double x = 0, y = 0;
      for (int left = 200; left > 0 && x * x + y * y < 4; left--, steps++) {
        double next = x * x - y * y + column;
        y = 2 * x * y + row;
        x = next;
      }
    }
    return steps;
  }

  static long maths() {
    double sum = 0;
    for (int step = 1; step < 100000; step++) sum +=
      Math.pow(step * 1e-3, 3) + Math.exp(step * 1e-5) + Math.log(step) + Math.sin(step);
    return (long) sum;
  }

  static long longs() {
    long state = 88172645463325252L, sum = 0;
    for (int round = 0; round < 300000; round++) {
      state ^= state << 13;
      state ^= state >>> 7;
      state ^= state << 17;
      sum = sum * 6364136223846793005L + (state % 1000003);
    }
    return sum;
  }

  static int strings() {
    int sum = 0;
    for (int round = 0; round < 3000; round++) {
      StringBuffer buffer = new StringBuffer();
      for (int word = 0; word < 10; word++) buffer.append("word").append(round + word).append(' ');
      String text = buffer.toString();
      for (int index = 0; index < text.length(); index++) sum += text.charAt(index);
      sum += text.substring(text.indexOf(' ')).hashCode();
    }
    return sum;
  }

  static int collections() {
    Hashtable<Integer, Integer> table = new Hashtable<Integer, Integer>();
    Vector<Integer> keys = new Vector<Integer>();
    for (int index = 0; index < 30000; index++) {
      keys.addElement(index * 7919);
      table.put(keys.lastElement(), index);
    }
    int sum = 0;
    for (Enumeration<Integer> each = keys.elements(); each.hasMoreElements();) sum += table.get(each.nextElement());
    return sum;
  }

  static int exceptions() {
    int caught = 0;
    for (int round = 0; round < 10000; round++) try {
      refuse(round);
    } catch (IllegalArgumentException expected) {
      caught++;
    }
    return caught;
  }

  static void refuse(int number) {
    if (number % 3 > 0) throw new IllegalArgumentException();
  }

  interface Tree {
    int weigh();
  }

  static class Leaf implements Tree {

    public int weigh() {
      return 1;
    }
  }

  static class Fork implements Tree {

    final Tree left, right;

    Fork(Tree left, Tree right) {
      this.left = left;
      this.right = right;
    }

    public int weigh() {
      return left.weigh() + right.weigh() + 1;
    }
  }
}

package java.util;

import java.io.Serializable;

/** The generator and its constants are those that the API's documentation prescribes. */
public class Random implements Serializable {

  private static final long serialVersionUID = 3905348978240129619L;
  private static final long MULTIPLIER = 0x5deece66dL;
  private static final long INCREMENT = 11;
  private static final int STATE_BITS = 48;

  private long seed;
  private double nextNextGaussian;
  private boolean haveNextNextGaussian;

  /** The phone's clock is virtual, so the numbers are the same in every run. */
  public Random() {
    this(System.currentTimeMillis() + System.nanoTime());
  }

  public Random(long seed) {
    setSeed(seed);
  }

  public synchronized void setSeed(long seed) {
    this.seed = (seed ^ MULTIPLIER) & ((1L << STATE_BITS) - 1);
    haveNextNextGaussian = false;
  }

  protected int next(int bits) {
    seed = (seed * MULTIPLIER + INCREMENT) & ((1L << STATE_BITS) - 1);
    return (int) (seed >>> (STATE_BITS - bits));
  }

  public void nextBytes(byte[] bytes) {
    int word = 0;
    for (int index = 0; index < bytes.length; index++) bytes[index] = (byte) (word = index % 4 == 0
        ? nextInt()
        : word >> 8);
  }

  public int nextInt() {
    return next(32);
  }

  public int nextInt(int bound) {
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
    if (Integer.bitCount(bound) == 1) return (int) (((long) bound * next(31)) >> 31);
    while (true) {
      int bits = next(31);
      boolean isInUnevenTail = bits - (bits % bound) + (bound - 1) < 0;
      if (!isInUnevenTail) return bits % bound;
    }
  }

  public long nextLong() {
    return ((long) next(32) << 32) + next(32);
  }

  public boolean nextBoolean() {
    return next(1) != 0;
  }

  public float nextFloat() {
    return next(24) / (float) (1 << 24);
  }

  public double nextDouble() {
    return (((long) next(26) << 27) + next(27)) / (double) (1L << 53);
  }

  public synchronized double nextGaussian() {
    haveNextNextGaussian = !haveNextNextGaussian;
    if (!haveNextNextGaussian) return nextNextGaussian;
    while (true) {
      double x = 2 * nextDouble() - 1;
      double y = 2 * nextDouble() - 1;
      double square = x * x + y * y;
      if (square >= 1 || square == 0) continue;
      double scale = Math.sqrt((-2 * Math.log(square)) / square);
      nextNextGaussian = y * scale;
      return x * scale;
    }
  }
}

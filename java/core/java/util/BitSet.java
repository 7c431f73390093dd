package java.util;

import epocuke.Vm;
import java.io.Serializable;

public class BitSet implements Cloneable, Serializable {

  private static final long serialVersionUID = 7997698588986878753L;

  private long[] bits;

  public BitSet() {
    this(Long.SIZE);
  }

  public BitSet(int size) {
    bits = new long[size < 0 ? size : (size + Long.SIZE - 1) / Long.SIZE];
  }

  public void set(int index) {
    ensureWords(wordOf(index) + 1);
    bits[wordOf(index)] |= 1L << index;
  }

  public void set(int index, boolean value) {
    if (value) set(index);
    else clear(index);
  }

  public void clear(int index) {
    if (get(index)) bits[wordOf(index)] ^= 1L << index;
  }

  public void flip(int index) {
    set(index, !get(index));
  }

  public boolean get(int index) {
    return (word(wordOf(index)) & (1L << index)) != 0;
  }

  public void and(BitSet other) {
    for (int index = 0; index < bits.length; index++) bits[index] &= other.word(index);
  }

  public void andNot(BitSet other) {
    for (int index = 0; index < bits.length; index++) bits[index] &= ~other.word(index);
  }

  public void or(BitSet other) {
    ensureWords(other.usedWords());
    for (int index = 0; index < bits.length; index++) bits[index] |= other.word(index);
  }

  public void xor(BitSet other) {
    ensureWords(other.usedWords());
    for (int index = 0; index < bits.length; index++) bits[index] ^= other.word(index);
  }

  public int size() {
    return bits.length * Long.SIZE;
  }

  public int length() {
    int words = usedWords();
    return words == 0 ? 0 : words * Long.SIZE - Long.numberOfLeadingZeros(bits[words - 1]);
  }

  public boolean isEmpty() {
    return usedWords() == 0;
  }

  public int cardinality() {
    int count = 0;
    for (long word : bits) count += Long.bitCount(word);
    return count;
  }

  public int nextSetBit(int from) {
    for (int index = from; index < size(); index++) if (get(index)) return index;
    return -1;
  }

  public int hashCode() {
    long hash = 1234;
    for (int index = 0; index < bits.length; index++) hash ^= bits[index] * (index + 1);
    return new Long(hash).hashCode();
  }

  public boolean equals(Object object) {
    if (!(object instanceof BitSet)) return false;
    BitSet difference = (BitSet) clone();
    difference.xor((BitSet) object);
    return difference.isEmpty();
  }

  public Object clone() {
    BitSet copy = Vm.shallowCopy(this);
    copy.bits = bits.clone();
    return copy;
  }

  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int index = nextSetBit(0); index >= 0; index = nextSetBit(index + 1)) text
      .append(text.length() > 0 ? ", " : "")
      .append(index);
    return "{" + text + "}";
  }

  private static int wordOf(int index) {
    if (index < 0) throw new IndexOutOfBoundsException("bitIndex < 0: " + index);
    return index / Long.SIZE;
  }

  private long word(int index) {
    return index < bits.length ? bits[index] : 0;
  }

  private int usedWords() {
    int words = bits.length;
    while (words > 0 && bits[words - 1] == 0) words--;
    return words;
  }

  private void ensureWords(int words) {
    if (words > bits.length) bits = Arrays.copyOf(bits, Math.max(words, 2 * bits.length));
  }
}

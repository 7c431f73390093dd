package java.awt;

/** The columns, or the rows, of a GridBagLayout. */
final class GridAxis {
  /** What one component asks of the axis. */
  static final class Claim {
    int start;
    /** In cells. Until the axis is measured, 0 means "to the end" and -1 "to the last but one". */
    int span;
    double weight;
    /** In pixels, with its padding and without its margins. */
    int size;
    int marginBefore;
    int marginAfter;
    boolean fills;
    /** How many halves of the spare room go before it. */
    int halvesBefore;

    int end() {
      return start + Math.max(1, span);
    }
  }

  final int[] sizes;
  final double[] weights;
  /** Where the first cell starts. */
  int origin;

  GridAxis(Claim[] claims, int[] leastSizes, double[] leastWeights) {
    int count = leastSizes == null ? 0 : leastSizes.length;
    for (Claim claim : claims) count = Math.max(count, claim.end());
    sizes = new int[count];
    weights = new double[count];
    if (leastSizes != null) System.arraycopy(leastSizes, 0, sizes, 0, leastSizes.length);
    if (leastWeights != null) System.arraycopy(leastWeights, 0, weights, 0, Math.min(count, leastWeights.length));
    int widest = 0;
    for (Claim claim : claims) widest = Math.max(widest, claim.span);
    // Narrow claims come first, so that a wide one adds only what they leave lacking.
    for (int span = 1; span <= widest; span++) {
      for (Claim claim : claims) {
        if (claim.span != span) continue;
        weigh(claim);
        widen(claim);
      }
    }
  }

  private double weightOf(int start, int end) {
    double sum = 0;
    for (int cell = start; cell < end; cell++) sum += weights[cell];
    return sum;
  }

  int sizeOf(int start, int end) {
    int sum = 0;
    for (int cell = start; cell < end; cell++) sum += sizes[cell];
    return sum;
  }

  int total() {
    return sizeOf(0, sizes.length);
  }

  /** What is lacking is shared by weight, and goes to the last cell if none has any. */
  private void weigh(Claim claim) {
    double unshared = weightOf(claim.start, claim.end());
    double lacking = claim.weight - unshared;
    if (lacking <= 0) return;
    for (int cell = claim.start; cell < claim.end() && unshared > 0; cell++) {
      double share = weights[cell] * lacking / unshared;
      unshared -= weights[cell];
      weights[cell] += share;
      lacking -= share;
    }
    weights[claim.end() - 1] += lacking;
  }

  private void widen(Claim claim) {
    double unshared = weightOf(claim.start, claim.end());
    int lacking = claim.size + claim.marginBefore + claim.marginAfter - sizeOf(claim.start, claim.end());
    if (lacking <= 0) return;
    for (int cell = claim.start; cell < claim.end() && unshared > 0; cell++) {
      int share = (int) (weights[cell] * lacking / unshared);
      unshared -= weights[cell];
      sizes[cell] += share;
      lacking -= share;
    }
    sizes[claim.end() - 1] += lacking;
  }

  /** Grows or shrinks the cells by weight, and centres them in whatever is left. */
  void fit(int start, int room) {
    int spare = room - total();
    double whole = weightOf(0, weights.length);
    for (int cell = 0; cell < sizes.length && whole > 0; cell++) {
      sizes[cell] = Math.max(0, sizes[cell] + (int) (spare * weights[cell] / whole));
    }
    origin = start + (room - total()) / 2;
  }

  /** The component's start and length, in pixels. */
  int[] place(Claim claim) {
    int room = sizeOf(claim.start, claim.end()) - claim.marginBefore - claim.marginAfter;
    int spare = claim.fills ? 0 : Math.max(0, room - claim.size);
    int start = origin + sizeOf(0, claim.start) + claim.marginBefore + spare * claim.halvesBefore / 2;
    return new int[] {start, room - spare};
  }

  int cellAt(int position) {
    int cell = 0;
    while (cell < sizes.length && origin + sizeOf(0, cell + 1) <= position) cell++;
    return cell;
  }
}

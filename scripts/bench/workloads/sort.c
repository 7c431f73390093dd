// Quicksort and heapsort of random words: unpredictable branches.
#include "workload.h"

enum { COUNT = 50000, ROUNDS = 300 };
static u32 values[COUNT];

static void swap(u32 *a, u32 *b) {
  u32 kept = *a;
  *a = *b;
  *b = kept;
}

static void quicksort(u32 *low, u32 *high) {
  while (low < high) {
    u32 pivot = low[(high - low) >> 1], *left = low, *right = high;
    while (left <= right) {
      while (*left < pivot) left++;
      while (*right > pivot) right--;
      if (left <= right) swap(left++, right--);
    }
    quicksort(low, right);
    low = left;
  }
}

static void siftDown(int root, int count) {
  for (int child; (child = 2 * root + 1) < count; root = child) {
    if (child + 1 < count && values[child] < values[child + 1]) child++;
    if (values[root] >= values[child]) return;
    swap(values + root, values + child);
  }
}

static void heapsort(int count) {
  for (int root = count / 2 - 1; root >= 0; root--) siftDown(root, count);
  while (--count > 0) {
    swap(values, values + count);
    siftDown(0, count);
  }
}

u32 workload(void) {
  u32 seed = 1, checksum = 0;
  for (int round = 0; round < ROUNDS; round++) {
    for (int i = 0; i < COUNT; i++) values[i] = nextRandom(&seed);
    if (round & 1) heapsort(COUNT);
    else quicksort(values, values + COUNT - 1);
    for (int i = 0; i < COUNT; i += 16) checksum = mix(checksum, values[i]);
  }
  return checksum;
}

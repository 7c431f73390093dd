// Fibonacci, Takeuchi's function and the queens puzzle: little but calls and returns.
#include "workload.h"

static u32 fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

static int takeuchi(int x, int y, int z) {
  return y < x ? takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y)) : z;
}

static u32 queens(u32 all, u32 columns, u32 rising, u32 falling) {
  if (columns == all) return 1;
  u32 count = 0;
  for (u32 open = all & ~(columns | rising | falling); open; open &= open - 1) {
    u32 queen = open & -open;
    count += queens(all, columns | queen, (rising | queen) << 1, (falling | queen) >> 1);
  }
  return count;
}

u32 workload(void) {
  // The compiler must not work these out.
  volatile int n = 40, x = 31, size = 13;
  return mix(mix(fibonacci(n), takeuchi(x, 22, 11)), queens((1 << size) - 1, 0, 0, 0));
}

// SHA-256's compression function: long blocks of rotations and additions, with spills to the stack.
#include "workload.h"

enum { BLOCKS = 3000000 };
static u32 constants[64], state[8];

static u32 rotate(u32 value, int by) { return value >> by | value << (32 - by); }

static void compressBlock(u32 seed) {
  u32 w[64];
  for (int i = 0; i < 16; i++) w[i] = nextRandom(&seed);
  for (int i = 16; i < 64; i++) {
    u32 early = w[i - 15], late = w[i - 2];
    w[i] = w[i - 16] + (rotate(early, 7) ^ rotate(early, 18) ^ early >> 3) + w[i - 7] +
           (rotate(late, 17) ^ rotate(late, 19) ^ late >> 10);
  }
  u32 a = state[0], b = state[1], c = state[2], d = state[3], e = state[4], f = state[5], g = state[6], h = state[7];
  for (int i = 0; i < 64; i++) {
    u32 first = h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g)) + constants[i] + w[i];
    u32 second = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
    h = g, g = f, f = e, e = d + first, d = c, c = b, b = a, a = first + second;
  }
  state[0] += a, state[1] += b, state[2] += c, state[3] += d, state[4] += e, state[5] += f, state[6] += g, state[7] += h;
}

u32 workload(void) {
  u32 seed = 1;
  for (int i = 0; i < 64; i++) constants[i] = nextRandom(&seed);
  for (int block = 0; block < BLOCKS; block++) compressBlock(block + 1);
  return state[0];
}

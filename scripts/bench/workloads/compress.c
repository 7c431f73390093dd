// LZ77 with hash chains, its decoder and a CRC: byte loads, tables and short inner loops.
#include "workload.h"

enum { SIZE = 1 << 17, WINDOW = 1 << 12, HASHES = 1 << 12, LONGEST = 130, TRIES = 8, ROUNDS = 900 };
static u8 text[SIZE + LONGEST], packed[2 * SIZE], unpacked[SIZE + LONGEST];
static int newest[HASHES], older[WINDOW];
static u32 crcTable[256];

static void makeText(u32 seed) {
  for (int at = 0; at < SIZE;) {
    u32 word = (nextRandom(&seed) & 255) + 1;
    for (int letters = 2 + (word & 7); letters > 0; letters--) text[at++] = 'a' + (nextRandom(&word) >> 3 & 15);
    text[at++] = ' ';
  }
}

static int compress(void) {
  int length = 0;
  for (int i = 0; i < HASHES; i++) newest[i] = -WINDOW - i;
  for (int at = 0; at < SIZE;) {
    int hash = (text[at] << 8 ^ text[at + 1] << 4 ^ text[at + 2]) & (HASHES - 1), best = 0, distance = 0;
    for (int from = newest[hash], tries = TRIES; tries > 0 && at - from < WINDOW; tries--) {
      int same = 0;
      while (same < LONGEST && text[from + same] == text[at + same]) same++;
      if (same > best) best = same, distance = at - from;
      from = older[from & (WINDOW - 1)];
    }
    older[at & (WINDOW - 1)] = newest[hash];
    newest[hash] = at;
    if (best < 3) {
      packed[length++] = text[at++];
    } else {
      packed[length++] = 128 + best - 3;
      packed[length++] = distance;
      packed[length++] = distance >> 8;
      at += best;
    }
  }
  return length;
}

static void decompress(int length) {
  u8 *out = unpacked;
  for (const u8 *in = packed; in < packed + length;) {
    int code = *in++;
    if (code < 128) {
      *out++ = code;
      continue;
    }
    const u8 *from = out - (in[0] | in[1] << 8);
    in += 2;
    for (int count = code - 128 + 3; count > 0; count--) *out++ = *from++;
  }
}

u32 workload(void) {
  for (u32 i = 0; i < 256; i++) {
    u32 entry = i;
    for (int bit = 0; bit < 8; bit++) entry = entry >> 1 ^ (entry & 1 ? 0xedb88320 : 0);
    crcTable[i] = entry;
  }
  u32 crc = 0;
  for (int round = 0; round < ROUNDS; round++) {
    makeText(round + 1);
    int length = compress();
    decompress(length);
    for (int i = 0; i < SIZE; i++) crc = crcTable[(crc ^ unpacked[i]) & 255] ^ crc >> 8;
    crc += length;
  }
  return crc;
}

// Alpha-blends a sprite onto a 240x320 RGB565 screen: straight-line arithmetic that uses every register.
#include "workload.h"

enum { WIDTH = 240, HEIGHT = 320, SIDE = 64, SPRITES = 120000 };
static u16 screen[HEIGHT][WIDTH];
static u32 sprite[SIDE][SIDE];

static void blend(int left, int top) {
  for (int y = 0; y < SIDE; y++) {
    u16 *row = &screen[top + y][left];
    for (int x = 0; x < SIDE; x++) {
      u32 source = sprite[y][x], alpha = source >> 24, under = row[x];
      if (alpha == 0) continue;
      u32 red = ((source >> 19 & 31) * alpha + (under >> 11) * (256 - alpha)) >> 8;
      u32 green = ((source >> 10 & 63) * alpha + (under >> 5 & 63) * (256 - alpha)) >> 8;
      u32 blue = ((source >> 3 & 31) * alpha + (under & 31) * (256 - alpha)) >> 8;
      row[x] = red << 11 | green << 5 | blue;
    }
  }
}

u32 workload(void) {
  u32 seed = 1, checksum = 0;
  for (int y = 0; y < SIDE; y++) {
    for (int x = 0; x < SIDE; x++) sprite[y][x] = x + y < 16 ? 0 : nextRandom(&seed);
  }
  for (int count = 0; count < SPRITES; count++) {
    u32 place = nextRandom(&seed);
    blend(place & 127, place >> 8 & 255);
    checksum = mix(checksum, screen[160][100]);
  }
  return checksum;
}

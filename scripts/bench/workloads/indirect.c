// Calls through tables of functions, as C++ virtual calls do, and a bytecode interpreter built on a switch.
#include "workload.h"

enum { SHAPES = 256, LENGTH = 200, ROUNDS = 300000 };
typedef struct Shape Shape;
typedef struct {
  u32 (*area)(const Shape *);
  void (*grow)(Shape *, u32);
} Class;
struct Shape {
  const Class *class;
  u32 width, height;
};

static u32 boxArea(const Shape *shape) { return shape->width * shape->height; }
static u32 triangleArea(const Shape *shape) { return shape->width * shape->height >> 1; }
static u32 circleArea(const Shape *shape) { return shape->width * shape->width * 201 >> 8; }
static u32 squareArea(const Shape *shape) { return shape->width * shape->width; }
static u32 frameArea(const Shape *shape) { return 2 * (shape->width + shape->height) - 4; }
static u32 lineArea(const Shape *shape) { return shape->width; }
static void widen(Shape *shape, u32 by) { shape->width = (shape->width + by) & 1023; }
static void heighten(Shape *shape, u32 by) { shape->height = (shape->height + by) & 1023; }

static const Class classes[] = {{boxArea, heighten}, {triangleArea, heighten}, {circleArea, widen},
                                {squareArea, widen}, {frameArea, heighten},    {lineArea, widen}};
static Shape shapes[SHAPES];
static u8 program[LENGTH];

static u32 interpret(u32 top) {
  static u32 stack[16];
  u32 depth = 0;
  for (const u8 *at = program; at < program + LENGTH; at++) {
    u32 operand = *at >> 4;
    switch (*at & 15) {
    case 0: stack[depth++ & 15] = top; break;
    case 1: top += stack[--depth & 15]; break;
    case 2: top -= stack[operand]; break;
    case 3: top ^= top >> (operand + 1); break;
    case 4: top *= 2 * operand + 1; break;
    case 5: stack[operand] ^= top; break;
    case 6: top = top << 7 | top >> 25; break;
    case 7: top += operand; break;
    case 8: if (depth & 1) at++; break;
    case 9: top = ~top; break;
    case 10: top += shapes[operand].class->area(shapes + operand); break;
    default: top ^= stack[depth & 15];
    }
  }
  return top;
}

u32 workload(void) {
  u32 seed = 1, checksum = 0;
  for (int i = 0; i < SHAPES; i++) shapes[i].class = classes + ((nextRandom(&seed) >> 16) * 6 >> 16);
  for (int i = 0; i < LENGTH; i++) program[i] = nextRandom(&seed);
  for (int round = 0; round < ROUNDS; round++) {
    for (Shape *shape = shapes; shape < shapes + SHAPES; shape++) {
      shape->class->grow(shape, round);
      checksum += shape->class->area(shape);
    }
    checksum = interpret(checksum);
  }
  return checksum;
}

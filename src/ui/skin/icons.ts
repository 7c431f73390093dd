// The skin's icons, drawn on a square of 48 units and scaled to whatever size a layout asks for.
import type { Bitmap } from '../../graphics/bitmap.js';
import { Artwork, cachedArtwork, downwards, type Paint } from './artwork.js';
import { box, circle, curve, overlap, polygon, rim, type Shape, stroke, type Vertex, without } from './shapes.js';

const GRID = 48;
const WHITE = 0xffffffff;
const NAVY = 0xff0b3a82;

type Hues = readonly [light: number, dark: number, edge: number];
const BLUE: Hues = [0xff6cbcff, 0xff0f5fd0, 0xff0b47a0];
const GREEN: Hues = [0xff8fe06a, 0xff239428, 0xff1a7420];
const RED: Hues = [0xffff8a76, 0xffd01818, 0xff9c1010];
const AMBER: Hues = [0xffffe97a, 0xfff5a700, 0xffb87800];
const PAPER: Hues = [WHITE, 0xffdfebf7, 0xff6f93bd];

/** A raised, glossy piece with a shadow under it. */
function solid(art: Artwork, shape: Shape, [light, dark, edge]: Hues): void {
  const { top, bottom } = shape.bounds;
  art.shadow(shape, 0x48102040, { x: 0.8, y: 1.6 }, 2);
  art.fill(shape, downwards(top, bottom, light, dark));
  art.fill(overlap(shape, circle(18, top - 40, 40 + (bottom - top) * 0.46)), 0x30ffffff);
  art.fill(rim(shape, 1), edge);
}

function badge(art: Artwork, hues: Hues, ...marks: Shape[]): void {
  solid(art, circle(23.5, 23, 21), hues);
  for (const mark of marks) art.fill(mark, WHITE);
}

function exclamation(top: number): Shape[] {
  return [polygon(1.8, [22.3, top], [24.7, top], [23.9, top + 12], [23.1, top + 12]), circle(23.5, top + 19.5, 2.9)];
}

function tick(width: number): Shape {
  return stroke(width, [13, 24], [20.5, 31.5], [34, 15.5]);
}

const QUESTION_HOOK: Vertex[] = [
  [16.5, 17],
  ...curve([16.5, 17], [17, 9], [31, 9], [30.5, 17.5]),
  ...curve([30.5, 17.5], [30, 22.5], [23.5, 22], [23.5, 27.5]),
];

function flat(paint: Paint, ...shapes: Shape[]): (art: Artwork) => void {
  return (art) => shapes.forEach((shape) => art.fill(shape, paint));
}

function checkBox(art: Artwork): void {
  art.fill(box(7, 7, 41, 41, 5), WHITE);
  art.fill(rim(box(7, 7, 41, 41, 5), 2.6), 0xff4a7ab5);
}

function radioButton(art: Artwork): void {
  art.fill(circle(24, 24, 17), WHITE);
  art.fill(rim(circle(24, 24, 17), 2.6), 0xff4a7ab5);
}

const ICONS = {
  information: (art) => badge(art, BLUE, circle(23.5, 12.5, 3.2), stroke(5.4, [23.5, 21.5], [23.5, 34])),
  confirmation: (art) => badge(art, GREEN, tick(5.4)),
  error: (art) => badge(art, RED, ...exclamation(12.5)),
  question: (art) => badge(art, BLUE, stroke(4.8, ...QUESTION_HOOK), circle(23.5, 35.2, 2.9)),
  warning(art) {
    solid(art, polygon(3.5, [23.5, 6], [42, 39], [5, 39]), AMBER);
    for (const mark of exclamation(15.5)) art.fill(mark, 0xff3a2a00);
  },
  wait: (art) => badge(art, BLUE, rim(circle(23.5, 23, 15), 2.6), stroke(3, [23.5, 14.5], [23.5, 23.5], [30, 27])),
  application(art) {
    const tile = (x: number, y: number): Shape => polygon(2, [x, y - 8], [x + 8, y], [x, y + 8], [x - 8, y]);
    solid(art, tile(23.5, 11), BLUE);
    solid(art, tile(11.5, 23), GREEN);
    solid(art, tile(35.5, 23), AMBER);
    solid(art, tile(23.5, 35), [WHITE, 0xff9fd0ff, BLUE[2]]);
  },
  console(art) {
    solid(art, box(3, 6, 44, 40, 4), [0xff47607f, 0xff101c30, 0xffdfebf7]);
    flat(WHITE, stroke(3, [11, 16], [18, 22.5], [11, 29]), stroke(3, [23, 30], [33, 30]))(art);
  },
  folder(art) {
    solid(art, box(4, 8, 22, 20, 3), [AMBER[1], AMBER[1], AMBER[2]]);
    solid(art, box(4, 13, 43, 40, 3), AMBER);
  },
  file(art) {
    solid(art, box(9, 4, 38, 43, 2), PAPER);
    flat(PAPER[2], ...[14, 21, 28, 35].map((y) => stroke(2, [15, y], [32, y])))(art);
  },
  mark: flat(NAVY, tick(7)),
  checkBoxOff: checkBox,
  checkBoxOn(art) {
    checkBox(art);
    art.fill(tick(5.5), NAVY);
  },
  radioButtonOff: radioButton,
  radioButtonOn(art) {
    radioButton(art);
    art.fill(circle(24, 24, 9.5), NAVY);
  },
  submenu: flat(0xff101820, polygon(1, [18, 11], [32, 24], [18, 37])),
  scrollLeft: flat(WHITE, polygon(1, [30, 11], [30, 37], [16, 24])),
  scrollRight: flat(WHITE, polygon(1, [18, 11], [32, 24], [18, 37])),
  antenna: flat(WHITE, stroke(4.4, [24, 8], [24, 41]), stroke(4.4, [24, 27], [10, 8], [38, 8], [24, 27])),
  battery: flat(WHITE, without(box(12, 10, 36, 43, 2), box(16, 14, 32, 39)), box(19, 5, 29, 11, 1)),
  pencil: flat(0xff2a6fd0, stroke(9, [37, 11], [21, 27]), polygon(0.5, [14, 27], [21, 34], [8, 40])),
  find: flat(NAVY, rim(circle(20, 20, 14), 4.5), stroke(6.5, [30, 30], [41, 41])),
} satisfies Record<string, (art: Artwork) => void>;

export type IconName = keyof typeof ICONS;

export function skinIcon(name: IconName, size: number): Bitmap {
  return cachedArtwork(`${name} ${size}`, () => {
    const art = new Artwork({ width: size, height: size }, size / GRID);
    ICONS[name](art);
    return art.bitmap;
  });
}

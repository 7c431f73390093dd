// epocuke.awt.PhoneGraphics: drawing, by way of the phone's painter.
import { type Color, withAlpha } from '../../graphics/color.js';
import { moved, ORIGIN, type Point, type Rect, rectAt } from '../../graphics/geometry.js';
import type { Painter } from '../../graphics/painter.js';
import { DrawMode } from '../../graphics/raster.js';
import { Region } from '../../graphics/region.js';
import { JavaError, type JavaObject, type JavaThread, natives } from '../api.js';
import { fontOf, type JavaFont } from './fonts.js';
import type { Image } from './images.js';
import { drawPolyline, polygonSpans } from './shapes.js';
import type { Surface } from './surface.js';

interface JavaColor extends JavaObject {
  readonly value: number;
}

interface Graphics extends JavaObject {
  readonly surface: { readonly host?: Surface } | null;
  readonly originX: number;
  readonly originY: number;
  readonly clip: { readonly x: number; readonly y: number; readonly width: number; readonly height: number };
  readonly color: JavaColor;
  readonly xorColor: JavaColor | null;
  readonly background: JavaColor;
  readonly font: JavaFont;
}

/** As for the window server's drawing. */
const CYCLES_PER_PIXEL = 2;

/** Lends `draw` a painter that has the origin, clip, mode and colour of the Graphics, as its pen and not its brush. */
function paint(self: Graphics, thread: JavaThread, draw: (painter: Painter, color: Color) => void): void {
  const { clip, xorColor } = self;
  self.surface?.host?.draw((painter) => {
    const { raster } = painter;
    const color = xorColor ? withAlpha(self.color.value ^ xorColor.value) : self.color.value >>> 0;
    raster.clip = Region.of(painter.placeRect(rectAt(clip.x, clip.y, clip.width, clip.height)));
    if (raster.clip.isEmpty) return;
    painter.origin = painter.place({ x: self.originX, y: self.originY });
    painter.pen.color = color;
    if (xorColor) raster.mode = DrawMode.Xor;
    draw(painter, color);
    thread.charge(raster.work * CYCLES_PER_PIXEL);
  });
}

type Box = [x: number, y: number, width: number, height: number];

/** An outline is a pixel wider and taller than the fill of the same size. */
function shapeIn([x, y, width, height]: Box, painter: Painter, isFilled: boolean): Rect {
  if (isFilled) painter.brush = { style: 'solid', color: painter.pen.color, origin: ORIGIN };
  return isFilled ? rectAt(x, y, width, height) : rectAt(x, y, width + 1, height + 1);
}

function oval(isFilled: boolean) {
  return (self: Graphics, x: number, y: number, width: number, height: number, thread: JavaThread): void =>
    paint(self, thread, (painter) => painter.drawEllipse(shapeIn([x, y, width, height], painter, isFilled)));
}

function roundRect(isFilled: boolean) {
  return (self: Graphics, ...[x, y, width, height, across, down, thread]: [...Box, number, number, JavaThread]): void =>
    paint(self, thread, (painter) => {
      const corner = { width: (Math.abs(across) + 1) >> 1, height: (Math.abs(down) + 1) >> 1 };
      painter.drawRoundRect(shapeIn([x, y, width, height], painter, isFilled), corner);
    });
}

function throughPoints(draw: (painter: Painter, points: Point[], color: Color) => void) {
  return (self: Graphics, xs: Int32Array, ys: Int32Array, count: number, thread: JavaThread): void => {
    if (count > xs.length || count > ys.length) throw new JavaError('java/lang/ArrayIndexOutOfBoundsException');
    const points = Array.from({ length: count }, (_, index) => ({ x: xs[index], y: ys[index] }));
    paint(self, thread, (painter, color) => draw(painter, points, color));
  };
}

export const graphics = natives('epocuke/awt/PhoneGraphics', {
  'fillRect(int, int, int, int)': (self: Graphics, ...[x, y, width, height, thread]: [...Box, JavaThread]) =>
    paint(self, thread, (painter, color) => painter.fillRect(rectAt(x, y, width, height), color)),

  'clearRect(int, int, int, int)': (self: Graphics, ...[x, y, width, height, thread]: [...Box, JavaThread]) =>
    paint(self, thread, (painter) => {
      painter.raster.mode = DrawMode.Pen;
      painter.fillRect(rectAt(x, y, width, height), self.background.value >>> 0);
    }),

  'copyArea(int, int, int, int, int, int)': (
    self: Graphics,
    ...[x, y, width, height, dx, dy, thread]: [...Box, number, number, JavaThread]
  ) => paint(self, thread, (painter) => painter.copyRect(rectAt(x, y, width, height), { x: dx, y: dy })),

  'drawLine(int, int, int, int)': (
    self: Graphics,
    x: number,
    y: number,
    toX: number,
    toY: number,
    thread: JavaThread,
  ) =>
    paint(self, thread, (painter) =>
      drawPolyline(painter, [
        { x, y },
        { x: toX, y: toY },
      ]),
    ),

  'drawOval(int, int, int, int)': oval(false),
  'fillOval(int, int, int, int)': oval(true),
  'drawRoundRect(int, int, int, int, int, int)': roundRect(false),
  'fillRoundRect(int, int, int, int, int, int)': roundRect(true),

  'sector(int, int, int, int, int[], boolean)': (
    self: Graphics,
    ...[x, y, width, height, radii, isFilled, thread]: [...Box, Int32Array, boolean, JavaThread]
  ) =>
    paint(self, thread, (painter) => {
      const rect = shapeIn([x, y, width, height], painter, isFilled);
      const [middleX, middleY] = [(rect.left + rect.right - 1) >> 1, (rect.top + rect.bottom - 1) >> 1];
      const [start, end] = [0, 2].map((at) => ({ x: middleX + radii[at], y: middleY + radii[at + 1] }));
      painter.drawArc(rect, start, end, isFilled);
    }),

  'drawPolyline(int[], int[], int)': throughPoints(drawPolyline),
  'drawPolygon(int[], int[], int)': throughPoints((painter, points) =>
    drawPolyline(painter, [...points, ...points.slice(0, 1)]),
  ),
  'fillPolygon(int[], int[], int)': throughPoints((painter, points, color) => {
    const { top, bottom } = moved(painter.raster.clip.bounds, 0, -painter.origin.y);
    for (const { y, left, right } of polygonSpans(points, top, bottom)) {
      painter.fillRect({ left, top: y, right: right + 1, bottom: y + 1 }, color);
    }
  }),

  'drawString(String, int, int)': (self: Graphics, text: string, x: number, y: number, thread: JavaThread) =>
    paint(self, thread, (painter, color) =>
      painter.drawText(text, { x, y }, { font: fontOf(self.font, thread), color }),
    ),

  'blit(PhoneImage, int[], Color?)': (
    self: Graphics,
    { host: picture }: Image,
    corners: Int32Array,
    behind: JavaColor | null,
    thread: JavaThread,
  ) => {
    const [to, from] = [0, 4].map((at) => {
      const [left, top, right, bottom] = corners.subarray(at);
      return { left, top, right, bottom };
    });
    if (picture)
      paint(self, thread, (painter) => picture.drawOn(painter, to, from, behind ? behind.value >>> 0 : undefined));
  },
});

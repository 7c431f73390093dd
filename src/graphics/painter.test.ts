import { describe, expect, it } from 'vitest';
import { Bitmap } from './bitmap.js';
import { BLACK, DEFAULT_FADE, rgb, WHITE, withAlpha } from './color.js';
import { DisplayMode } from './display-mode.js';
import { rectAt } from './geometry.js';
import { bitmapOf, BLUE, RED, rowsOf, whitePainter } from './pictures.test-support.js';
import { DrawMode } from './raster.js';
import { Region } from './region.js';

const at = (x, y) => ({ x, y });

function drawn(width, height, draw, { pen = {}, brush = { style: 'solid', color: RED } } = {}) {
  const painter = whitePainter(width, height);
  Object.assign(painter.pen, pen);
  Object.assign(painter.brush, brush);
  draw(painter);
  return rowsOf(painter.raster.target);
}

describe('lines', () => {
  it('leave out their end point, and take other pixels when drawn the other way', () => {
    expect(drawn(5, 2, (painter) => painter.drawLine(at(0, 0), at(4, 1)))).toEqual(['###..', '...#.']);
    expect(drawn(5, 2, (painter) => painter.drawLine(at(4, 1), at(0, 0)))).toEqual(['.#...', '..###']);
  });

  it.each([
    ['dotted', '#...#...#...#.'],
    ['dashed', '###...###...##'],
    ['dotDash', '#...###...#...'],
    ['dotDotDash', '#...#...###...'],
  ])('carry a %s pattern on from one to the next', (style, row) => {
    const draw = (painter) => [painter.drawLine(at(0, 0), at(5, 0)), painter.drawLine(at(5, 0), at(14, 0))];
    expect(drawn(14, 1, draw, { pen: { style } })).toEqual([row]);
  });

  it('are as wide as a round nib', () => {
    const rows = drawn(8, 5, (painter) => painter.drawLine(at(2, 2), at(6, 2)), {
      pen: { size: { width: 5, height: 5 } },
    });
    expect(rows).toEqual(['.######.', '########', '########', '########', '.######.']);
  });

  it('cost only what is on the bitmap', () => {
    const painter = whitePainter(3, 3);
    painter.drawLine(at(-2e7, -2e7), at(2e7, 2e7));
    expect(rowsOf(painter.raster.target)).toEqual(['#..', '.#.', '..#']);
    expect(painter.raster.work).toBe(3);
  });
});

describe('shapes', () => {
  it('give the edge of a rectangle to the pen, or to the brush if there is no pen', () => {
    const draw = (painter) => painter.drawRect(rectAt(0, 0, 4, 3));
    expect(drawn(5, 3, draw)).toEqual(['####.', '#rr#.', '####.']);
    expect(drawn(5, 3, draw, { pen: { style: 'none' } })).toEqual(['rrrr.', 'rrrr.', 'rrrr.']);
  });

  it('centre a wide pen on the edge of a rectangle', () => {
    const rows = drawn(8, 8, (painter) => painter.drawRect(rectAt(1, 1, 6, 6)), {
      pen: { size: { width: 2, height: 2 } },
    });
    expect(rows).toEqual([
      '........',
      '.#######',
      '.#######',
      '.##rrr##',
      '.##rrr##',
      '.##rrr##',
      '.#######',
      '.#######',
    ]);
  });

  it('draw an ellipse, and leave its edge undrawn with a null pen', () => {
    const draw = (painter) => painter.drawEllipse(rectAt(0, 0, 7, 5));
    expect(drawn(7, 5, draw)).toEqual(['..###..', '.#rrr#.', '#rrrrr#', '.#rrr#.', '..###..']);
    expect(drawn(7, 5, draw, { pen: { style: 'none' } })).toEqual([
      '.......',
      '..rrr..',
      '.rrrrr.',
      '..rrr..',
      '.......',
    ]);
  });

  it('round the corners of a rectangle', () => {
    const rows = drawn(8, 5, (painter) => painter.drawRoundRect(rectAt(0, 0, 8, 5), { width: 2, height: 2 }));
    expect(rows).toEqual(['.######.', '#rrrrrr#', '#rrrrrr#', '#rrrrrr#', '.######.']);
  });

  it('cut a pie anticlockwise', () => {
    const rows = drawn(9, 9, (painter) => painter.drawArc(rectAt(0, 0, 9, 9), at(20, 4), at(4, -20), true));
    expect(rows.slice(5).join('')).toBe('.'.repeat(36));
    expect(rows.map((row) => row.slice(0, 4)).join('')).toBe('.'.repeat(36));
    expect([rows[2][5], rows[4]]).toEqual(['r', '....#####']);
  });

  it.each([
    ['alternate', '.'],
    ['winding', 'r'],
  ])('fill the middle of a star by the %s rule', (rule, middle) => {
    const star = [at(10, 0), at(16, 20), at(0, 7), at(20, 7), at(4, 20)];
    const rows = drawn(21, 21, (painter) => painter.drawPolygon(star, rule));
    expect([rows[11][10], rows[5][10]]).toEqual([middle, 'r']);
  });

  it('put down each pixel once, so that drawing twice in XOR leaves no trace', () => {
    const draw = (painter) => {
      painter.drawRect(rectAt(0, 0, 9, 4));
      painter.drawEllipse(rectAt(0, 5, 9, 7));
    };
    const xor = (painter) => {
      painter.raster.mode = DrawMode.Xor;
      painter.pen.color = WHITE;
      draw(painter);
    };
    const hollow = { brush: { style: 'none' } };
    expect(drawn(9, 12, xor, hollow)).toEqual(drawn(9, 12, draw, hollow));
  });
});

describe('brushes', () => {
  it.each([
    ['verticalHatch', ['rr#r', 'rr#r', 'rr#r']],
    ['horizontalHatch', ['rrrr', 'rrrr', '####']],
    ['forwardHatch', ['#rr#', 'rr#r', 'r#rr']],
    ['rearwardHatch', ['#rr#', 'r#rr', 'rr#r']],
  ])('hatch as %s in the colour of the pen', (style, rows) => {
    expect(drawn(4, 3, (painter) => painter.brushRect(rectAt(0, 0, 4, 3)), { brush: { style, color: RED } })).toEqual(
      rows,
    );
  });

  it('tile a pattern from their origin', () => {
    const brush = { style: 'pattern', pattern: bitmapOf(['rb#']), origin: at(1, 0) };
    expect(drawn(7, 1, (painter) => painter.brushRect(rectAt(0, 0, 7, 1)), { brush })).toEqual(['#rb#rb#']);
  });
});

describe('pixels', () => {
  it.each([
    [DrawMode.And, 0x00000c],
    [DrawMode.Or, 0x0000fc],
    [DrawMode.Xor, 0x0000f0],
    [DrawMode.InvertScreen, 0xffffc3],
    [DrawMode.InvertScreen | DrawMode.And, 0x0000c0],
    [DrawMode.InvertPen | DrawMode.And, 0x000030],
    [DrawMode.InvertPen | DrawMode.Pen, 0xffff33],
  ])('combine in draw mode %i', (mode, expected) => {
    const painter = whitePainter(1, 1);
    painter.fillRect(rectAt(0, 0, 1, 1), withAlpha(0x3c));
    painter.raster.mode = mode;
    painter.fillRect(rectAt(0, 0, 1, 1), withAlpha(0xcc));
    expect(painter.raster.target.colorAt(0, 0)).toBe(withAlpha(expected));
  });

  it('blend by alpha, and fade', () => {
    const painter = whitePainter(2, 1);
    painter.fillRect(rectAt(0, 0, 1, 1), withAlpha(BLACK, 0x40));
    painter.raster.fade = DEFAULT_FADE;
    painter.fillRect(rectAt(1, 0, 1, 1), RED);
    const { target } = painter.raster;
    expect([target.colorAt(0, 0), target.colorAt(1, 0)]).toEqual([rgb(191, 191, 191), rgb(255, 128, 128)]);
  });

  it('stay inside the clip, from the origin', () => {
    const draw = (painter) => {
      painter.raster.clip = Region.of(rectAt(0, 0, 2, 1), rectAt(3, 0, 9, 1));
      painter.origin = at(1, 0);
      painter.fillRect(rectAt(0, 0, 3, 2), BLUE);
    };
    expect(drawn(5, 2, draw)).toEqual(['.b.b.', '.....']);
  });
});

describe('bitmaps', () => {
  const source = bitmapOf(['rb#r']);

  it('are stretched and shrunk by repeating and dropping pixels', () => {
    expect(drawn(6, 1, (painter) => painter.stretch(source, rectAt(0, 0, 6, 1)))).toEqual(['rrb##r']);
    expect(drawn(2, 1, (painter) => painter.stretch(source, rectAt(0, 0, 2, 1)))).toEqual(['r#']);
  });

  it('show through a one-bit mask, which is tiled and may be inverted', () => {
    const masked = (inverted) => (painter) =>
      painter.blit(source, at(0, 0), { mask: { bitmap: bitmapOf(['.#'], DisplayMode.Gray2), inverted } });
    expect([drawn(4, 1, masked(false)), drawn(4, 1, masked(true))]).toEqual([['r.#.'], ['.b.r']]);
  });

  it('are blended by a grey mask', () => {
    const painter = whitePainter(1, 1);
    const bitmap = new Bitmap({ width: 1, height: 1 }, DisplayMode.Gray256, Uint8Array.of(0x80, 0, 0, 0));
    painter.blit(source, at(0, 0), { mask: { bitmap, inverted: true } });
    expect(painter.raster.target.colorAt(0, 0)).toBe(rgb(255, 127, 127));
  });

  it('can be moved over themselves', () => {
    const draw = (painter) => {
      painter.blit(source, at(0, 0));
      painter.copyRect(rectAt(0, 0, 4, 1), at(1, 0));
    };
    expect(drawn(5, 1, draw)).toEqual(['rrb#r']);
  });
});

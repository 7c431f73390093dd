import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BLACK, WHITE, withAlpha } from './color.js';
import { FontStore } from './fonts/font.js';
import { ellipsize, wrapText } from './fonts/wrap.js';
import { rectAt } from './geometry.js';
import { RED, whitePainter } from './pictures.test-support.js';
import { readText } from './reading.js';

const font = new FontStore().get({ size: 18 });
const style = { font, color: BLACK };
const read = (painter) => readText(painter.raster.target.text.runs).map(({ text }) => text);

function written(text = 'Ada Lovelace') {
  const painter = whitePainter(200, 100);
  painter.drawText(text, { x: 0, y: 20 }, style);
  return painter;
}

describe('fonts', () => {
  it('draw the same pixels on every host', () => {
    const { bytes } = written('Ågé Ωμ Жя 09').raster.target;
    expect(createHash('sha256').update(bytes).digest('hex').slice(0, 16)).toMatchInlineSnapshot(`"2df61e5825f82de0"`);
  });

  it.each([12, 15, 18, 24])('put the top and foot of a capital on whole pixels at size %i', (size) => {
    const sized = new FontStore().get({ size, weight: 'bold' });
    const { top, height, width, alpha } = sized.glyph('E'.charCodeAt(0));
    expect([top, height]).toEqual([-sized.capHeight, sized.capHeight]);
    expect(Math.max(...alpha.subarray(0, width))).toBe(255);
  });

  it('give every character of the monospace family one width', () => {
    const monospace = new FontStore().get({ size: 14, family: 'monospace' });
    expect(new Set([...'iWЖω─ '].map((character) => monospace.width(character))).size).toBe(1);
  });

  it('take missing characters from a font that is added, and refuse a file that is none', () => {
    const fonts = new FontStore();
    const sans = fonts.get({ size: 18 });
    const corner = '┌'.codePointAt(0);
    expect(sans.has(corner)).toBe(false);
    fonts.add(readFileSync('node_modules/@fontsource/fira-mono/files/fira-mono-symbols2-400-normal.woff'));
    expect([sans.has(corner), new FontStore().get({ size: 18 }).has(corner)]).toEqual([true, false]);
    expect(() => fonts.add(Buffer.from('not a font at all'))).toThrow('not a TrueType, OpenType or WOFF font');
  });

  it('wrap at spaces, hyphens and line ends, and within a word only when they must', () => {
    const width = font.width('well-known');
    expect(wrapText('a well-known\n\nfact', font, width)).toEqual(['a well-', 'known', '', 'fact']);
    expect(wrapText('abc', font, 1)).toEqual(['a', 'b', 'c']);
    expect(wrapText('one\ntwo', font, width, 1)).toEqual(['one…']);
    expect(ellipsize('well-known fact', font, width)).toMatch(/^well-kn.*…$/);
  });
});

describe('the record of text', () => {
  it('reads from top to bottom, and along a row whatever its fonts', () => {
    const painter = whitePainter(200, 100);
    painter.drawText('third', { x: 0, y: 60 }, style);
    painter.drawText('second', { x: 100, y: 20 }, { ...style, font: new FontStore().get({ size: 24 }) });
    painter.drawText('first', { x: 0, y: 20 }, style);
    expect(read(painter)).toEqual(['first', 'second', 'third']);
  });

  it('loses what is painted over, even a line at a time', () => {
    const painter = written();
    painter.fillRect(rectAt(0, 0, font.width('Ada '), 30), RED);
    expect(read(painter)).toEqual(['Lovelace']);
    for (let y = 0; y < 30; y++) painter.drawLine({ x: 0, y }, { x: 200, y });
    expect(read(painter)).toEqual([]);
  });

  it('survives a cursor, a rule and a tint', () => {
    const painter = written();
    for (let x = 0; x < 90; x += 13) painter.drawLine({ x, y: 0 }, { x, y: 30 });
    painter.drawLine({ x: 0, y: 14 }, { x: 200, y: 14 });
    painter.fillRect(rectAt(0, 0, 200, 30), withAlpha(RED, 0x40));
    expect(read(painter)).toEqual(['Ada Lovelace']);
  });

  it('keeps one copy of text with a shadow, and only the later of two that overlap', () => {
    const painter = written();
    painter.drawText('Ada Lovelace', { x: 1, y: 21 }, { ...style, color: WHITE });
    expect(read(painter)).toEqual(['Ada Lovelace']);
    painter.drawText('Charles Babbage', { x: 0, y: 20 }, style);
    expect(read(painter)).toEqual(['Charles Babbage']);
  });

  it('holds only what the clip let through, and joins the pieces again', () => {
    const painter = whitePainter(200, 100);
    const split = font.width('Ada Lo');
    const draw = () => painter.drawText('Ada Lovelace', { x: 0, y: 20 }, style);
    painter.clippedTo(rectAt(0, 0, split, 30), draw);
    expect(read(painter)).toEqual(['Ada Lo']);
    painter.clippedTo(rectAt(split, 0, 200, 30), draw);
    expect(read(painter)).toEqual(['Ada Lovelace']);
  });

  it('goes along with the pixels when they are copied or stretched', () => {
    const source = written().raster.target;
    const painter = written('Old');
    painter.blit(source, { x: 0, y: 0 }, { from: rectAt(0, 0, font.width('Ada'), 30) });
    painter.stretch(source, rectAt(0, 50, 100, 50));
    expect(readText(painter.raster.target.text.runs).map(({ text, box }) => [text, box.bottom])).toEqual([
      ['Ada', 20],
      ['Ada Lovelace', 60],
    ]);
  });

  it('gives a wrapped and cut paragraph as it was, until a line of it is hidden', () => {
    const painter = whitePainter(200, 100);
    painter.drawParagraph('Analytical Engine weaves algebraic patterns', rectAt(0, 0, 80, 2 * font.height), style);
    expect(read(painter)).toEqual(['Analytical Engine weaves algebraic patterns']);
    painter.fillRect(rectAt(0, font.height, 200, 50), WHITE);
    expect(read(painter)).toEqual(['Analytical']);
  });
});

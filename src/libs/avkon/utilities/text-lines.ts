// Cutting a text into lines of given widths, as spans of the text itself.
import type { Font } from '../../../graphics/fonts/font.js';
import { firstLineLength } from '../../../graphics/fonts/wrap.js';

export interface Line {
  readonly start: number;
  readonly length: number;
}

type Measure = Pick<Font, 'fit'>;

const LINE_BREAK = /[\n\u2028\u2029]/;
const ELLIPSIS = '…';

/**
 * `widthOf` gives each line's width, or undefined when there are no more lines. Without `wraps`, lines end only at
 * line breaks. `rest` is where the text that found no room starts.
 */
export function splitLines(
  text: string,
  font: Measure,
  widthOf: (line: number) => number | undefined,
  wraps: boolean = true,
): { lines: Line[]; rest: number } {
  const lines: Line[] = [];
  let start = 0;
  for (let width = widthOf(0); width !== undefined && start < text.length; width = widthOf(lines.length)) {
    const [paragraph] = text.slice(start).split(LINE_BREAK, 1);
    const taken = wraps && paragraph !== '' ? Math.max(1, firstLineLength(paragraph, font, width)) : paragraph.length;
    lines.push({ start, length: paragraph.slice(0, taken).trimEnd().length });
    const skipped = paragraph.length - paragraph.slice(taken).trimStart().length;
    start += skipped < paragraph.length ? skipped : paragraph.length + 1;
  }
  return { lines, rest: Math.min(start, text.length) };
}

/** The start of `text` that fits before an ellipsis, with the ellipsis. It is never longer than `text`. */
export function clipped(text: string, font: Measure & Pick<Font, 'width'>, width: number): string {
  const kept = Math.min(text.length - 1, font.fit(text, width - font.width(ELLIPSIS)));
  return kept < 0 ? '' : text.slice(0, kept) + ELLIPSIS;
}

// Breaks an editor's text into lines that remember where they are in it, so that the cursor can move among them.
import type { Font } from '../../graphics/fonts/font.js';
import { firstLineLength } from '../../graphics/fonts/wrap.js';

/** The space or break that ends a line lies between its `end` and the next one's `start`. */
export interface TextLine {
  readonly start: number;
  readonly end: number;
}

const BREAK_OR_END = /\r\n|[\n\r\f\u2028\u2029]|$/g;

/** Gives at least one line. */
export function layOutLines(text: string, font: Font, width: number): TextLine[] {
  const lines: TextLine[] = [];
  let start = 0;
  for (const { index: paragraphEnd, 0: lineBreak } of text.matchAll(BREAK_OR_END)) {
    for (;;) {
      const end = start + firstLineLength(text.slice(start, paragraphEnd), font, width);
      lines.push({ start, end });
      if (end === paragraphEnd) break;
      start = text[end] === ' ' ? end + 1 : end;
    }
    start = paragraphEnd + lineBreak.length;
  }
  return lines;
}

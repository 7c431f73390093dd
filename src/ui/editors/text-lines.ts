// Lays a document out in lines that remember where they are in it, so that the cursor can move among them.
import type { Font, FontStore } from '../../graphics/fonts/font.js';
import { firstLineLength } from '../../graphics/fonts/wrap.js';
import type { CharacterStyle, TextDocument } from './text-document.js';

/** The space or break that ends a line lies between its `end` and the next one's `start`. */
export interface TextLine {
  readonly start: number;
  readonly end: number;
}

const BREAK_OR_END = /\r\n|[\n\r\f\u2028\u2029]|$/g;

/** Measures a document whose styles vary a base font. */
export class Typesetter {
  constructor(
    readonly document: TextDocument,
    readonly baseFont: Font,
    private readonly fonts: FontStore,
  ) {}

  fontFor({ bold, italic, size }: CharacterStyle): Font {
    const { spec } = this.baseFont;
    if (bold === undefined && italic === undefined && size === undefined) return this.baseFont;
    const weight = bold === undefined ? spec.weight : bold ? 'bold' : 'regular';
    return this.fonts.get({ ...spec, weight, italic: italic ?? spec.italic, size: size ?? spec.size });
  }

  /** The height of the largest font in use. */
  get tallest(): number {
    return this.document
      .runs()
      .reduce((most, run) => Math.max(most, this.fontFor(run.style).height), this.baseFont.height);
  }

  widthBetween(start: number, end: number): number {
    const { document } = this;
    const widths = document
      .runs(start, end)
      .map((run) => this.fontFor(run.style).width(document.text.slice(run.start, run.end)));
    return widths.reduce((sum, width) => sum + width, 0);
  }

  /** How many units from `start`, and before `end`, fit in the width. */
  fit(start: number, end: number, width: number): number {
    const { document } = this;
    let position = start;
    for (let left = width; position < end;) {
      const character = String.fromCodePoint(document.text.codePointAt(position)!);
      left -= this.fontFor(document.styleAt(position)).width(character);
      if (left < 0) break;
      position += character.length;
    }
    return position - start;
  }

  /** Gives at least one line. */
  lines(width: number): TextLine[] {
    const { text } = this.document;
    const lines: TextLine[] = [];
    let start = 0;
    for (const { index: paragraphEnd, 0: lineBreak } of text.matchAll(BREAK_OR_END)) {
      const measure = { fit: () => this.fit(start, paragraphEnd, width) };
      for (;;) {
        const end = start + firstLineLength(text.slice(start, paragraphEnd), measure, width);
        lines.push({ start, end });
        if (end === paragraphEnd) break;
        start = text[end] === ' ' ? end + 1 : end;
      }
      start = paragraphEnd + lineBreak.length;
    }
    return lines;
  }
}

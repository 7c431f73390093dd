// Breaks text into lines and cuts it short to fit a width.
import type { Font } from './font.js';

export const ELLIPSIS = '…';
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

/** The text itself if it fits, or else as much of it as fits before an ellipsis. */
export function ellipsize(text: string, font: Font, width: number): string {
  if (font.width(text) <= width) return text;
  return text.slice(0, font.fit(text, width - font.width(ELLIPSIS))).trimEnd() + ELLIPSIS;
}

/** The length of the first line: up to the last space or hyphen that fits, or mid-word if there is none. */
export function firstLineLength(text: string, font: Pick<Font, 'fit'>, width: number): number {
  const fitting = font.fit(text, width);
  if (fitting === text.length) return fitting;
  for (let end = fitting; end > 0; end--) {
    if (text[end] === ' ' || text[end - 1] === '-') return end;
  }
  return Math.max(fitting, String.fromCodePoint(text.codePointAt(0)!).length);
}

/** If the text needs more than `maxLines`, the last line ends in an ellipsis. */
export function wrapText(text: string, font: Font, width: number, maxLines: number = Infinity): string[] {
  const lines: string[] = [];
  const paragraphs = text.split(LINE_BREAK);
  for (const [index, paragraph] of paragraphs.entries()) {
    let rest = paragraph;
    do {
      if (lines.length + 1 >= maxLines) {
        const more = paragraphs.slice(index + 1).some((later) => later !== '');
        return [...lines, ellipsize(more ? rest + ELLIPSIS : rest, font, width)];
      }
      const length = firstLineLength(rest, font, width);
      lines.push(rest.slice(0, length).trimEnd());
      rest = rest.slice(length).trimStart();
    } while (rest !== '');
  }
  return lines;
}

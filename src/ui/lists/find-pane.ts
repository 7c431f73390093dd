// The box below a list that narrows it down to the items that match what is typed.
import { heightOf, type Rect, shrunk } from '../../graphics/geometry.js';
import { baseLetters, foldCase } from '../../formats/unicode.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import type { Canvas } from '../canvas.js';
import { PopupPart } from '../widget.js';

const WORD_START = /(?<=^|[\s\-/\\])/;

export function isWordSeparator(character: string): boolean {
  return `${character}x`.split(WORD_START).length > 1;
}

/** Whether some word of the text starts with what was typed, whatever its case and accents. */
export function matchesFind(text: string, typed: string): boolean {
  const [words, wanted] = [baseLetters(foldCase(text)).split(WORD_START), baseLetters(foldCase(typed))];
  return words.some((_, index) => words.slice(index).join('').startsWith(wanted));
}

/** The letter that follows what was typed, in each word that starts with that. */
export function nextLetters(text: string, typed: string): string[] {
  const words = text.split(WORD_START);
  const tails = words.map((_, index) => words.slice(index).join(''));
  const matching = tails.filter(
    (tail) => tail.length > typed.length && matchesFind(tail.slice(0, typed.length), typed),
  );
  return matching.map((tail) => tail[typed.length]);
}

/** Its editor paints and describes itself. */
export class FindPane extends PopupPart {
  hasWallpaper = true;

  get editorRect(): Rect {
    const inside = shrunk(this.rect, this.look.gap, 1);
    return { ...inside, left: inside.left + heightOf(inside) };
  }

  heightFor(): number {
    return this.look.lineHeight + 2 * this.look.gap + 2;
  }

  paint(canvas: Canvas): void {
    const { rect, look } = this;
    if (this.hasWallpaper) canvas.wallpaper(rect);
    canvas.icon('find', shrunk({ ...rect, right: this.editorRect.left }, look.gap + 2));
  }

  describe(): WidgetDescription[] {
    return [];
  }
}

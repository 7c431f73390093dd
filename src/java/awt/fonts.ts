// Java's fonts as the phone's, and epocuke.awt.PhoneFontMetrics.
import type { Font } from '../../graphics/fonts/font.js';
import { displayOf } from '../../services/display/instance.js';
import { type JavaObject, type JavaThread, natives, textOf } from '../api.js';

export interface JavaFont extends JavaObject {
  readonly name: JavaObject;
  readonly style: number;
  readonly size: number;
}

interface Metrics extends JavaObject {
  readonly font: JavaFont;
}

const [BOLD, ITALIC] = [1, 2];
const MONOSPACED = /^(monospaced|courier.*|dialoginput)$/i;

/**
 * What a program draws has hard edges, as it had in 1.1: programs rub text out by drawing it again in the colour of
 * the background, and that would leave a smooth edge behind.
 */
export function fontOf({ name, style, size }: JavaFont, { kernel }: JavaThread, antialiased = false): Font {
  const family = MONOSPACED.test(textOf(name)) ? 'monospace' : 'sans';
  const weight = style & BOLD ? 'bold' : 'regular';
  const italic = (style & ITALIC) !== 0;
  return displayOf(kernel).fonts.get({ size, family, weight, italic, antialiased, keepsThinStrokes: !antialiased });
}

export const fontMetrics = natives('epocuke/awt/PhoneFontMetrics', {
  'getAscent()': ({ font }: Metrics, thread: JavaThread) => fontOf(font, thread).ascent,
  'getDescent()': ({ font }: Metrics, thread: JavaThread) => fontOf(font, thread).descent,
  'stringWidth(String)': ({ font }: Metrics, text: string, thread: JavaThread) => fontOf(font, thread).width(text),
});

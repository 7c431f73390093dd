// Turns the binary SVG of Series 60 icons back into SVG text. Animations are left out.
import { wordAt } from '../byte-reader.js';
import { InputError } from '../input-error.js';
import { ATTRIBUTES, CHARACTER_DATA } from './svg-attributes.js';
import { type SvgDialect, SvgValueReader } from './svg-values.js';

/** By the file's first word. */
const DIALECTS: Record<number, SvgDialect> = {
  0x03fa56cc: { isFixedPoint: false, isRgb: false },
  0x03fa56cd: { isFixedPoint: true, isRgb: false },
  0x03fa56ce: { isFixedPoint: true, isRgb: true },
  0x03fa56cf: { isFixedPoint: false, isRgb: true },
};

/** By their numbers. Polygons and polylines are stored as paths. */
const ELEMENTS = (
  'svg altGlyph altGlyphDef defs desc foreignObject metadata title font-face-name font-face-src font-face-uri g ' +
  'glyphRef vkern script switch view hkern a font font-face glyph image missing-glyph style text use circle ellipse ' +
  'line path path path rect animate animateColor animateMotion animateTransform set mpath linearGradient ' +
  'radialGradient stop script textArea discard solidColor animation audio foreignObject'
).split(' ');
const ANIMATIONS = /^(animat|set$|mpath$|discard$|audio$)/;

const [MORE_TEXT, END_OF_ELEMENT, END_OF_FILE] = [253, 254, 255];
const END_OF_ATTRIBUTES = 1000;
const DEEPEST_NESTING = 256;

export function isBinarySvg(bytes: Uint8Array): boolean {
  return bytes.length >= 4 && wordAt(bytes, 0) in DIALECTS;
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`).replace(/\p{Cc}/gu, ' ');
}

function readStartTag(reader: SvgValueReader, element: string): string {
  const attributes = new Map<string, string>();
  let content = '';
  for (let id = reader.u16(); id !== END_OF_ATTRIBUTES; id = reader.u16()) {
    // An attribute that the encoder did not understand has no value.
    const [name, read] = ATTRIBUTES.get(id) ?? [];
    const value = read?.(reader, element);
    if (value === undefined) continue;
    if (id === CHARACTER_DATA) content += escaped(String(value));
    else attributes.set(name!, escaped(String(value)));
  }
  return `<${element}${[...attributes].map(([name, value]) => ` ${name}="${value}"`).join('')}>${content}`;
}

/** Timing values have no lengths to skip them by, so this looks for where the attributes end and a tag follows. */
function skipAnimation(reader: SvgValueReader): void {
  const endsHere = (): boolean => {
    const [low, high, next] = reader.data.subarray(reader.position);
    return (low | (high << 8)) === END_OF_ATTRIBUTES && (next === END_OF_ELEMENT || ELEMENTS[next] === 'mpath');
  };
  while (!endsHere()) reader.skip(1);
  reader.skip(2);
}

export function binarySvgToText(bytes: Uint8Array): string {
  if (!isBinarySvg(bytes)) throw new InputError('not a binary SVG');
  const reader = new SvgValueReader(bytes, DIALECTS[wordAt(bytes, 0)]).seek(4);
  const parts: string[] = [];
  const endTags: string[] = [];
  for (let code = reader.u8(); code !== END_OF_FILE; code = reader.u8()) {
    const element = ELEMENTS[code] as string | undefined;
    if (code === MORE_TEXT) parts.push(escaped(reader.text()));
    else if (code === END_OF_ELEMENT) parts.push(endTags.length > 1 ? endTags.pop()! : '');
    else if (!element || endTags.length >= DEEPEST_NESTING) throw new InputError('the binary SVG is corrupt');
    else if (ANIMATIONS.test(element)) {
      skipAnimation(reader);
      endTags.push('');
    } else {
      parts.push(readStartTag(reader, element));
      endTags.push(`</${element}>`);
    }
  }
  return [...parts, ...endTags.reverse()].join('');
}

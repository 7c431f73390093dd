// The attributes of binary SVG: the name behind each number, and how its value is stored.
import type { SvgValueReader } from './svg-values.js';

/** Reads past the value. An undefined result leaves the attribute out. */
type ReadValue = (reader: SvgValueReader, element: string) => string | number | undefined;

const number: ReadValue = (reader) => reader.number();
const text: ReadValue = (reader) => reader.text();
const color: ReadValue = (reader) => reader.color();
const nothing: ReadValue = () => undefined;
const wordOf =
  (names: Record<number, string>): ReadValue =>
  (reader) =>
    names[reader.i32()];
const byteOf =
  (names: readonly string[]): ReadValue =>
  (reader) =>
    names[reader.u8()];
const textList: ReadValue = (reader) => reader.repeat(reader.u8(), () => reader.text()).join(' ');
const numberList: ReadValue = (reader) => reader.numbers(reader.u8()).join(' ') || undefined;
const ignored =
  (read: ReadValue): ReadValue =>
  (reader, element) =>
    void read(reader, element);

const extent: ReadValue = (reader, element) => {
  const isPercentage = element === 'svg' && reader.u8() !== 0;
  return `${reader.number()}${isPercentage ? '%' : ''}`;
};
const coordinate: ReadValue = (reader, element) => (element === 'text' ? numberList : number)(reader, element);
const transform: ReadValue = (reader) => {
  const matrix = reader.matrix();
  reader.skip(4);
  return matrix;
};
/** A `use` has its target twice: as written, and as a bare id. */
const link: ReadValue = (reader, element) => {
  const target = reader.text();
  if (element === 'use') return `#${reader.text().replace(/^#/, '')}`;
  return element.endsWith('Gradient') ? `#${target.replace(/^#/, '')}` : target;
};
/** That of the root is overruled by whoever sizes the icon. */
const aspectRatio: ReadValue = (reader, element) => (element === 'svg' ? void reader.skip(2) : reader.text());

const run = (first: number, read: ReadValue, names: string): [number, [string, ReadValue]][] =>
  names.split(' ').map((name, index) => [first + index, [name, read]]);

export const CHARACTER_DATA = 65;

export const ATTRIBUTES = new Map<number, readonly [name: string, read: ReadValue]>([
  [0, ['fill', (reader) => reader.paint()]],
  [1, ['stroke', color]],
  [2, ['stroke-width', number]],
  [3, ['visibility', wordOf({ 0: 'visible', 1: 'hidden', 3: 'collapse' })]],
  [4, ['font-family', text]],
  [5, ['font-size', number]],
  [6, ['font-style', wordOf(['normal', 'italic', 'oblique'])]],
  [7, ['font-weight', wordOf(['normal', 'bold', 'bolder', 'lighter'])]],
  [8, ['stroke-dasharray', numberList]],
  [9, ['display', wordOf({ 16: 'none' })]],
  ...run(10, text, 'fill-rule stroke-linecap stroke-linejoin'),
  ...run(13, number, 'stroke-dashoffset stroke-miterlimit'),
  [15, ['color', color]],
  [16, ['text-anchor', wordOf(['start', 'middle', 'end'])]],
  [17, ['text-decoration', wordOf(['none', 'underline', 'overline', 'line-through'])]],
  ...run(18, nothing, 'color-interpolation color-rendering letter-spacing word-spacing'),
  ...run(22, number, 'fill-opacity stroke-opacity opacity'),
  [25, ['font', nothing]],
  ...run(26, extent, 'width height'),
  ...run(28, number, 'r rx ry horiz-adv-x horiz-origin-x horiz-origin-y ascent descent alphabetic'),
  ...run(37, number, 'underline-position underline-thickness overline-position overline-thickness'),
  ...run(41, number, 'strikethrough-position strikethrough-thickness units-per-em word-spacing letter-spacing cx cy'),
  ...run(48, coordinate, 'y x'),
  ...run(50, number, 'y1 y2 x1 x2 k'),
  ...run(55, text, 'g1 g2 u1 u2 unicode glyph-name lang'),
  [64, ['rotate', (reader) => void reader.skip(4 * reader.u8())]],
  [CHARACTER_DATA, ['', text]],
  [66, ['transform', transform]],
  [76, ['version', ignored(number)]],
  ...run(78, (reader) => reader.path(), 'd d'),
  [80, ['type', text]],
  [81, ['stop-color', color]],
  ...run(82, number, 'fx fy offset'),
  [85, ['spreadMethod', byteOf(['pad', 'reflect', 'repeat'])]],
  [86, ['gradientUnits', byteOf(['userSpaceOnUse', 'objectBoundingBox'])]],
  [87, ['stop-opacity', number]],
  [88, ['viewBox', (reader) => reader.numbers(4).join(' ')]],
  [89, ['baseProfile', text]],
  [90, ['zoomAndPan', byteOf([])]],
  [91, ['preserveAspectRatio', aspectRatio]],
  [92, ['id', text]],
  ...run(93, ignored(text), 'xml:base xml:lang xml:space'),
  ...run(96, textList, 'requiredExtensions requiredFeatures systemLanguage'),
  ...run(101, ignored(text), 'media title actuate arcrole role show title type'),
  [109, ['xlink:href', link]],
  [123, ['gradientTransform', (reader) => reader.matrix()]],
  [136, ['xlink:href', (reader) => reader.latin1(reader.i32())]],
]);

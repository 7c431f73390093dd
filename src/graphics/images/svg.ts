// Draws SVG icons, as text or in Series 60's binary form, with resvg: WebAssembly, so the same on every host.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { gunzipSync } from 'fflate';
import { InputError } from '../../formats/input-error.js';
import { binarySvgToText, isBinarySvg } from '../../formats/mif/binary-svg.js';
import { Bitmap } from '../bitmap.js';
import { DisplayMode, pixelFormat } from '../display-mode.js';
import type { Size } from '../geometry.js';

const require = createRequire(import.meta.url);
const SVG_FONT = '@fontsource/fira-sans-condensed/files/fira-sans-condensed-latin-500-normal.woff2';
const NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
const USUAL_EXTENT = 100;
/** Enough for the icons of several applications; the oldest goes first. */
const MOST_CACHED = 256;

await initWasm(readFileSync(require.resolve('@resvg/resvg-wasm/index_bg.wasm')));

const rendered = new Map<string, Bitmap>();

export interface Fit {
  /** Keep the shape and show all of it, keep the shape and fill the box, or stretch. */
  readonly scaling: 'meet' | 'slice' | 'stretch';
  /** Degrees clockwise about the centre. */
  readonly rotation: number;
}

function textOf(bytes: Uint8Array): string {
  if (isBinarySvg(bytes)) return binarySvgToText(bytes);
  const [first, second] = bytes;
  if (first === 0x1f && second === 0x8b) return textOf(unzipped(bytes));
  return new TextDecoder(first === 0xff && second === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
}

function unzipped(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes);
  } catch {
    throw new InputError('the compressed SVG is corrupt');
  }
}

export class SvgPicture {
  /** In its own units, which may be fractions. */
  readonly size: Size;
  private readonly prologue: string;
  private readonly rootAttributes: string;
  private readonly rest: string;

  constructor(bytes: Uint8Array) {
    const text = textOf(bytes).replace(/<!--[^]*?-->|<\?xml[^]*?\?>|\0/g, '');
    const root = /<svg\b((?:[^>"']|"[^"]*"|'[^']*')*)>/.exec(text);
    if (!root) throw new InputError('not an SVG picture');
    const attribute = (name: string): string => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root[1])?.[1] ?? '';
    const extent = (name: string): number => parseFloat(attribute(name)) || USUAL_EXTENT;
    const viewBox = attribute('viewBox')
      .trim()
      .split(/[\s,]+/)
      .map(Number);
    const [left, top, width, height] = viewBox.length === 4 ? viewBox : [0, 0, extent('width'), extent('height')];
    this.size = { width, height };
    this.prologue = text.slice(0, root.index);
    const others = root[1].replace(/\s(x|y|width|height|viewBox|preserveAspectRatio)\s*=\s*("[^"]*"|'[^']*')/g, '');
    this.rootAttributes = `viewBox="${[left, top, width, height].join(' ')}"${others}`;
    this.rest = text.slice(root.index + root[0].length);
  }

  /** An ARGB bitmap. Do not change it: it is cached. */
  render({ width, height }: Size, { scaling, rotation }: Fit): Bitmap {
    if (width <= 0 || height <= 0) return new Bitmap({ width: 0, height: 0 });
    const box = `width="${width}" height="${height}"`;
    const aspect = scaling === 'stretch' ? 'none' : `xMidYMid ${scaling}`;
    const turn = `rotate(${rotation} ${width / 2} ${height / 2})`;
    const root = `<svg ${box} preserveAspectRatio="${aspect}" ${this.rootAttributes}>`;
    const svg = `${this.prologue}<svg ${NAMESPACES} ${box}><g transform="${turn}">${root}${this.rest}</g></svg>`;
    if (!rendered.has(svg)) {
      if (rendered.size >= MOST_CACHED) rendered.delete(rendered.keys().next().value!);
      rendered.set(svg, rasterise(svg));
    }
    return rendered.get(svg)!;
  }
}

function rasterise(svg: string): Bitmap {
  const fontBuffers = svg.includes('<text') ? [readFileSync(require.resolve(SVG_FONT))] : [];
  let renderer: InstanceType<typeof Resvg>;
  try {
    renderer = new Resvg(svg, { font: { fontBuffers } });
  } catch (error) {
    throw new InputError(`the SVG cannot be read: ${(error as Error).message}`);
  }
  const image = renderer.render();
  const bitmap = Bitmap.fromRgba({ width: image.width, height: image.height, data: image.pixels });
  image.free();
  renderer.free();
  // resvg's pixels are premultiplied.
  bitmap.words.set(bitmap.words.map(pixelFormat(DisplayMode.Color16MAP).decode));
  return bitmap;
}

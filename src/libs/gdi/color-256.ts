// TColor256Util: the tables with which a program turns colours into those of a 256-colour palette, and back.
import { declareExports, type Guest, GuestObject, TRgb } from '../../abi/index.js';
import type { Color } from '../../graphics/color.js';
import { DisplayMode, pixelFormat } from '../../graphics/display-mode.js';
import { nearestIndex } from '../../graphics/palette.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { formatOn } from '../fbscli/pixel-formats.js';
import { Palette } from './color.js';

const [ENTRIES, COARSE_COLORS] = [0x100, 0x1000];
const INVERSE_TABLE = ENTRIES * TRgb.size;

/** Both tables have red in the lowest place, on every version of Symbian. */
function swapRedAndBlue(value: number, bits: number): number {
  const mask = (1 << bits) - 1;
  return ((value & mask) << (2 * bits)) | (value & (mask << bits)) | ((value >> (2 * bits)) & mask);
}

function tablesOf(colors: readonly Color[], indexOf: (color: Color) => number): Uint8Array {
  const { decode } = pixelFormat(DisplayMode.Color4K);
  const tables = new Uint8Array(INVERSE_TABLE + COARSE_COLORS);
  new Uint32Array(tables.buffer).set(colors.map((color) => swapRedAndBlue(color, 8)));
  for (let key = 0; key < COARSE_COLORS; key++) tables[INVERSE_TABLE + key] = indexOf(decode(swapRedAndBlue(key, 4)));
  return tables;
}

class Tables extends GuestObject.extend('TColor256Util') {
  indexOf(color: Color): number {
    const key = swapRedAndBlue(pixelFormat(DisplayMode.Color4K).encode(color), 4);
    return this.guest.memory.readU8(this.address + INVERSE_TABLE + key);
  }
}

const defaultTables = lazyState(({ kernel, area }: Guest['runtime']) => {
  const { decode, encode } = formatOn(kernel, DisplayMode.Color256);
  const colors = Array.from({ length: ENTRIES }, (_, index) => decode(index));
  return area.addConstant(tablesOf(colors, encode));
});

const { method, func, declarations } = declareExports({ CPalette: Palette, TColor256Util: Tables });
export const color256Exports = declarations;

func('TColor256Util::Default()', ({ runtime }) => defaultTables(runtime));
method('TColor256Util::Construct(CPalette const&)', ({ address }, palette, { memory }) => {
  const colors = palette.colors.slice(0, ENTRIES);
  const tables = tablesOf(colors, (color) => nearestIndex(colors, color));
  memory.writable(address, tables.length).set(tables);
});
method('TColor256Util::Color256(TRgb) const', (tables, color) => tables.indexOf(color));
method('TColor256Util::Color256(unsigned char*, TRgb const*, int) const', (tables, indices, colors, count, guest) => {
  for (let each = 0; each < count; each++)
    guest.memory.write8(indices + each, tables.indexOf(guest.read(TRgb, colors!.address + each * TRgb.size)));
});

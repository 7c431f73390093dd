// TFrameInfo and CFrameInfoStrings: what a decoder says about a frame.
import {
  CBase,
  declareExports,
  type Guest,
  HostState,
  int32,
  int64,
  TRect,
  TSize,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { WHITE } from '../../graphics/color.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { sizeOf } from '../../graphics/geometry.js';
import type { Frame } from '../../graphics/images/decode.js';
import type { ImageFormat } from '../../graphics/images/formats.js';
import { Panic } from '../../kernel/failures.js';
import { displayName } from './image-types.js';

const Flag = { Color: 1, Transparency: 2, CanDither: 0x10, Alpha: 0x20, keep: 0x40, background: 0x80, previous: 0x100 };
const EFrameInfoProcessingComplete = 3;

/** All that it had in Symbian 6.1. */
export const FIRST_FRAME_FIELDS = {
  rect: TRect,
  twips: TSize,
  bitsPerPixel: int32,
  delay: int64,
  flags: uint32,
  overallSize: TSize,
};

export const TFrameInfo = valueStruct({
  ...FIRST_FRAME_FIELDS,
  mode: int32,
  background: uint32,
  dataOffsets: TSize,
  state: int32,
  size: TSize,
  reserved: int32,
});

const isColor = ({ mode }: Frame): boolean => mode > DisplayMode.Gray256;

export function frameInfoOf(frame: Frame): ValueOf<typeof TFrameInfo> {
  const { rect, overallSize, bitsPerPixel, mode, transparency, disposal, delayMicroseconds = 0 } = frame;
  const transparencyFlags = { none: 0, mask: Flag.Transparency, alpha: Flag.Transparency | Flag.Alpha }[transparency];
  const none = { width: 0, height: 0 };
  return {
    rect,
    twips: none,
    bitsPerPixel,
    delay: BigInt(delayMicroseconds),
    flags: Flag.CanDither | (isColor(frame) ? Flag.Color : 0) | transparencyFlags | (disposal ? Flag[disposal] : 0),
    overallSize,
    mode,
    background: WHITE,
    dataOffsets: none,
    state: EFrameInfoProcessingComplete,
    size: sizeOf(rect),
    reserved: 0,
  };
}

const PARTS = ['Decoder', 'Format', 'Dimensions', 'Depth', 'Details'] as const;
const texts = new HostState<string[]>('CFrameInfoStrings');

class InfoStrings extends CBase.extend('CFrameInfoStrings') {
  at(index: number): { pointer: number; length: number } {
    const text = texts.of(this)[index] as string | undefined;
    if (text === undefined) throw new Panic('E32USER-CBase', 21, `there is no frame information string ${index}`);
    return { pointer: this.guest.runtime.area.literal(text) + int32.size, length: text.length };
  }
}

export function createInfoStringsL(guest: Guest, format: ImageFormat, frame: Frame): InfoStrings {
  const { width, height } = frame.overallSize;
  const strings = guest.createL(InfoStrings);
  texts.set(strings, [
    `${displayName(format)} decoder`,
    displayName(format),
    `${width} x ${height}`,
    `${frame.bitsPerPixel} bpp ${isColor(frame) ? 'colour' : 'b&w'}`,
    frame.transparency === 'none' ? 'Opaque' : 'Transparent',
  ]);
  return strings;
}

const { method, declarations } = declareExports({ CFrameInfoStrings: InfoStrings, TFrameInfo });
export const frameInfoExports = declarations;

method('TFrameInfo::CurrentFrameState() const', (info) => info.state);
method('CFrameInfoStrings::~CFrameInfoStrings()', () => {});
method('CFrameInfoStrings::Count() const', () => PARTS.length);
method('CFrameInfoStrings::String(int) const -> TPtrC16', (strings, index) => strings.at(index));
for (const [index, part] of PARTS.entries()) {
  method(`CFrameInfoStrings::${part}() const -> TPtrC16`, (strings) => strings.at(index));
}

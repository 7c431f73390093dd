// Colours, font descriptions and margins in streams.
import { declareExports, type Task, uint8, int32, int16, uint32, valueStruct } from '../../abi/index.js';
import { blueOf, greenOf, redOf, rgb } from '../../graphics/color.js';
import { sameRect } from '../../graphics/geometry.js';
import { readDescriptorL, writeDescriptorL } from '../estor/externalize.js';
import { ReadStream, WriteStream } from '../estor/streams.js';
import { FontStyle, GuestFontSpec, KMaxTypefaceNameLength, Typeface } from './font-spec.js';

const TMargins = valueStruct({ left: int32, right: int32, top: int32, bottom: int32 });

const { method, declarations } = declareExports({
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
  TTypeface: Typeface,
  TFontStyle: FontStyle,
  TFontSpec: GuestFontSpec,
  TMargins,
});
export const streamExports = declarations;

method('TRgb::ExternalizeL(RWriteStream&) const', (color, stream) =>
  stream.writeL(Uint8Array.of(redOf(color), greenOf(color), blueOf(color))),
);
method('TRgb::InternalizeL(RReadStream&)', function* (color, stream) {
  const [red, green, blue] = yield* stream.readL(3);
  color.value = rgb(red, green, blue);
});

function* writeTypeface(typeface: Typeface, stream: WriteStream): Task {
  yield* writeDescriptorL(stream, typeface.name.text);
  yield* stream.writeValueL(uint8, typeface.flags);
}

function* readTypeface(typeface: Typeface, stream: ReadStream): Task {
  typeface.setName(yield* readDescriptorL(stream, KMaxTypefaceNameLength));
  typeface.flags = yield* stream.readValueL(uint8);
}

function* readStyle(style: FontStyle, stream: ReadStream): Task {
  style.construct(yield* stream.readValueL(uint32));
}

method('TTypeface::ExternalizeL(RWriteStream&) const', writeTypeface);
method('TTypeface::InternalizeL(RReadStream&)', readTypeface);
method('TFontStyle::ExternalizeL(RWriteStream&) const', (style, stream) => stream.writeValueL(uint32, style.flags));
method('TFontStyle::InternalizeL(RReadStream&)', readStyle);
method('TFontSpec::ExternalizeL(RWriteStream&) const', function* (spec, stream) {
  yield* writeTypeface(spec.typeface, stream);
  yield* stream.writeValueL(int16, spec.height);
  yield* stream.writeValueL(uint32, spec.style.flags);
});
method('TFontSpec::InternalizeL(RReadStream&)', function* (spec, stream) {
  yield* readTypeface(spec.typeface, stream);
  spec.height = yield* stream.readValueL(int16);
  yield* readStyle(spec.style, stream);
});

method('TMargins::ExternalizeL(RWriteStream&) const', (margins, stream) => stream.writeValueL(TMargins, margins));
method('TMargins::InternalizeL(RReadStream&)', function* (margins, stream) {
  margins.value = yield* stream.readValueL(TMargins);
});
method('TMargins::operator==(TMargins const&) const', sameRect);
method('TMargins::operator!=(TMargins const&) const', (a, b) => !sameRect(a, b));

// CnvUtfConverter.
import { declareExports, Des16, Des8, type Descriptor, type Guest, newHeapDescriptorL } from '../../abi/index.js';
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { type Conversion, fromUnicode, toUnicode, UTF7, UTF8 } from './character-sets.js';
import { deliver, outcome } from './converter.js';

const { func, declarations } = declareExports();
export const utfExports = declarations;

/** U+FFFD, for half a surrogate pair. */
const REPLACEMENT = '\xef\xbf\xbd';

function whole({ output, unconverted }: Conversion): string {
  if (unconverted > 0) throw new Leave(KErrCorrupt);
  return output;
}

const encode = ({ name }: typeof UTF8, source: Descriptor, room = Infinity): Conversion =>
  fromUnicode(name, source.text, room, REPLACEMENT);

func('CnvUtfConverter::ConvertFromUnicodeToUtf8(TDes8&, TDesC16 const&)', (target: Descriptor, source: Descriptor) =>
  outcome(deliver(target, encode(UTF8, source, target.maxLength)), target),
);
func(
  'CnvUtfConverter::ConvertFromUnicodeToUtf7(TDes8&, TDesC16 const&, int)',
  (target: Descriptor, source: Descriptor) => outcome(deliver(target, encode(UTF7, source, target.maxLength)), target),
);
func('CnvUtfConverter::ConvertFromUnicodeToUtf8L(TDesC16 const&)', (source: Descriptor, guest: Guest) =>
  newHeapDescriptorL(guest, Des8, whole(encode(UTF8, source))),
);
func('CnvUtfConverter::ConvertFromUnicodeToUtf7L(TDesC16 const&, int)', (source: Descriptor) =>
  newHeapDescriptorL(source.guest, Des8, whole(encode(UTF7, source))),
);

for (const [name, set, state] of [
  ['Utf8', UTF8, ''],
  ['Utf7', UTF7, ', int&'],
] as const) {
  func(
    `CnvUtfConverter::ConvertToUnicodeFrom${name}(TDes16&, TDesC8 const&${state})`,
    (target: Descriptor, source: Descriptor) =>
      outcome(deliver(target, toUnicode(set.name, source.bytes, target.maxLength)), target),
  );
  func(`CnvUtfConverter::ConvertToUnicodeFrom${name}L(TDesC8 const&)`, (source: Descriptor, guest: Guest) =>
    newHeapDescriptorL(guest, Des16, whole(toUnicode(set.name, source.bytes, Infinity))),
  );
}

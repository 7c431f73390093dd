// CCnvCharacterSetConverter.
import {
  CBase,
  declareExports,
  Des16,
  Des8,
  type Descriptor,
  type Guest,
  type GuestObject,
  HostState,
  newHeapDescriptorL,
  type Ref,
  type Task,
} from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { CHARACTER_SETS, type CharacterSet, type Conversion, fromUnicode, toUnicode, UCS2 } from './character-sets.js';

const [EAvailable, ENotAvailable] = [0, 1];
const EBigEndian = 1;
export const EErrorIllFormedInput = -20;
const EPanicNullConversionData = 3;
const SUBSTITUTE = '\x1a';
const CYCLES_PER_UNIT = 12;
/** An identifier, flags, and a pointer to its name. */
const SET_RECORD_SIZE = 12;

interface Settings {
  set?: CharacterSet;
  isBigEndian: boolean;
  replacement: string;
  lineEnd: string;
}

const settings = new HostState<Settings>('CCnvCharacterSetConverter');

class Converter extends CBase.extend('CCnvCharacterSetConverter') {
  get encoding(): string {
    const { set, isBigEndian } = settings.of(this);
    if (!set) throw new Panic('CHARCONV', EPanicNullConversionData, 'a conversion before PrepareToConvertToOrFromL');
    return set !== UCS2 ? set.name : isBigEndian ? 'UTF-16BE' : 'UTF-16LE';
  }

  prepare(id: number): boolean {
    const set = CHARACTER_SETS.find((each) => each.id === id);
    if (set) Object.assign(settings.of(this), { set, replacement: SUBSTITUTE });
    return set !== undefined;
  }

  encode(target: Descriptor, source: Descriptor): Conversion {
    const { replacement, lineEnd } = settings.of(this);
    // Only Unicode has the line and paragraph separators that editors put in text.
    const text = /^UTF|UCS/.test(this.encoding) ? source.text : source.text.replace(/[\u2028\u2029]/g, lineEnd);
    return deliver(target, fromUnicode(this.encoding, text, target.maxLength, replacement));
  }

  decode(target: Descriptor, source: Descriptor): Conversion {
    return deliver(target, toUnicode(this.encoding, source.bytes, target.maxLength));
  }
}

export function deliver(target: Descriptor, conversion: Conversion): Conversion {
  target.setText(conversion.output);
  target.guest.charge(conversion.output.length * CYCLES_PER_UNIT);
  return conversion;
}

/** Input that is nothing but the start of a character is ill-formed. */
export function outcome(
  { output, unconverted, failures }: Conversion,
  target: Descriptor,
  count?: Ref<number>,
  first?: Ref<number>,
): number {
  if (count) count.value = failures.length;
  if (first) first.value = failures[0] ?? -1;
  return output === '' && unconverted > 0 && target.unitSize === 2 && target.maxLength > 1
    ? EErrorIllFormedInput
    : unconverted;
}

function newConverterL(guest: Guest): Converter {
  const converter = guest.createL(Converter);
  settings.set(converter, { isBigEndian: false, replacement: SUBSTITUTE, lineEnd: '\r\n' });
  return converter;
}

/** The names are constants, so the array has nothing more to free. */
function* availableSetsLC(_files: GuestObject, guest: Guest): Task<FixedArray> {
  const array = guest.cleanup.push(guest.createL(FixedArray).constructFlat(SET_RECORD_SIZE));
  const words = CHARACTER_SETS.flatMap(({ id, name }) => [id, 0, guest.runtime.area.literal(name)]);
  yield* array.insertL(0, new Uint8Array(Uint32Array.from(words).buffer));
  return array;
}

const SELF = 'CCnvCharacterSetConverter';
const SETS = 'CArrayFix<CCnvCharacterSetConverter::SCharacterSet> const&';
const { method, func, inert, declarations } = declareExports({
  [SELF]: Converter,
  // Its one member is a buffer with a unit for each index.
  'CCnvCharacterSetConverter::TArrayOfAscendingIndices': Des16,
});
export const converterExports = declarations;

const where = (test: (set: CharacterSet) => boolean): CharacterSet | undefined => CHARACTER_SETS.find(test);
const plainName = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');

func(`${SELF}::NewL()`, newConverterL);
func(`${SELF}::NewLC()`, (guest: Guest) => guest.cleanup.push(newConverterL(guest)));
method(`${SELF}::~${SELF}()`, () => {});
inert(`${SELF}::SetMaxCacheSize(int)`);
func(`${SELF}::CreateArrayOfCharacterSetsAvailableLC(RFs&)`, availableSetsLC);

func(`${SELF}::CreateArrayOfCharacterSetsAvailableL(RFs&)`, function* (files: GuestObject, guest: Guest) {
  const array = yield* availableSetsLC(files, guest);
  guest.cleanup.pop();
  return array;
});

method(`${SELF}::PrepareToConvertToOrFromL(unsigned int, RFs&)`, (converter: Converter, id: number) =>
  converter.prepare(id) ? EAvailable : ENotAvailable,
);

method(`${SELF}::PrepareToConvertToOrFromL(unsigned int, ${SETS}, RFs&)`, (converter: Converter, id: number) => {
  if (!converter.prepare(id)) throw new Leave(KErrNotFound);
});

method(
  `${SELF}::SetDefaultEndiannessOfForeignCharacters(${SELF}::TEndianness)`,
  (converter: Converter, order: number) => void (settings.of(converter).isBigEndian = order === EBigEndian),
);
method(
  `${SELF}::SetReplacementForUnconvertibleUnicodeCharactersL(TDesC8 const&)`,
  (converter: Converter, { text }: Descriptor) => void (settings.of(converter).replacement = text),
);
method(
  `${SELF}::SetDowngradeForExoticLineTerminatingCharacters(${SELF}::TDowngradeForExoticLineTerminatingCharacters)`,
  (converter: Converter, isLineFeed: number) => void (settings.of(converter).lineEnd = isLineFeed ? '\n' : '\r\n'),
);

const ENCODE = `${SELF}::ConvertFromUnicode(TDes8&, TDesC16 const&` as const;
const DECODE = `${SELF}::ConvertToUnicode(TDes16&, TDesC8 const&, int&` as const;

method(`${ENCODE}) const`, (converter: Converter, target: Descriptor, source: Descriptor) =>
  outcome(converter.encode(target, source), target),
);
method(`${ENCODE}, int&) const`, (converter: Converter, target: Descriptor, source: Descriptor, count: Ref<number>) =>
  outcome(converter.encode(target, source), target, count),
);
method(
  `${ENCODE}, int&, int&) const`,
  (converter: Converter, target: Descriptor, source: Descriptor, count: Ref<number>, first: Ref<number>) =>
    outcome(converter.encode(target, source), target, count, first),
);
method(
  `${ENCODE}, ${SELF}::TArrayOfAscendingIndices&) const`,
  (converter: Converter, target: Descriptor, source: Descriptor, indices: Descriptor) => {
    const conversion = converter.encode(target, source);
    indices.setText(String.fromCharCode(...conversion.failures.slice(0, indices.maxLength)));
    return outcome(conversion, target);
  },
);
method(`${DECODE}) const`, (converter: Converter, target: Descriptor, source: Descriptor) =>
  outcome(converter.decode(target, source), target),
);
method(
  `${DECODE}, int&) const`,
  (converter: Converter, target: Descriptor, source: Descriptor, _state: Ref<number>, count: Ref<number>) =>
    outcome(converter.decode(target, source), target, count),
);
method(
  `${DECODE}, int&, int&) const`,
  (
    converter: Converter,
    target: Descriptor,
    source: Descriptor,
    _state: Ref<number>,
    count: Ref<number>,
    first: Ref<number>,
  ) => outcome(converter.decode(target, source), target, count, first),
);

method(
  `${SELF}::ConvertStandardNameOfCharacterSetToIdentifierL(TDesC8 const&, RFs&)`,
  (_converter: Converter, { text }: Descriptor) => where(({ name }) => plainName(name) === plainName(text))?.id ?? 0,
);
method(
  `${SELF}::ConvertMibEnumOfCharacterSetToIdentifierL(int, RFs&)`,
  (_converter: Converter, wanted: number) => where(({ mib }) => mib === wanted)?.id ?? 0,
);
method(
  `${SELF}::ConvertCharacterSetIdentifierToMibEnumL(unsigned int, RFs&)`,
  (_converter: Converter, wanted: number) => where(({ id }) => id === wanted)?.mib ?? 0,
);

method(
  `${SELF}::ConvertCharacterSetIdentifierToStandardNameL(unsigned int, RFs&)`,
  ({ guest }: Converter, wanted: number) => {
    const set = where(({ id }) => id === wanted);
    return set ? newHeapDescriptorL(guest, Des8, set.name) : null;
  },
);

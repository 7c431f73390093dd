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
import { EBigEndian } from './conversion-data.js';
import { confidenceIn } from './detection.js';

const [EAvailable, ENotAvailable] = [0, 1];
export const EErrorIllFormedInput = -20;
/** For a conversion from Unicode, and for one to it. */
const [EPanicNullCharacterSetIdentifier1, EPanicNullCharacterSetIdentifier2] = [63, 64];
const [EAppendFailed, EAppendSuccessful] = [0, 1];
const SUBSTITUTE = '\x1a';
export const CYCLES_PER_UNIT = 12;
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
  encodingOr(panicReason: number): string {
    const { set, isBigEndian } = settings.of(this);
    if (!set) throw new Panic('CHARCONV', panicReason, 'a conversion before PrepareToConvertToOrFromL');
    return set !== UCS2 ? set.name : isBigEndian ? 'UTF-16BE' : 'UTF-16LE';
  }

  prepare(id: number): boolean {
    const set = CHARACTER_SETS.find((each) => each.id === id);
    if (set) Object.assign(settings.of(this), { set, replacement: SUBSTITUTE });
    return set !== undefined;
  }

  encode(target: Descriptor, source: Descriptor): Conversion {
    const { replacement, lineEnd } = settings.of(this);
    const encoding = this.encodingOr(EPanicNullCharacterSetIdentifier1);
    // Only Unicode has the line and paragraph separators that editors put in text.
    const text = /^UTF|UCS/.test(encoding) ? source.text : source.text.replace(/[\u2028\u2029]/g, lineEnd);
    return deliver(target, fromUnicode(encoding, text, target.maxLength, replacement));
  }

  decode(target: Descriptor, source: Descriptor): Conversion {
    return deliver(
      target,
      toUnicode(this.encodingOr(EPanicNullCharacterSetIdentifier2), source.bytes, target.maxLength),
    );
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

method(`${SELF}::TArrayOfAscendingIndices::AppendIndex(int)`, (indices: Descriptor, index: number) => {
  if (index > 0xffff || indices.length === indices.maxLength) return EAppendFailed;
  indices.append(String.fromCharCode(index));
  return EAppendSuccessful;
});

function setsIn(available: GuestObject): CharacterSet[] {
  const array = available.as(FixedArray);
  const ids = Array.from({ length: array.count }, (_, index) => array.guest.memory.readU32(array.at(index)));
  return ids.flatMap((wanted) => where(({ id }) => id === wanted) ?? []);
}

/** Of sets that are as likely, the last in the array. */
function detect(confidence: Ref<number>, result: Ref<number>, available: GuestObject, { bytes }: Descriptor): void {
  const sets = setsIn(available);
  const confidences = sets.map((set) => confidenceIn(set, bytes));
  confidence.value = Math.max(0, ...confidences);
  result.value = sets[confidences.lastIndexOf(confidence.value)]?.id ?? 0;
}

function assess(confidence: Ref<number>, wanted: number, available: GuestObject, { bytes }: Descriptor): void {
  const set = setsIn(available).find(({ id }) => id === wanted);
  confidence.value = set ? confidenceIn(set, bytes) : 0;
}

func(`${SELF}::AutoDetectCharacterSetL(int&, unsigned int&, ${SETS}, TDesC8 const&)`, detect);
func(`${SELF}::ConvertibleToCharacterSetL(int&, unsigned int, ${SETS}, TDesC8 const&)`, assess);
method(
  `${SELF}::AutoDetectCharSetL(int&, unsigned int&, ${SETS}, TDesC8 const&)`,
  (_converter: Converter, confidence: Ref<number>, result: Ref<number>, sets: GuestObject, sample: Descriptor) =>
    detect(confidence, result, sets, sample),
);
method(
  `${SELF}::ConvertibleToCharSetL(int&, unsigned int, ${SETS}, TDesC8 const&)`,
  (_converter: Converter, confidence: Ref<number>, id: number, sets: GuestObject, sample: Descriptor) =>
    assess(confidence, id, sets, sample),
);

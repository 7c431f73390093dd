// The converter's static functions, which convert by tables that the program brings.
import { declareExports, Des16, type Descriptor, type Guest, type Ref } from '../../abi/index.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { ConversionData, ELittleEndian, type Step } from './conversion-data.js';
import { CYCLES_PER_UNIT, EErrorIllFormedInput } from './converter.js';

const EInputConversionFlagAppend = 0x1_0000;
const EInputConversionFlagAllowTruncatedInputNotEvenPartlyConsumable = 0x2_0000;
const EInputConversionFlagStopAtFirstUnconvertibleCharacter = 0x4_0000;
const EOutputConversionFlagInputIsTruncated = 0x100_0000;

interface Job {
  readonly target: Descriptor;
  readonly source: Descriptor;
  readonly replacement: string;
  readonly flags: number;
  readonly outputFlags?: Ref<number>;
  step(at: number): Step;
  noteFailure(at: number): void;
}

/** Returns how much of the source is left, or an error. */
function convert(job: Job): number {
  const { target, source, replacement, flags, outputFlags } = job;
  let output = flags & EInputConversionFlagAppend ? target.text : '';
  let [at, isTruncated] = [0, false];
  if (outputFlags) outputFlags.value = 0;
  while (at < source.length) {
    const step = job.step(at);
    if (step === 'ill-formed') return EErrorIllFormedInput;
    isTruncated = step === 'truncated';
    if (step === 'truncated' || output.length + (step.output ?? replacement).length > target.maxLength) break;
    output += step.output ?? replacement;
    if (step.output === undefined) job.noteFailure(at);
    at += step.length;
    if (step.output === undefined && flags & EInputConversionFlagStopAtFirstUnconvertibleCharacter) break;
  }
  target.guest.charge(at * CYCLES_PER_UNIT);
  if (isTruncated && outputFlags) outputFlags.value = EOutputConversionFlagInputIsTruncated;
  if (isTruncated && at === 0 && !(flags & EInputConversionFlagAllowTruncatedInputNotEvenPartlyConsumable))
    return EErrorIllFormedInput;
  const left = source.length - at;
  target.setText(output);
  return left;
}

function toUnicode(
  data: ConversionData,
  order: number,
  target: Descriptor,
  source: Descriptor,
  count: Ref<number>,
  first: Ref<number>,
  outputFlags?: Ref<number>,
  flags = 0,
): number {
  const [{ bytes }, isBigEndian] = [source, data.isBigEndian(order)];
  [count.value, first.value] = [0, -1];
  return convert({
    target,
    source,
    flags,
    outputFlags,
    replacement: '\ufffd',
    step: (at) => data.decode(bytes, at, isBigEndian),
    noteFailure(at) {
      if (count.value++ === 0) first.value = at;
    },
  });
}

function fromUnicode(
  data: ConversionData,
  order: number,
  replacement: Descriptor,
  target: Descriptor,
  source: Descriptor,
  indices: Descriptor,
  outputFlags?: Ref<number>,
  flags = 0,
): number {
  const [{ text }, isBigEndian] = [source, data.isBigEndian(order)];
  // Unless the tables fix the order of bytes, the replacement is given with its low byte first.
  const isReversed = isBigEndian !== data.isBigEndian(ELittleEndian);
  return convert({
    target,
    source,
    flags,
    outputFlags,
    replacement: isReversed ? [...replacement.text].reverse().join('') : replacement.text,
    step: (at) => data.encode(text, at, isBigEndian),
    noteFailure(at) {
      if (at <= 0xffff && indices.length < indices.maxLength) indices.append(String.fromCharCode(at));
    },
  });
}

const SELF = 'CCnvCharacterSetConverter';
const { func, declarations } = declareExports({
  SCnvConversionData: ConversionData,
  'CCnvCharacterSetConverter::TArrayOfAscendingIndices': Des16,
});
export const ownTableExports = declarations;

const DATA = `SCnvConversionData const&, ${SELF}::TEndianness` as const;
const DECODE = `${SELF}::DoConvertToUnicode(${DATA}, TDes16&, TDesC8 const&, int&, int&` as const;
const ENCODE =
  `${SELF}::DoConvertFromUnicode(${DATA}, TDesC8 const&, TDes8&, TDesC16 const&, ${SELF}::TArrayOfAscendingIndices&` as const;

func(`${DECODE}, unsigned int&, unsigned int)`, toUnicode);
func(`${ENCODE}, unsigned int&, unsigned int)`, fromUnicode);
func(`${DECODE})`, (data, order, target, source, count, first) => toUnicode(data, order, target, source, count, first));
func(`${ENCODE})`, (data, order, replacement, target, source, indices) =>
  fromUnicode(data, order, replacement, target, source, indices),
);

const asciiOf = lazyState(ConversionData.ascii);

func(`${SELF}::AsciiConversionData()`, ({ runtime }: Guest) => asciiOf(runtime));

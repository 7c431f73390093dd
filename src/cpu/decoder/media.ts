// Decodes the media instructions of ARMv6.
import { PC } from '../cpu.js';
import { bit, bits, immediateShift, multiplyFields, registerFields } from './bits.js';
import { UNDEFINED, unlessWritingPc, type Fields, type Lanes } from './instruction.js';

export function decodeMedia(word: number): Fields {
  switch (bits(word, 24, 23)) {
    case 0b00:
      return unlessWritingPc(decodeParallel(word));
    case 0b01:
      return unlessWritingPc({ ...registerFields(word), ...decodePacking(word) });
    case 0b10:
      return decodeMultiply(word);
    default: {
      if (bits(word, 22, 20) !== 0 || bits(word, 7, 5) !== 0) return UNDEFINED;
      const registers = multiplyFields(word);
      return unlessWritingPc({ operation: 'usad8', ...registers, accumulates: registers.rn !== PC });
    }
  }
}

/** ADD16, ADDSUBX, SUBADDX, SUB16, ADD8, two gaps and SUB8. */
// prettier-ignore
const LANE_SIGNS: readonly (Lanes['signs'] | undefined)[] = [
  [1, 1], [-1, 1], [1, -1], [-1, -1], [1, 1, 1, 1], undefined, undefined, [-1, -1, -1, -1],
];

function decodeParallel(word: number): Fields {
  const signs = LANE_SIGNS[bits(word, 7, 5)];
  const result = ([undefined, 'wrapped', 'saturated', 'halved'] as const)[bits(word, 21, 20)];
  if (signs === undefined || result === undefined) return UNDEFINED;
  const rmHalf = signs[0] === signs[1] ? 0 : 16;
  return { operation: 'parallel', ...registerFields(word), lanes: { signs, result }, isSigned: !bit(word, 22), rmHalf };
}

function decodePacking(word: number): Fields {
  const group = bits(word, 22, 20);
  const kind = bits(word, 7, 5);
  const isSigned = !bit(word, 22);
  if (!bit(word, 5)) {
    const operand = immediateShift(bits(word, 6, 5), bits(word, 11, 7));
    if (group === 0) return { operation: bit(word, 6) ? 'pkhtb' : 'pkhbt', ...operand };
    if (!bit(word, 21)) return UNDEFINED;
    return { operation: isSigned ? 'ssat' : 'usat', width: bits(word, 20, 16) + Number(isSigned), ...operand };
  }
  if (kind === 0b011) {
    const operation = (['sxtb16', undefined, 'sxtb', 'sxth', 'uxtb16', undefined, 'uxtb', 'uxth'] as const)[group];
    if (operation === undefined) return UNDEFINED;
    return { operation, immediate: bits(word, 11, 10) * 8, accumulates: bits(word, 19, 16) !== PC };
  }
  if (kind === 0b001 && bits(word, 21, 20) === 0b10) {
    return { operation: isSigned ? 'ssat16' : 'usat16', width: bits(word, 19, 16) + Number(isSigned) };
  }
  if (kind === 0b001 && group === 0b011) return { operation: 'rev' };
  if (kind !== 0b101) return UNDEFINED;
  if (group === 0b000) return { operation: 'sel' };
  if (group === 0b011) return { operation: 'rev16' };
  return group === 0b111 ? { operation: 'revsh' } : UNDEFINED;
}

function decodeMultiply(word: number): Fields {
  const registers = multiplyFields(word);
  const common = { ...registers, accumulates: registers.rn !== PC, negatesProduct: bit(word, 6) };
  const group = bits(word, 22, 20);
  if (group === 0b101 && bit(word, 7) === bit(word, 6)) {
    return unlessWritingPc({ operation: 'smmla', ...common, rounds: bit(word, 5) });
  }
  if ((group !== 0b000 && group !== 0b100) || bit(word, 7)) return UNDEFINED;
  const isLong = bit(word, 22);
  return unlessWritingPc({ operation: isLong ? 'smlald' : 'smlad', ...common, rsHalf: bit(word, 5) ? 16 : 0 }, isLong);
}

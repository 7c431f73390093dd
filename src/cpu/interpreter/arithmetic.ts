// Executes the saturating arithmetic and CLZ of ARMv5TE.
import type { ArithmeticOperation } from '../decoder/instruction.js';
import { SATURATED, STATUS, type State } from '../state.js';
import type { Handlers } from './steps.js';

/** Clamps the value, and notes in Q if that changed it. */
export function saturate({ words }: State, value: number, lowest = -0x8000_0000, highest = 0x7fff_ffff): number {
  if (value >= lowest && value <= highest) return value;
  words[STATUS] |= SATURATED;
  return value < lowest ? lowest : highest;
}

// prettier-ignore
export const ARITHMETIC: Handlers<ArithmeticOperation> = {
  clz(s, i) { s.words[i.rd] = Math.clz32(s.words[i.rm]); },
  qadd(s, i) { s.words[i.rd] = saturate(s, s.words[i.rm] + s.words[i.rn]); },
  qsub(s, i) { s.words[i.rd] = saturate(s, s.words[i.rm] - s.words[i.rn]); },
  qdadd(s, i) { s.words[i.rd] = saturate(s, s.words[i.rm] + saturate(s, 2 * s.words[i.rn])); },
  qdsub(s, i) { s.words[i.rd] = saturate(s, s.words[i.rm] - saturate(s, 2 * s.words[i.rn])); },
};

// Decodes the ARM loads and stores.
import { LR, PC } from '../cpu.js';
import { bit, bits, registerFields, registerList } from './bits.js';
import { UNDEFINED, unlessWritingPc, type Fields, type Flow, type Operation } from './instruction.js';

/** Loading PC changes instruction set from ARMv5 on. */
function loadedPcFlow(architecture: number): Flow {
  return architecture >= 5 ? 'exchange' : 'computed';
}

function transfer(operation: Operation, word: number, offset: Fields): Fields {
  const registers = registerFields(word);
  const preIndexed = bit(word, 24);
  const writesBack = !preIndexed || bit(word, 21);
  if (writesBack && registers.rn === PC) return UNDEFINED;
  return { operation, ...registers, ...offset, preIndexed, writesBack, subtractsOffset: !bit(word, 23) };
}

export function decodeTransfer(word: number, offset: Fields, architecture: number): Fields {
  const isByte = bit(word, 22);
  if (!bit(word, 20)) return transfer(isByte ? 'strb' : 'str', word, offset);
  const load = transfer(isByte ? 'ldrb' : 'ldr', word, offset);
  if (load.rd !== PC) return load;
  return isByte ? UNDEFINED : { ...load, flow: loadedPcFlow(architecture) };
}

/** Halfwords, signed bytes and doublewords. */
export function decodeExtraTransfer(word: number, architecture: number): Fields {
  const operations = bit(word, 20) ? (['ldrh', 'ldrsb', 'ldrsh'] as const) : (['strh', 'ldrd', 'strd'] as const);
  const operation = operations[bits(word, 6, 5) - 1];
  const { rd } = registerFields(word);
  const isPair = operation === 'ldrd' || operation === 'strd';
  if (rd === PC || (isPair && (architecture < 5 || rd % 2 === 1 || rd === LR))) return UNDEFINED;
  const immediate = (bits(word, 11, 8) << 4) | bits(word, 3, 0);
  return transfer(operation, word, bit(word, 22) ? { immediate } : { operand: 'register' });
}

export function decodeSwap(word: number, architecture: number): Fields {
  const operations = ['swp', 'swpb', 'strex', 'ldrex'] as const;
  const operation = operations[[0b0000, 0b0100, 0b1000, 0b1001].indexOf(bits(word, 23, 20))];
  if (operation === undefined || (bit(word, 23) && architecture < 6)) return UNDEFINED;
  return unlessWritingPc({ operation, ...registerFields(word) });
}

/** `immediate` is the offset of the lowest word from `rn`. */
export function blockTransfer(
  operation: 'ldm' | 'stm',
  mask: number,
  addressing: { rn: number; preIndexed: boolean; subtractsOffset: boolean; writesBack: boolean },
  architecture: number,
): Fields {
  const list = registerList(mask);
  if (list.length === 0 || addressing.rn === PC) return UNDEFINED;
  const { preIndexed, subtractsOffset } = addressing;
  const stride = (subtractsOffset ? -4 : 4) * list.length;
  const immediate = Math.min(stride, 0) + (preIndexed === subtractsOffset ? 0 : 4);
  const flow = operation === 'ldm' && bit(mask, PC) ? loadedPcFlow(architecture) : 'next';
  return { operation, list, immediate, stride, flow, ...addressing };
}

export function decodeBlockTransfer(word: number, architecture: number): Fields {
  const isPrivileged = bit(word, 22);
  if (isPrivileged) return UNDEFINED;
  const addressing = {
    rn: bits(word, 19, 16),
    preIndexed: bit(word, 24),
    subtractsOffset: !bit(word, 23),
    writesBack: bit(word, 21),
  };
  return blockTransfer(bit(word, 20) ? 'ldm' : 'stm', bits(word, 15, 0), addressing, architecture);
}

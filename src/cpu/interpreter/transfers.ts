// Executes the loads and stores. Each makes its access before it changes a register, so a fault changes nothing.
import type { Instruction, TransferOperation } from '../decoder/instruction.js';
import { NO_RESERVATION, type State } from '../state.js';
import { loadByte, loadHalf, loadWord, readable, storeByte, storeHalf, storeWord, writable } from './access.js';
import { operand } from './shifter.js';
import type { Handlers } from './steps.js';

function indexed(state: State, instruction: Instruction): number {
  const offset = operand(state, instruction);
  const base = state.words[instruction.rn];
  return instruction.subtractsOffset ? (base - offset) | 0 : (base + offset) | 0;
}

function address(state: State, instruction: Instruction): number {
  return instruction.preIndexed ? indexed(state, instruction) : state.words[instruction.rn];
}

function writeBack(state: State, instruction: Instruction): void {
  if (instruction.writesBack) state.words[instruction.rn] = indexed(state, instruction);
}

/** A load into the base register wins over the write-back. */
function finishLoad(state: State, instruction: Instruction, value: number): void {
  writeBack(state, instruction);
  state.words[instruction.rd] = value;
}

function blockStart({ words }: State, { rn, immediate }: Instruction): number {
  return (words[rn] + immediate) | 0;
}

function writeBackBlock({ words }: State, { writesBack, rn, stride }: Instruction): void {
  if (writesBack) words[rn] += stride;
}

export const TRANSFERS: Handlers<TransferOperation> = {
  ldr: (s, i) => finishLoad(s, i, loadWord(s, address(s, i))),
  ldrb: (s, i) => finishLoad(s, i, loadByte(s, address(s, i))),
  ldrh: (s, i) => finishLoad(s, i, loadHalf(s, address(s, i))),
  ldrsb: (s, i) => finishLoad(s, i, (loadByte(s, address(s, i)) << 24) >> 24),
  ldrsh: (s, i) => finishLoad(s, i, (loadHalf(s, address(s, i)) << 16) >> 16),
  ldrd(s, i) {
    const start = readable(s, address(s, i), 8, 4);
    finishLoad(s, i, s.view.getInt32(start, true));
    s.words[i.rd + 1] = s.view.getInt32(start + 4, true);
  },
  str(s, i) {
    storeWord(s, address(s, i), s.words[i.rd]);
    writeBack(s, i);
  },
  strb(s, i) {
    storeByte(s, address(s, i), s.words[i.rd]);
    writeBack(s, i);
  },
  strh(s, i) {
    storeHalf(s, address(s, i), s.words[i.rd]);
    writeBack(s, i);
  },
  strd(s, i) {
    const start = writable(s, address(s, i), 8, 4);
    s.view.setInt32(start, s.words[i.rd], true);
    s.view.setInt32(start + 4, s.words[i.rd + 1], true);
    writeBack(s, i);
  },
  ldm(s, i) {
    const { list } = i;
    const start = readable(s, blockStart(s, i), 4 * list.length, 4);
    writeBackBlock(s, i);
    for (let index = 0; index < list.length; index++) s.words[list[index]] = s.view.getInt32(start + 4 * index, true);
  },
  stm(s, i) {
    const { list } = i;
    const start = writable(s, blockStart(s, i), 4 * list.length, 4);
    for (let index = 0; index < list.length; index++) s.view.setInt32(start + 4 * index, s.words[list[index]], true);
    writeBackBlock(s, i);
  },
  ldrex(s, i) {
    const reserved = s.words[i.rn];
    s.words[i.rd] = loadWord(s, reserved);
    s.reservation = reserved;
  },
  strex(s, i) {
    const isReserved = s.reservation === writable(s, s.words[i.rn], 4, 4);
    if (isReserved) storeWord(s, s.words[i.rn], s.words[i.rm]);
    s.words[i.rd] = isReserved ? 0 : 1;
    s.reservation = NO_RESERVATION;
  },
  swp(s, i) {
    const old = loadWord(s, s.words[i.rn]);
    storeWord(s, s.words[i.rn], s.words[i.rm]);
    s.words[i.rd] = old;
  },
  swpb(s, i) {
    const old = loadByte(s, s.words[i.rn]);
    storeByte(s, s.words[i.rn], s.words[i.rm]);
    s.words[i.rd] = old;
  },
};

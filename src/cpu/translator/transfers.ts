// Translates the loads and stores.
import type { Instruction } from '../decoder/instruction.js';
import { checkAddress, checkOffset, moveBase, plus, type Access } from './access.js';
import type { Emitter, Emitters } from './instructions.js';
import { LOCAL } from './layout.js';
import type { Path } from './path.js';
import { isImmediate, operand } from './shifter.js';
import { get, i32, set, type Code, type Load, type Store } from './wasm.js';

const ADDRESS = get(LOCAL.address);

export function signedOffset({ subtractsOffset, immediate }: Instruction): number {
  return subtractsOffset ? -immediate : immediate;
}

function indexed(path: Path, instruction: Instruction): Code {
  return i32[instruction.subtractsOffset ? 'sub' : 'add'](path.read(instruction.rn), operand(path, instruction));
}

/** Leaves the checked address in its local. */
function prepare(path: Path, instruction: Instruction, access: Access): void {
  const { rn, preIndexed } = instruction;
  if (preIndexed && !isImmediate(instruction)) {
    path.emit(set(LOCAL.address, indexed(path, instruction)));
    checkAddress(path, ADDRESS, access);
  } else {
    prepareAtOffset(path, rn, preIndexed ? signedOffset(instruction) : 0, access);
  }
}

function prepareAtOffset(path: Path, register: number, offset: number, access: Access): void {
  checkOffset(path, register, offset, access);
  path.emit(set(LOCAL.address, plus(path.read(register), offset)));
}

function writeBack(path: Path, instruction: Instruction): void {
  if (!instruction.writesBack) return;
  if (isImmediate(instruction)) moveBase(path, instruction.rn, signedOffset(instruction));
  else path.write(instruction.rn, indexed(path, instruction));
}

const loading =
  (load: Load, size: number, count = 1): Emitter =>
  (path, instruction) => {
    prepare(path, instruction, { size: size * count, alignment: size, writes: false });
    writeBack(path, instruction);
    for (let index = 0; index < count; index++) path.write(instruction.rd + index, load(ADDRESS, size * index));
  };

const storing =
  (store: Store, size: number, count = 1): Emitter =>
  (path, instruction) => {
    prepare(path, instruction, { size: size * count, alignment: size, writes: true });
    for (let index = 0; index < count; index++)
      path.emit(store(ADDRESS, path.read(instruction.rd + index), size * index));
    writeBack(path, instruction);
  };

const swapping =
  (load: Load, store: Store, size: number): Emitter =>
  (path, { rd, rn, rm }) => {
    prepareAtOffset(path, rn, 0, { size, alignment: size, writes: true });
    path.emit(set(LOCAL.value, load(ADDRESS)), store(ADDRESS, path.read(rm)));
    path.write(rd, get(LOCAL.value));
  };

export const TRANSFERS: Emitters = {
  ldr: loading(i32.load, 4),
  ldrb: loading(i32.load8U, 1),
  ldrh: loading(i32.load16U, 2),
  ldrsb: loading(i32.load8S, 1),
  ldrsh: loading(i32.load16S, 2),
  ldrd: loading(i32.load, 4, 2),
  str: storing(i32.store, 4),
  strb: storing(i32.store8, 1),
  strh: storing(i32.store16, 2),
  strd: storing(i32.store, 4, 2),
  swp: swapping(i32.load, i32.store, 4),
  swpb: swapping(i32.load8U, i32.store8, 1),
  ldm(path, { rn, immediate, list, writesBack, stride }) {
    prepareAtOffset(path, rn, immediate, { size: 4 * list.length, alignment: 4, writes: false });
    if (writesBack) moveBase(path, rn, stride);
    list.forEach((register, index) => path.write(register, i32.load(ADDRESS, 4 * index)));
  },
  stm(path, { rn, immediate, list, writesBack, stride }) {
    prepareAtOffset(path, rn, immediate, { size: 4 * list.length, alignment: 4, writes: true });
    list.forEach((register, index) => path.emit(i32.store(ADDRESS, path.read(register), 4 * index)));
    if (writesBack) moveBase(path, rn, stride);
  },
};

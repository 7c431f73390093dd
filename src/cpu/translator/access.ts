// The permission checks of translated loads and stores. Whatever is refused here, the interpreter does or faults on.
import { PC, SP } from '../cpu.js';
import { PAGE_SHIFT, PAGE_SIZE, READ, WRITE } from '../memory.js';
import type { Path } from './path.js';
import { i32, int, type Code } from './wasm.js';

export interface Access {
  readonly size: number;
  readonly alignment: number;
  readonly writes: boolean;
}

/** Offsets from a base that one check covers. It grows as later accesses join it, until the code is assembled. */
interface Span {
  start: number;
  end: number;
  /** `start` must be a multiple of this. */
  alignment: number;
  writes: boolean;
}

export interface CheckedBase {
  readonly span: Span;
  /** What has been added to the register since the check. */
  readonly moved: number;
  /** Whether every path from the check gets here, so that a wider check cannot fail needlessly. */
  readonly isCertain: boolean;
}

export function plus(value: Code, offset: number): Code {
  return offset === 0 ? value : i32.add(value, int(offset));
}

/** The rotation moves misaligned bits above the page number, into zeroes that lie after the permission table. */
function permission(address: Code, alignment: number): Code {
  if (alignment === 1) return i32.load8U(i32.shrU(address, int(PAGE_SHIFT)));
  return i32.load8U(i32.rotr(i32.and(address, int(-PAGE_SIZE | (alignment - 1))), int(PAGE_SHIFT)));
}

/**
 * A store to an executable page is refused too, because it may change decoded code. No test is a comparison for
 * equality, which V8 would invert, so that the usual case became a taken jump.
 */
function isRefused(base: Code, { start, end, alignment, writes }: Span): Code {
  const permissions = [permission(plus(base, start), alignment)];
  if (end - start > alignment) permissions.push(permission(plus(base, end - 1), 1));
  if (writes) return permissions.map((found) => i32.xor(found, int(READ | WRITE))).reduce(i32.or);
  return i32.ltS(permissions.reduce(i32.and), int(READ));
}

export function checkAddress(path: Path, address: Code, { size, alignment, writes }: Access): void {
  path.interpretIf(isRefused(address, { start: 0, end: size, alignment, writes }));
}

/** Checks an access at a fixed offset from a register, if it can by widening an earlier check. */
export function checkOffset(path: Path, register: number, offset: number, access: Access): void {
  const known = path.checked[register];
  // The stack is all mapped, so checking more of it than a path uses does no harm.
  const mayWiden = register === SP || (known?.isCertain === true && path.outer === undefined);
  if (known && absorb(known.span, offset + known.moved, access, mayWiden)) return;
  const span = { start: offset, end: offset + access.size, alignment: access.alignment, writes: access.writes };
  const base = path.read(register);
  path.interpretIf(() => isRefused(base, span));
  if (register !== PC) path.checked[register] = { span, moved: 0, isCertain: true };
}

function absorb(span: Span, offset: number, { size, alignment, writes }: Access, mayWiden: boolean): boolean {
  if (alignment > span.alignment || (offset - span.start) % alignment !== 0) return false;
  const start = Math.min(span.start, span.start + ((offset - span.start) & -span.alignment));
  const end = Math.max(span.end, offset + size);
  const widens = start < span.start || end > span.end || (writes && !span.writes);
  if (widens && (!mayWiden || end - start > PAGE_SIZE)) return false;
  Object.assign(span, { start, end, writes: writes || span.writes });
  return true;
}

/** Adds a constant to a register, keeping what is known of the addresses around it. */
export function moveBase(path: Path, register: number, offset: number): void {
  const known = path.checked[register];
  path.write(register, plus(path.read(register), offset));
  if (known && !path.predicate) path.checked[register] = { ...known, moved: known.moved + offset };
}

/** Call it where the path may branch away. */
export function endCertainty(path: Path): void {
  path.checked = path.checked.map((known) => known && { ...known, isCertain: false });
}

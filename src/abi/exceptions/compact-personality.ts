// ARM's own three table formats, which its compiler uses for every function and GCC for those without handlers.
import { PC, SP } from '../../cpu/cpu.js';
import { TypeInfo } from '../rtti.js';
import { exceptionsOf, type GuestException } from './exception.js';
import { endOfInstructions, unwindFrame } from './unwind-instructions.js';

/** What a personality routine is asked to do. */
export const SEARCH = 0;
export const START_UNWINDING = 1;
export const RESUME_UNWINDING = 2;

/** What it answers. */
export const HANDLER_FOUND = 6;
export const INSTALL_CONTEXT = 7;
export const CONTINUE_UNWIND = 8;
const FAILURE = 9;

const CATCH_ALL = -1;
const CATCH_ALL_AND_TERMINATE = -2;
const WIDE_MODEL = 2;

interface Scope {
  readonly kind: 'cleanup' | 'catch' | 'specification';
  /** Whether the call that threw is inside it. */
  readonly isActive: boolean;
  /** The address of what follows the scope's range. */
  readonly body: number;
  readonly end: number;
}

function readScope({ guest: { memory }, entry, registers }: GuestException, address: number): Scope | undefined {
  const isWide = 'compactModel' in entry!.personality && entry!.personality.compactModel === WIDE_MODEL;
  const read = (index: number): number =>
    isWide ? memory.readU32(address + index * 4) : memory.readU16(address + index * 2);
  const length = read(0);
  if (length === 0) return undefined;
  const offset = read(1);
  const start = entry!.functionStart + (offset & ~1);
  const isActive = registers[PC] >= start && registers[PC] < start + (length & ~1);
  const body = address + (isWide ? 8 : 4);
  if (length & 1) return { kind: 'catch', isActive, body, end: body + 8 };
  if (!(offset & 1)) return { kind: 'cleanup', isActive, body, end: body + 4 };
  // The top bit of the count says that a landing pad follows the types.
  const count = memory.readI32(body);
  return { kind: 'specification', isActive, body, end: body + 4 + (count & 0x7fff_ffff) * 4 + (count < 0 ? 4 : 0) };
}

function typeAt(exception: GuestException, place: number): TypeInfo {
  return new TypeInfo(exception.guest, exception.entry!.resolveType(place));
}

function searchCatch(exception: GuestException, { body }: Scope): number | undefined {
  const { guest, block } = exception;
  const type = guest.memory.readI32(body + 4);
  if (type === CATCH_ALL_AND_TERMINATE) return FAILURE;
  const match =
    type === CATCH_ALL ? { value: exception.object, isPointer: false } : exception.match(typeAt(exception, body + 4));
  if (!match) return undefined;
  block.handlerStack = exception.registers[SP];
  block.handlerPointer = match.value;
  block.handlerObject = match.isPointer
    ? block.address + guest.layouts.offsetOf('_Unwind_Control_Block', 'barrier_cache_pointer')
    : match.value;
  exception.handlerDescriptor = body;
  return HANDLER_FOUND;
}

/** An exception that a function's specification forbids ends the program. */
function searchSpecification(exception: GuestException, { body }: Scope): number | undefined {
  const count = exception.guest.memory.readI32(body) & 0x7fff_ffff;
  for (let index = 1; index <= count; index++) {
    if (exception.match(typeAt(exception, body + index * 4))) return undefined;
  }
  return FAILURE;
}

function enterScope(exception: GuestException, scope: Scope): number | undefined {
  const { registers, block } = exception;
  if (scope.kind === 'cleanup') {
    exception.nextDescriptor = scope.end;
    exceptionsOf(exception.guest).inCleanup.push(exception);
  } else if (block.handlerStack === registers[SP] && exception.handlerDescriptor === scope.body) {
    registers[0] = block.address;
  } else return undefined;
  registers[PC] = exception.entry!.resolve(scope.body);
  return INSTALL_CONTEXT;
}

function visit(exception: GuestException, state: number, scope: Scope): number | undefined {
  if (state !== SEARCH) return enterScope(exception, scope);
  if (scope.kind === 'catch') return searchCatch(exception, scope);
  return scope.kind === 'specification' ? searchSpecification(exception, scope) : undefined;
}

export function runCompactPersonality(exception: GuestException, state: number): number {
  const { memory } = exception.guest;
  const entry = exception.entry!;
  if (!entry.isInline) {
    const first = state === RESUME_UNWINDING ? exception.nextDescriptor : endOfInstructions(memory, entry);
    for (let scope = readScope(exception, first); scope; scope = readScope(exception, scope.end)) {
      const answer = scope.isActive ? visit(exception, state, scope) : undefined;
      if (answer !== undefined) return answer;
    }
  }
  return unwindFrame(memory, entry, exception.registers) ? CONTINUE_UNWIND : FAILURE;
}

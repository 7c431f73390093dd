// Keeps a program's objects within a limit. The host collects the garbage, but that must not show, so this counts
// what is allocated and, when that could be too much, adds up what can still be reached.
//
// Local variables are hidden in the host's generators. But only a loop or a recursion can allocate without end, so a
// loop that outlasts a period shows its variables, and each frame keeps its newest array. What is missed counts as
// garbage: the total can be too low, and no object is ever lost by it.
import type { Exit } from '../kernel/exit.js';
import type { JavaClass } from './java-class.js';
import type { JavaThread } from './java-thread.js';
import type { Jvm } from './jvm.js';
import { arrayBytes, fieldsOf, HEAP_BYTES, isArray, type JavaObject, outOfMemory } from './objects.js';

/** A period ends when this much has been allocated. */
const PERIOD_BYTES = HEAP_BYTES / 8;
/** A program that catches the error and allocates on is ended at this size. */
const FATAL_BYTES = HEAP_BYTES * 1.5;
/** More than on a phone, since even an empty array takes several times this on the host. */
export const ARRAY_BYTES = 48;
export const CHARACTER_BYTES = 2;
const TRACE_FRAME_BYTES = 16;

/** Java code cannot catch it. */
export class HeapExhausted {
  readonly exit: Exit = {
    type: 'panic',
    reason: 1,
    exception: 'java.lang.OutOfMemoryError',
    detail: 'java.lang.OutOfMemoryError, which is final: it caught the earlier ones and went on filling the heap',
  };
}

/** What native methods keep is a text, a stack trace, or anything that knows its `heapBytes`. */
function hostBytes(host: unknown): number {
  if (typeof host === 'string') return host.length * CHARACTER_BYTES;
  if (Array.isArray(host)) return host.length * TRACE_FRAME_BYTES;
  return (host as { heapBytes?: number } | undefined)?.heapBytes ?? 0;
}

export function bytesOf(object: JavaObject): number {
  if (isArray(object)) return ARRAY_BYTES + arrayBytes(object.javaClass, object.data.length);
  return object.javaClass.instanceBytes + hostBytes(object.host);
}

function staticsOf({ fields }: JavaClass): unknown[] {
  return fields.map(({ value }) => value);
}

function reachableBytes(roots: readonly unknown[]): number {
  const found = new Set<JavaObject>();
  const reach = (value: unknown): void => void (typeof value === 'object' && value && found.add(value as JavaObject));
  roots.forEach(reach);
  let total = 0;
  for (const object of found) {
    total += bytesOf(object);
    if (!isArray(object)) for (const { key } of object.javaClass.instanceFields) reach(fieldsOf(object)[key]);
    else if (Array.isArray(object.data)) for (const element of object.data) reach(element);
  }
  return total;
}

export class Heap {
  /** A loop that sees this change puts its variables in `loopVariables`. */
  period = 0;
  loopVariables: (JavaObject | null)[] = [];
  private leftOfPeriod = PERIOD_BYTES;
  /** What could last be reached, and all that has been allocated since. */
  private mostInUse = 0;

  constructor(private readonly vm: Jvm) {}

  /** It may throw `OutOfMemoryError`. */
  claim(thread: JavaThread, bytes: number): void {
    if ((this.leftOfPeriod -= bytes) < 0 && thread.libraryInitialisers === 0) this.endPeriod(bytes);
  }

  private endPeriod(wanted: number): void {
    this.mostInUse += PERIOD_BYTES - this.leftOfPeriod;
    if (this.mostInUse > HEAP_BYTES) this.mostInUse = reachableBytes(this.roots()) + wanted;
    this.period++;
    this.loopVariables = [];
    this.leftOfPeriod = PERIOD_BYTES;
    if (this.mostInUse - wanted > FATAL_BYTES) throw new HeapExhausted();
    if (this.mostInUse <= HEAP_BYTES) return;
    // The program may let go of them to make room.
    for (const thread of this.vm.threads) thread.newestArrays.length = 0;
    throw outOfMemory();
  }

  private roots(): unknown[] {
    const { classes, threads, interned } = this.vm;
    return [
      ...this.loopVariables,
      ...interned.values(),
      ...classes.all.flatMap(staticsOf),
      ...[...threads].flatMap(({ object, newestArrays, depth }) => [object, ...newestArrays.slice(0, depth)]),
    ];
  }
}

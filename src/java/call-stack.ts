// What a Java thread is in the middle of. Translated code keeps this up to date, for stack traces and handlers.
import type { Backtrace } from '../kernel/backtrace.js';
import type { JavaMethod } from './java-method.js';
import type { JavaObject } from './objects.js';

export interface JavaFrame {
  readonly method: JavaMethod;
  readonly pc: number;
}

/** A call that goes much deeper than this throws `StackOverflowError`. */
export const MAX_DEPTH = 16_384;
/** How much deeper the initialisers of the class library may go. */
export const RESERVE_DEPTH = 256;
/** This many Java frames at most are on the host's stack at once. */
export const SEGMENT_DEPTH = 128;

const MAX_TRACE_FRAMES = 1024;

export class CallStack {
  depth = 0;
  readonly methods: JavaMethod[] = [];
  /** For each frame, the last instruction that could throw. */
  readonly pcs = new Uint16Array(MAX_DEPTH + RESERVE_DEPTH + 2 * SEGMENT_DEPTH);
  /** For each frame, the last array that it made, which `Heap` takes to be in use. */
  readonly newestArrays: JavaObject[] = [];

  /** Innermost first. */
  trace(): JavaFrame[] {
    return Array.from({ length: Math.min(this.depth, MAX_TRACE_FRAMES) }, (_, index) => ({
      method: this.methods[this.depth - 1 - index],
      pc: this.pcs[this.depth - 1 - index],
    }));
  }
}

/** Leaves out the frames with which our library starts every thread. */
export function visibleFrames(trace: readonly JavaFrame[]): JavaFrame[] {
  return trace.filter(({ method }) => method.owner.name !== 'java/lang/ThreadStart');
}

export function backtraceOf(trace: readonly JavaFrame[]): Backtrace {
  return visibleFrames(trace).map(({ method, pc }) => ({
    kind: 'system',
    module: method.owner.origin.name,
    name: method.placeAt(pc),
  }));
}

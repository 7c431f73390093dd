// The cleanup stack: what to destroy if a leave passes, in one level per TRAP.
import { hex } from '../kernel/backtrace.js';
import { Panic } from '../kernel/failures.js';
import type { GuestObject } from './guest-object.js';
import type { Guest } from './guest.js';
import { completed, type Task } from './task.js';

const EClnPopAcrossLevels = 63;
const EClnPopUnderflow = 64;
const EClnLevelUnderflow = 65;
const EClnPushAtLevelZero = 66;
export const EClnNoCleanupOperation = 67;
export const EClnNoTrapHandlerInstalled = 69;
const EClnPopCountNegative = 70;
const EClnLevelNotEmpty = 71;
const EClnCheckFailed = 90;
const EClnStackModified = 105;

export function cbasePanic(reason: number, detail: string): Panic {
  return new Panic('E32USER-CBase', reason, detail);
}

interface Item {
  readonly pointer: number;
  readonly destroy: () => Task | void;
}

export class CleanupStack {
  private readonly levels: Item[][] = [];

  constructor(
    private readonly guest: Guest,
    /** The guest's `TTrapHandler`, by which TRAP names this stack. */
    readonly handlerAddress: number,
  ) {}

  get depth(): number {
    return this.levels.length;
  }

  /** A `CBase` object, to be deleted. */
  push<View extends GuestObject>(object: View): View {
    this.pushAction(object.address, () => this.guest.delete(object));
    return object;
  }

  /** A heap cell, such as an `HBufC`, to be freed. */
  pushCell(address: number): number {
    this.pushAction(address, () => this.guest.heap.free(address));
    return address;
  }

  pushAction(pointer: number, destroy: () => Task | void): void {
    const level = this.levels.at(-1);
    if (!level) throw cbasePanic(EClnPushAtLevelZero, 'a push onto the cleanup stack outside any TRAP');
    level.push({ pointer, destroy });
  }

  pop(count = 1): void {
    this.checkCount(count);
    this.levels.at(-1)?.splice(-count, count);
  }

  /** Pops what an `LC` function pushed, to give the `L` form of it. */
  popped<View extends GuestObject>(object: View): View {
    this.pop();
    return object;
  }

  *popAndDestroy(count = 1): Task {
    this.checkCount(count);
    const level = this.levels[this.depth - 1];
    for (let left = count; left > 0; left--) {
      const item = level.pop()!;
      const { length } = level;
      yield* completed(item.destroy());
      if (level.length !== length) throw cbasePanic(EClnStackModified, 'a cleanup operation changed the cleanup stack');
    }
  }

  check(pointer: number): void {
    if (this.levels.at(-1)?.at(-1)?.pointer !== pointer) {
      throw cbasePanic(EClnCheckFailed, `${hex(pointer)} is not on top of the cleanup stack`);
    }
  }

  enterLevel(): void {
    this.levels.push([]);
  }

  /** The end of a TRAP that did not leave. */
  exitLevel(): void {
    const left = this.levels.pop()?.length;
    if (left !== 0) throw cbasePanic(EClnLevelNotEmpty, `a TRAP ended with ${left} on the cleanup stack`);
  }

  /** Ends a level, and forgets what is still on it. */
  dropLevel(): void {
    if (!this.levels.pop()) throw cbasePanic(EClnLevelUnderflow, 'a pop of a level when there is none');
  }

  /** The start of a leave. */
  *destroyLevel(): Task {
    const level = this.levels.at(-1);
    if (!level) throw cbasePanic(EClnLevelUnderflow, 'a leave outside any TRAP');
    for (let item = level.pop(); item; item = level.pop()) yield* completed(item.destroy());
    this.levels.pop();
  }

  private checkCount(count: number): void {
    if (count < 0) throw cbasePanic(EClnPopCountNegative, `a pop of ${count} items`);
    const available = this.levels.at(-1)?.length ?? 0;
    if (count <= available) return;
    // A phone keeps one marker below each run of levels, and counts it when it looks for an underflow.
    const stored = this.levels.reduce(
      (sum, level, index) => sum + level.length + (index === 0 || this.levels[index - 1].length > 0 ? 1 : 0),
      0,
    );
    throw cbasePanic(
      count > stored ? EClnPopUnderflow : EClnPopAcrossLevels,
      `a pop of ${count} when this TRAP has pushed ${available}`,
    );
  }
}

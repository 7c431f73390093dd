// For specs: an observer whose virtual functions are host code, and a scheduler to call it from.
import { completed, type Guest, GuestObject, type Task } from '../abi/index.js';
import type { CallExport } from './test-guest.js';

export interface Observed {
  readonly observer: GuestObject;
  /** Runs the scheduler until that member has been called, and gives its first three arguments as words. */
  until(member: string): Task<number[]>;
  /** The members called so far. */
  readonly calls: string[];
}

/** `onCall` gets each member that is called, and its first three arguments as words. Every function returns 1. */
export function hostObserver(
  guest: Guest,
  className: string,
  onCall: (member: string, words: number[]) => Task<unknown> | void,
): GuestObject {
  const { area } = guest.runtime;
  const slots = guest.layouts.of(className).vtables.get(0)!;
  const observer = new GuestObject(guest, guest.allocL((1 + slots.length) * 4));
  guest.memory.write32(observer.address, observer.address + 4 - guest.layouts.firstSlotOffset);
  slots.forEach(({ name }, index) => {
    const member = name.slice(className.length + 2, name.indexOf('('));
    const stub = area.stubFor({ dll: 'test', name });
    guest.memory.write32(observer.address + 4 + index * 4, stub);
    area.stubAt(stub)!.run = function* () {
      yield* completed(onCall(member, [...guest.registers.subarray(1, 4)]));
      guest.registers[0] = 1;
    };
  });
  return observer;
}

/** Installs a scheduler. */
export function* observe(guest: Guest, call: CallExport, className: string): Task<Observed> {
  const scheduler = guest.allocL(guest.layouts.of('CActiveScheduler').size);
  yield* call('CActiveScheduler::CActiveScheduler()', scheduler);
  yield* call('CActiveScheduler::Install(CActiveScheduler*)', scheduler);
  const calls: string[] = [];
  let [awaited, words] = ['', [0]];
  const observer = hostObserver(guest, className, function* (member, given) {
    calls.push(member);
    words = given;
    if (member === awaited) yield* call('CActiveScheduler::Stop()');
  });
  return {
    observer,
    calls,
    *until(member) {
      awaited = member;
      yield* call('CActiveScheduler::Start()');
      awaited = '';
      awaited = '';
      return words;
    },
  };
}

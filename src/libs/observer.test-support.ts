// For specs: an observer whose virtual functions are host code, and a scheduler to call it from.
import { type Guest, GuestObject, type Task } from '../abi/index.js';
import type { CallExport } from './test-guest.js';

export interface Observed {
  readonly observer: GuestObject;
  /** Runs the scheduler until that member has been called, and gives its first three arguments as words. */
  until(member: string): Task<number[]>;
  /** The members called so far. */
  readonly calls: string[];
}

/** Installs a scheduler. Every function of the observer returns 1. */
export function* observe(guest: Guest, call: CallExport, className: string): Task<Observed> {
  const scheduler = guest.allocL(guest.layouts.of('CActiveScheduler').size);
  yield* call('CActiveScheduler::CActiveScheduler()', scheduler);
  yield* call('CActiveScheduler::Install(CActiveScheduler*)', scheduler);
  const { area } = guest.runtime;
  const slots = guest.layouts.of(className).vtables.get(0)!;
  const observer = new GuestObject(guest, guest.allocL((1 + slots.length) * 4));
  const calls: string[] = [];
  let [awaited, words] = ['', [0]];
  guest.memory.write32(observer.address, observer.address + 4 - guest.layouts.firstSlotOffset);
  slots.forEach(({ name }, index) => {
    const member = name.slice(className.length + 2, name.indexOf('('));
    const stub = area.stubFor({ dll: 'test', name });
    guest.memory.write32(observer.address + 4 + index * 4, stub);
    area.stubAt(stub)!.run = function* () {
      calls.push(member);
      words = [...guest.registers.subarray(1, 4)];
      if (member === awaited) yield* call('CActiveScheduler::Stop()');
      guest.registers[0] = 1;
    };
  });
  return {
    observer,
    calls,
    *until(member) {
      awaited = member;
      yield* call('CActiveScheduler::Start()');
      awaited = '';
      return words;
    },
  };
}

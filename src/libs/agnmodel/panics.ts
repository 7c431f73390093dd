// The agenda model's panics, which are numbered by TAgmPanic.
import { Panic } from '../../kernel/failures.js';

const REASONS = {
  badModelState: 0,
  badEntry: 1,
  nullDate: 5,
  notAppt: 6,
  notEvent: 7,
  notAnniv: 8,
  notTodo: 9,
  dateOutOfRange: 10,
  indexOutOfRange: 11,
  nullPointer: 12,
  iteratorOutOfRange: 15,
  hasNoInstances: 18,
  invalidInstance: 19,
  alreadyRequested: 25,
  requestWithCallBack: 26,
} as const;

export const PANIC_CATEGORY = 'Agenda Model';

export function agendaPanic(reason: keyof typeof REASONS, detail: string): Panic {
  return new Panic(PANIC_CATEGORY, REASONS[reason], detail);
}

export function present<T>(pointer: T | null, what: string = 'an argument'): T {
  if (pointer === null) throw agendaPanic('nullPointer', `${what} is null`);
  return pointer;
}

export function within(value: number, count: number, what: string): number {
  if (value < 0 || value >= count)
    throw agendaPanic('indexOutOfRange', `${what} ${value} is not from 0 to ${count - 1}`);
  return value;
}

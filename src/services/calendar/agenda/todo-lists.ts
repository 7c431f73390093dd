// The to-do lists of an agenda file, and the order of the to-dos in each.
import { KErrNotFound } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { type AgendaEntry, isTodo } from './entry.js';

export const SortOrder = { manual: 0, byDate: 1, byPriority: 2 } as const;
/** The parts of a `TAgnTodoDisplaySettings`, which is about the lists of days. */
export const Display = { time: 0xffff, isShown: 0x100_0000, showsCrossedOut: 0x200_0000 } as const;

export interface TodoList {
  readonly id: number;
  readonly name: string;
  readonly sortOrder: number;
  readonly showsCrossedOut: boolean;
  readonly display: number;
  readonly privacy: number;
  /** The ids of its to-dos. Those that it does not name come last. */
  readonly order: readonly number[];
  /** What an app is to give its new to-dos. */
  readonly defaults?: object;
}

export const BLANK_LIST: TodoList = {
  id: 0,
  name: '',
  sortOrder: SortOrder.manual,
  showsCrossedOut: true,
  display: Display.isShown | Display.showsCrossedOut,
  privacy: 0,
  order: [],
};

/** `id` goes in front of `next`, or last if that is 0. */
export function placedBefore(order: readonly number[], id: number, next: number): number[] {
  if (next === id) return [...order];
  const others = order.filter((each) => each !== id);
  if (next !== 0 && !others.includes(next)) throw new Leave(KErrNotFound);
  return others.toSpliced(next === 0 ? others.length : others.indexOf(next), 0, id);
}

export class TodoLists {
  all: readonly TodoList[] = [];
  private lastId = 0;

  constructor(firstName: string) {
    this.add({ ...BLANK_LIST, name: firstName });
  }

  find(id: number): TodoList | undefined {
    return this.all.find((list) => list.id === id);
  }

  existing(id: number): TodoList {
    const list = this.find(id);
    if (!list) throw new Leave(KErrNotFound);
    return list;
  }

  /** A to-do that names no list is in the oldest. */
  idFor(named: number): number {
    return named || (this.all.length > 0 ? Math.min(...this.all.map(({ id }) => id)) : 0);
  }

  /** Those of `entries` that are in the list, in its manual order. */
  members(id: number, entries: readonly AgendaEntry[]): AgendaEntry[] {
    const places = new Map(this.existing(id).order.map((todo, place) => [todo, place]));
    const place = (entry: AgendaEntry): number => places.get(entry.id) ?? places.size;
    return entries
      .filter((entry) => isTodo(entry) && entry.list === id)
      .sort((one, other) => place(one) - place(other));
  }

  add(list: TodoList, position: number = Infinity): number {
    this.all = this.all.toSpliced(position, 0, { ...list, id: ++this.lastId, order: [] });
    return this.lastId;
  }

  update(list: TodoList): void {
    this.all = this.all.with(this.all.indexOf(this.existing(list.id)), list);
  }

  remove(id: number): void {
    this.all = this.all.toSpliced(this.all.indexOf(this.existing(id)), 1);
  }

  move(from: number, to: number): void {
    this.all = this.all.toSpliced(from, 1).toSpliced(to, 0, this.all[from]);
  }
}

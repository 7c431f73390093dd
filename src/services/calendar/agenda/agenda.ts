// A calendar as an agenda file of Symbian 6 and 7: its entries in that model's terms, and what else such a file holds.
import type { SymbianTime } from '../../../formats/symbian-time.js';
import type { TimeZone } from '../../../formats/time-zone.js';
import { anchorOf, BLANK_ENTRY, type CalendarEntry } from '../../../formats/vcalendar/entry.js';
import { KErrNotFound } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import type { Calendar, CalendarChange } from '../calendar.js';
import { localOf, movedTo } from '../instances.js';
import { fromAgenda, heldLocally, toAgenda } from './conversion.js';
import { FIRST_TIME } from './dates.js';
import { type AgendaEntry, isTodo } from './entry.js';
import { placedBefore, TodoLists } from './todo-lists.js';

const FIRST_LIST = 'To-do list';

/** One entry in both forms. `local` is by the phone's clock. */
export interface Held {
  readonly local: CalendarEntry;
  readonly entry: AgendaEntry;
}

function alarmTiming(entry: CalendarEntry): string {
  return [anchorOf(entry), entry.alarm?.minutesBefore].join();
}

export class Agenda {
  lists = new TodoLists(FIRST_LIST);
  /** By unique id. A deleted entry is remembered if another machine has a copy. */
  readonly deleted = new Map<number, AgendaEntry>();
  /** When each machine last synchronised. The first is for whichever does not say who it is. */
  readonly synchronised: (SymbianTime | undefined)[] = [undefined];
  /** They get the session that made the change, if an app did. */
  readonly listeners = new Set<(author?: object) => void>();
  private readonly conversions = new WeakMap<CalendarEntry, { home: TimeZone; held?: Held }>();

  constructor(readonly calendar: Calendar) {
    calendar.listeners.add((change) => this.follow(change));
  }

  get home(): TimeZone {
    return this.calendar.surroundings.home();
  }

  /** All that its calendar's entries do not say. */
  get state(): unknown[] {
    return [this.lists.all, [...this.deleted], this.synchronised, [...this.calendar.withheldAlarms]];
  }

  get held(): Held[] {
    return this.calendar.all().flatMap((stored) => this.hold(stored) ?? []);
  }

  get entries(): AgendaEntry[] {
    return this.held.map(({ entry }) => entry);
  }

  hold(stored: CalendarEntry | undefined): Held | undefined {
    const held = stored && this.inThisZone(stored);
    if (!held || !isTodo(held.entry) || held.entry.list !== 0) return held;
    return { local: held.local, entry: { ...held.entry, list: this.lists.idFor(0) } };
  }

  find(id: number): Held | undefined {
    return this.hold(this.calendar.find(id));
  }

  existing(id: number): Held {
    const held = this.find(id);
    if (!held) throw new Leave(KErrNotFound);
    return held;
  }

  withUniqueId(wanted: number): AgendaEntry | undefined {
    return this.entries.find(({ uniqueId }) => uniqueId === wanted);
  }

  withGlobalId(wanted: string): AgendaEntry | undefined {
    return wanted === '' ? undefined : this.entries.find(({ globalId }) => globalId === wanted);
  }

  edit<Result>(author: object, change: () => Result): Result {
    const result = this.calendar.editAs(author, change);
    this.tell(author);
    return result;
  }

  /** Gives its id. A to-do goes in front of `next`. It gets a unique id of its own unless it is given one. */
  add(entry: AgendaEntry, next: number = 0, uniqueId: number = 0): number {
    this.deleted.delete(uniqueId);
    return this.save(this.converted({ ...entry, uniqueId }), next);
  }

  update(entry: AgendaEntry, next: number = 0): number {
    return this.save(this.converted(entry, this.existing(entry.id)), next);
  }

  /** As the calendar would store it, in the place of `before` if there is one. */
  converted(entry: AgendaEntry, before?: Held): CalendarEntry {
    const uniqueId = before?.entry.uniqueId ?? entry.uniqueId;
    const converted = fromAgenda({ ...entry, uniqueId }, before?.local ?? BLANK_ENTRY, this.home);
    const isRenamed = entry.globalId !== '' && entry.globalId !== before?.entry.globalId && !converted.replaces;
    return isRenamed && !this.withGlobalId(entry.globalId) ? { ...converted, uid: entry.globalId } : converted;
  }

  /** Adds it if its id is 0. An alarm that is new or has moved waits for the app to queue it. */
  save(entry: CalendarEntry, next: number = 0): number {
    const { calendar, lists } = this;
    const before = this.find(entry.id);
    const list = entry.type === 'to-do' ? lists.existing(lists.idFor(entry.agendaFields?.list ?? 0)).id : 0;
    const isPlaced = list !== 0 && (next !== 0 || before?.entry.list !== list);
    if (isPlaced && next !== 0 && this.existing(next).entry.list !== list) throw new Leave(KErrNotFound);
    const stored = before?.local.uid === entry.uid ? this.rewrite(entry) : calendar.store(entry);
    if (isPlaced) this.placeTodo(list, stored.id, next);
    if (stored.alarm && (!before || alarmTiming(before.local) !== alarmTiming(entry)))
      calendar.withholdAlarm(stored.id, true);
    return stored.id;
  }

  /** A series that began before 1980 keeps its beginning, unless the change has moved what the agenda sees of it. */
  rewrite(entry: CalendarEntry): CalendarEntry {
    const { calendar, home } = this;
    const stored = calendar.find(entry.id)!;
    const began = anchorOf(stored) ?? FIRST_TIME;
    const whole = began < FIRST_TIME && movedTo(entry, localOf(stored, began, home));
    const seen = whole && heldLocally(whole, home);
    return calendar.update(seen && anchorOf(seen) === anchorOf(entry) ? whole : entry);
  }

  delete(id: number): void {
    this.calendar.delete(this.existing(id).entry.id);
  }

  todosIn(list: number): AgendaEntry[] {
    return this.lists.members(list, this.entries);
  }

  placeTodo(list: number, id: number, next: number): void {
    const order = this.todosIn(list).map((todo) => todo.id);
    if (!order.includes(id)) throw new Leave(KErrNotFound);
    this.lists.update({ ...this.lists.existing(list), order: placedBefore(order, id, next) });
  }

  /** Its to-dos go with it. */
  deleteList(list: number): void {
    for (const { id } of this.todosIn(list)) if (this.find(id)) this.delete(id);
    this.lists.remove(list);
  }

  /** Empties the file. */
  reset(firstList: string): void {
    for (const { id } of this.calendar.all().filter(({ replaces }) => !replaces)) this.calendar.delete(id);
    this.deleted.clear();
    this.lists = new TodoLists(firstList);
  }

  /** Every list of instances goes through all the entries, and converting them is most of its cost. */
  private inThisZone(stored: CalendarEntry): Held | undefined {
    const { home } = this;
    const known = this.conversions.get(stored);
    if (known?.home.name === home.name && known.home.offsetMinutes === home.offsetMinutes) return known.held;
    const local = heldLocally(stored, home);
    const held = local && { local, entry: toAgenda(local, home) };
    this.conversions.set(stored, { home, held });
    return held;
  }

  private follow({ before, after, author }: CalendarChange): void {
    const gone = after ? undefined : this.hold(before && { ...before, modified: this.calendar.surroundings.now() });
    if (gone?.entry.replicas) this.deleted.set(gone.entry.uniqueId, gone.entry);
    if (!author) this.tell();
  }

  private tell(author?: object): void {
    for (const listener of this.listeners) listener(author);
  }
}

export const agendaOf = lazyState((calendar: Calendar) => new Agenda(calendar));

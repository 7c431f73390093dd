// One calendar file: its entries, and the rules that hold between an entry and those that replace its instances.
import { dayNumber, MICROSECONDS_PER_DAY, type SymbianTime } from '../../formats/symbian-time.js';
import { type TimeZone, toLocal } from '../../formats/time-zone.js';
import { anchorOf, type CalendarEntry, type Range, STANDARD_CATEGORIES } from '../../formats/vcalendar/entry.js';
import { KErrArgument, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { aligned, instanceTimes, only, repeats, ruleZoneOf, without } from './instances.js';

export interface Surroundings {
  /** Universal time. */
  now(): SymbianTime;
  home(): TimeZone;
}

/** An addition has no `before`, and a deletion no `after`. */
export interface CalendarChange {
  readonly id: number;
  readonly before?: CalendarEntry;
  readonly after?: CalendarEntry;
  /** The session that made it, if an app did. */
  readonly author?: object;
}

const MADE_UP_UID = '@epocuke';

/** Whether its UID came with it, rather than from its calendar. */
export function hasOwnUid({ uid }: CalendarEntry): boolean {
  return !uid.endsWith(MADE_UP_UID);
}

export class Calendar {
  /** Changes whenever an entry does. */
  revision = 0;
  readonly listeners = new Set<(change: CalendarChange) => void>();
  readonly categories = new Set<string>(STANDARD_CATEGORIES);
  /** The sessions that have it open. */
  readonly users = new Set<object>();
  /** The entries whose alarms are kept from the alarm server. Before Symbian 9, an app must queue those it sets. */
  readonly withheldAlarms = new Set<number>();
  onAlarmWithheldOrReleased?: (id: number) => void;
  /** What the alarm of an entry without a summary says. */
  alarmTitle = '';
  private readonly entries = new Map<number, CalendarEntry>();
  /** The ids under each UID, that of the original entry first. */
  private readonly families = new Map<string, number[]>();
  private lastId = 0;
  private author?: object;

  constructor(
    readonly name: string,
    readonly fileId: number,
    readonly surroundings: Surroundings,
  ) {}

  all(): CalendarEntry[] {
    return [...this.entries.values()];
  }

  find(id: number): CalendarEntry | undefined {
    return this.entries.get(id);
  }

  /** The original entry, then those that replace its instances. */
  family(uid: string): CalendarEntry[] {
    return (this.families.get(uid) ?? []).map((id) => this.entries.get(id)!);
  }

  /** Listeners are told that `author` made the changes. */
  editAs<Result>(author: object, edit: () => Result): Result {
    this.author = author;
    try {
      return edit();
    } finally {
      this.author = undefined;
    }
  }

  withholdAlarm(id: number, isWithheld: boolean): void {
    if (isWithheld) this.withheldAlarms.add(id);
    else this.withheldAlarms.delete(id);
    this.onAlarmWithheldOrReleased?.(id);
  }

  /** Adds an entry, or takes the place of the one with its UID or id, whose changed instances then go. */
  store(entry: CalendarEntry): CalendarEntry {
    if (entry.type !== 'to-do' && entry.start === undefined) throw new Leave(KErrArgument);
    if (entry.replaces) return this.storeReplacement(entry, entry.replaces.time, entry.replaces.range);
    const existing = this.family(entry.uid)[0] ?? this.find(entry.id);
    if (existing && !existing.replaces) for (const { id } of this.family(existing.uid).slice(1)) this.remove(id);
    return this.put({ ...entry, id: existing && !existing.replaces ? existing.id : ++this.lastId });
  }

  /** Changes an entry and keeps those that replace its instances. */
  update(entry: CalendarEntry): CalendarEntry {
    const existing = entry.replaces ? this.find(entry.id) : this.family(entry.uid)[0];
    if (!existing) throw new Leave(KErrNotFound);
    return this.put({ ...entry, id: existing.id });
  }

  delete(id: number): void {
    const entry = this.existing(id);
    for (const member of entry.replaces ? [entry] : this.family(entry.uid).reverse()) this.remove(member.id);
  }

  deleteInstances(id: number, time: SymbianTime, range: Range): void {
    const entry = this.existing(id);
    const rest = without(entry, time, range);
    const isOutlived = range === 'this' && !entry.replaces && this.family(entry.uid).length > 1;
    if (rest || isOutlived) this.put(rest ?? { ...entry, exceptions: [...entry.exceptions, time] });
    else this.delete(id);
  }

  /** `change` is given an entry that has just those instances. Gives the entry that they then belong to. */
  changeInstances(
    id: number,
    time: SymbianTime,
    range: Range,
    change: (entry: CalendarEntry) => CalendarEntry,
  ): CalendarEntry {
    const entry = this.existing(id);
    const rest = without(entry, time, range);
    const changed = change(only(entry, time, range));
    if (!rest) return this.put({ ...changed, id });
    this.put(rest);
    return this.put({ ...changed, id: ++this.lastId, replaces: { time, range } });
  }

  private storeReplacement(entry: CalendarEntry, named: SymbianTime, range: Range): CalendarEntry {
    const [original, ...others] = this.family(entry.uid);
    if (!original) throw new Leave(KErrNotFound);
    if (!repeats(original)) throw new Leave(KErrArgument);
    const twin = others.find(({ replaces }) => replaces?.time === named);
    if (twin) return this.put({ ...entry, id: twin.id });
    const time = this.instanceNear(original, named);
    this.put(without(original, time, range) ?? { ...original, exceptions: [...instanceTimes(original)] });
    return this.put({ ...entry, id: ++this.lastId, replaces: { time, range } });
  }

  /** An instance may be named by any time on its day, and may already be an exception. */
  private instanceNear(entry: CalendarEntry, named: SymbianTime): SymbianTime {
    const dayOf = (time: SymbianTime): number => dayNumber(toLocal(ruleZoneOf(entry), time));
    const near: SymbianTime[] = [];
    for (const time of instanceTimes({ ...entry, exceptions: [] }, named - MICROSECONDS_PER_DAY)) {
      if (dayOf(time) > dayOf(named)) break;
      if (dayOf(time) === dayOf(named)) near.push(time);
    }
    if (near.length === 0) throw new Leave(KErrNotFound);
    return near.includes(named) ? named : near[0];
  }

  private existing(id: number): CalendarEntry {
    const entry = this.find(id);
    if (!entry) throw new Leave(KErrNotFound);
    return entry;
  }

  private put(given: CalendarEntry): CalendarEntry {
    const { id } = given;
    const uid = given.uid || `${this.fileId}-${id}${MADE_UP_UID}`;
    const alarm = anchorOf(given) === undefined ? undefined : given.alarm;
    const after = aligned({ ...given, uid, alarm, modified: this.surroundings.now() }, this.surroundings.home());
    const before = this.find(id);
    if (before?.uid !== uid) {
      if (before) this.disown(before);
      this.families.set(uid, [...(this.families.get(uid) ?? []), id]);
    }
    this.entries.set(id, after);
    for (const category of after.categories) this.categories.add(category);
    this.announce({ id, before, after });
    return after;
  }

  private remove(id: number): void {
    const before = this.existing(id);
    this.entries.delete(id);
    this.disown(before);
    this.announce({ id, before });
  }

  private disown({ id, uid }: CalendarEntry): void {
    this.families.set(
      uid,
      this.families.get(uid)!.filter((other) => other !== id),
    );
  }

  private announce(change: CalendarChange): void {
    this.revision++;
    if (!this.author || !change.after) this.withheldAlarms.delete(change.id);
    for (const listener of this.listeners) listener({ ...change, author: this.author });
  }
}

// The calendar files of a phone. They are kept apart from its drives, as the calendar server's own are from apps.
import { foldCase } from '../../formats/unicode.js';
import { KErrAlreadyExists, KErrBadName, KErrInUse, KErrNotFound, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { homeZoneOf } from '../home-zone.js';
import { Calendar, type Surroundings } from './calendar.js';
import { feedAlarms } from './entry-alarms.js';

export const DEFAULT_CALENDAR = 'C:Calendar';
const LONGEST_NAME = 220;

/** A name is a drive and a file, with no folder. The drive is C: unless it says otherwise. */
function fullName(name: string): string {
  if (name.includes('\\')) throw new Leave(KErrNotSupported);
  const full = name === '' ? DEFAULT_CALENDAR : name[1] === ':' ? name[0].toUpperCase() + name.slice(1) : `C:${name}`;
  if (name.length > LONGEST_NAME || !/^[A-Z]:[^<>:"/|*?]+$/.test(full)) throw new Leave(KErrBadName);
  return full;
}

export class CalendarStore {
  readonly surroundings: Surroundings;
  private readonly files = new Map<string, Calendar>();
  private lastFileId = 0;

  constructor(private readonly kernel: Kernel) {
    this.surroundings = { now: () => kernel.clock.now, home: () => homeZoneOf(kernel).zone };
    this.create(DEFAULT_CALENDAR);
  }

  get calendars(): Calendar[] {
    return [...this.files.values()];
  }

  /** The one that steps work on. It is made again if an app has deleted it. */
  get default(): Calendar {
    return this.files.get(foldCase(DEFAULT_CALENDAR)) ?? this.create(DEFAULT_CALENDAR);
  }

  create(name: string): Calendar {
    const full = fullName(name);
    if (this.files.has(foldCase(full))) throw new Leave(KErrAlreadyExists);
    const calendar = new Calendar(full, ++this.lastFileId, this.surroundings);
    this.files.set(foldCase(full), calendar);
    feedAlarms(this.kernel, calendar);
    return calendar;
  }

  find(name: string): Calendar | undefined {
    return this.files.get(foldCase(fullName(name)));
  }

  named(name: string): Calendar {
    const calendar = this.find(name);
    if (!calendar) throw new Leave(KErrNotFound);
    return calendar;
  }

  delete(name: string): void {
    const calendar = this.named(name);
    if (calendar.users.size > 0) throw new Leave(KErrInUse);
    for (const { id } of calendar.all().filter(({ replaces }) => !replaces)) calendar.delete(id);
    this.files.delete(foldCase(calendar.name));
  }
}

export const calendarStoreOf = lazyState((kernel: Kernel) => new CalendarStore(kernel));

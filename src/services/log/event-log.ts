// The phone's event log: calls, messages and apps' own events, with its limits, recent lists and observers.
import { MICROSECONDS_PER_SECOND, type SymbianTime } from '../../formats/symbian-time.js';
import { KErrAlreadyExists, KErrNotFound, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { nameOf, NO_CONTACT } from '../contacts/contact.js';
import type { ContactStore } from '../contacts/contact-store.js';
import {
  BLANK_EVENT,
  EventFlag,
  type EventTypeEntry,
  type LogEvent,
  LONGEST_TEXT,
  STANDARD_TYPES,
} from './log-event.js';
import { RecentList, RecentLists } from './recent-lists.js';

export interface LogConfig {
  /** Zero turns logging off. */
  readonly maxEvents: number;
  readonly maxRecent: number;
  /** Zero keeps events for ever. */
  readonly maxAgeSeconds: number;
}

export interface LogChange {
  readonly kind: 'added' | 'changed' | 'deleted' | 'cleared' | 'lists changed';
  readonly id?: number;
}

/** The most that `TLogConfig` can say. */
export const MOST_EVENTS = 0xffff;

const FACTORY_CONFIG: LogConfig = { maxEvents: 1000, maxRecent: 20, maxAgeSeconds: 30 * 24 * 60 * 60 };
const DIGITS_MATCHED = 7;
const SHORTEST_MATCHED_NUMBER = 3;

export class EventLog {
  /** Grows with every change. */
  revision = 0;
  /** What apps' observers were told, in order. */
  readonly deliveries: { readonly event: string; readonly number: string }[] = [];
  readonly recent = new RecentLists();
  private settings = FACTORY_CONFIG;
  /** Oldest first. */
  private readonly events = new Map<number, LogEvent>();
  private readonly types = new Map(
    STANDARD_TYPES.map(([uid, description]) => [uid, { description, loggingEnabled: true }]),
  );
  private readonly listeners = new Set<(change: LogChange) => void>();
  private nextId = 0;

  constructor(
    private readonly now: () => SymbianTime,
    private readonly contacts: ContactStore,
  ) {}

  get config(): LogConfig {
    return this.settings;
  }

  /** Newest first, which is the reverse of the order in which they were logged. */
  all(): LogEvent[] {
    return [...this.events.values()].reverse();
  }

  find(id: number): LogEvent | undefined {
    return this.events.get(id);
  }

  event(id: number): LogEvent {
    return found(this.find(id));
  }

  /** Stamps the event with an id and the time, and with the contact whose number it has. */
  add(draft: Partial<LogEvent>, time = this.now()): LogEvent {
    const { loggingEnabled } = this.type(draft.type ?? 0);
    if (!loggingEnabled || this.settings.maxEvents === 0) throw new Leave(KErrNotSupported);
    const event = this.withContact(Object.assign({ ...BLANK_EVENT }, draft, { id: this.nextId++, time }));
    this.events.set(event.id, event);
    this.recent.add(event);
    this.announce({ kind: 'added', id: event.id });
    this.enforceSizes(this.recent.listOf(event.id));
    return event;
  }

  /** Logs what happened before the scenario, oldest first, and raises the log's limits so that none of it is purged. */
  addHistory(drafts: readonly Partial<LogEvent>[]): void {
    const timed = drafts.map((draft) => ({ draft, time: draft.time ?? this.now() }));
    timed.sort((one, other) => Number(one.time - other.time));
    const needed = this.events.size + drafts.length;
    const maxEvents = needed > this.settings.maxEvents ? needed + FACTORY_CONFIG.maxEvents : this.settings.maxEvents;
    const maxAgeSeconds = timed.length > 0 && timed[0].time < this.oldestKept() ? 0 : this.settings.maxAgeSeconds;
    this.settings = { ...this.settings, maxEvents: Math.min(maxEvents, MOST_EVENTS), maxAgeSeconds };
    for (const { draft, time } of timed) this.add(draft, time);
  }

  /** An event's type cannot be changed. */
  change(changed: LogEvent): void {
    const event = { ...changed, type: this.event(changed.id).type };
    this.events.set(event.id, event);
    this.recent.remove(event.id);
    this.recent.add(event);
    this.announce({ kind: 'changed', id: event.id });
    this.enforceSizes(this.recent.listOf(event.id));
  }

  delete(id: number): void {
    this.events.delete(this.event(id).id);
    this.recent.remove(id);
    this.announce({ kind: 'deleted', id });
  }

  /** With no time, clears everything. */
  clearBefore(time: SymbianTime | undefined): void {
    this.deleteBefore(time);
    this.announce({ kind: 'cleared' });
  }

  /** Changes the recent lists, and tells their views. The events stay in the log. */
  editRecent(edit: (recent: RecentLists) => void): void {
    edit(this.recent);
    this.announce({ kind: 'lists changed' });
  }

  /** A phone does this when a view is set up, not as time passes. */
  purgeOldEvents(): void {
    this.deleteBefore(this.oldestKept());
  }

  configure(config: LogConfig): void {
    this.settings = config;
    this.purgeOldEvents();
    this.enforceSizes(RecentList.all);
    this.announce({ kind: 'lists changed' });
  }

  findType(uid: number): EventTypeEntry | undefined {
    return this.types.get(uid);
  }

  type(uid: number): EventTypeEntry {
    return found(this.findType(uid));
  }

  typeUids(): number[] {
    return [...this.types.keys()];
  }

  addType(uid: number, entry: EventTypeEntry): void {
    if (this.types.has(uid)) throw new Leave(KErrAlreadyExists);
    this.types.set(uid, entry);
  }

  changeType(uid: number, entry: EventTypeEntry): void {
    this.type(uid);
    this.types.set(uid, entry);
  }

  deleteType(uid: number): void {
    this.type(uid);
    this.types.delete(uid);
  }

  /** Gives the function that stops listening. */
  listen(listener: (change: LogChange) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** A number that two contacts share is matched to neither. */
  private withContact(event: LogEvent): LogEvent {
    if (event.contactId !== NO_CONTACT) return event;
    const flags = event.flags | EventFlag.contactSearched;
    const database = this.contacts.default;
    const ids = event.number.length < SHORTEST_MATCHED_NUMBER ? [] : database.matchNumber(event.number, DIGITS_MATCHED);
    if (ids.length !== 1) return { ...event, flags };
    const remoteParty = event.remoteParty || nameOf(database.item(ids[0])).slice(0, LONGEST_TEXT);
    return { ...event, flags, contactId: ids[0], remoteParty };
  }

  private oldestKept(): SymbianTime {
    const { maxAgeSeconds } = this.settings;
    return maxAgeSeconds === 0 ? 0n : this.now() - BigInt(maxAgeSeconds) * MICROSECONDS_PER_SECOND;
  }

  private deleteBefore(time: SymbianTime | undefined): void {
    for (const event of this.all()) if (time === undefined || event.time < time) this.delete(event.id);
  }

  private enforceSizes(list: number | undefined): void {
    if (list !== undefined) this.recent.trim(list, this.settings.maxRecent);
    for (const id of this.events.keys()) {
      if (this.events.size <= this.settings.maxEvents) break;
      this.delete(id);
    }
  }

  private announce(change: LogChange): void {
    this.revision++;
    for (const listener of this.listeners) listener(change);
  }
}

function found<T>(value: T | undefined): T {
  if (value === undefined) throw new Leave(KErrNotFound);
  return value;
}

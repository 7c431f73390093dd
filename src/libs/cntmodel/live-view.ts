// The host side of every contact view: its entries, whether it is ready, and who observes it.
import { CBase, type Guest, GuestObject, HostState, int32, type Task, uint32, valueStruct } from '../../abi/index.js';
import { KErrUnknown } from '../../kernel/errors.js';
import { nameOf } from '../../services/contacts/contact.js';
import { contactStoreOf } from '../../services/contacts/instance.js';
import type { ContactView, ViewEntry } from '../../services/contacts/views.js';
import { EventQueue } from './event-queue.js';
import { destroy } from './ownership.js';
import { contactsPanic } from './panics.js';
import { SortOrder } from './sort-order.js';
import { ViewContact } from './view-contact.js';

/** In the order of `TContactViewEvent::TEventType`. */
export const VIEW_EVENTS = [
  'unavailable',
  'ready',
  'sort order changed',
  'sort error',
  'server error',
  'indexing error',
  'item added',
  'item removed',
  'group changed',
] as const;

export const GuestViewEvent = valueStruct({ type: int32, index: int32, contactId: int32 });

export interface ViewEvent {
  readonly type: (typeof VIEW_EVENTS)[number];
  readonly index?: number;
  readonly contactId?: number;
  readonly name?: string;
}

export class ViewObserver extends GuestObject.extend('MContactViewObserver') {}

export class View extends CBase.extend('CContactViewBase', { database: ['iDb', uint32], state: ['iState', int32] }) {
  get live(): LiveView {
    return liveViews.of(this);
  }
}

/** Each of our kinds of view is this one class to the guest, which reaches it only through `CContactViewBase`. */
export const HostView = View.extendPrivately('cntmodel', 'CHostContactView');

/** An app's observer, or a view or engine of ours. */
export type Observer = ViewObserver | { hear(event: ViewEvent): Task };

const liveViews = new HostState<LiveView>('contact view');

export abstract class LiveView {
  protected ready = false;
  private observers: readonly Observer[] = [];
  /** For what one observer is to hear later, such as a latecomer that the view is ready. */
  private greetings?: EventQueue<[Observer, ViewEvent]>;
  private order?: SortOrder;
  private readonly contacts = new Map<ViewEntry, ViewContact>();

  abstract readonly model: ContactView;
  abstract readonly sortTypes: readonly number[];
  abstract readonly preferences: number;

  constructor(
    readonly guest: Guest,
    readonly object: View = guest.createL(HostView),
  ) {
    liveViews.set(object, this);
  }

  get isReady(): boolean {
    return this.ready;
  }

  get entries(): readonly ViewEntry[] {
    if (!this.isReady)
      throw contactsPanic('viewNotReady', 'a contact view was used before its observer was told that it is ready');
    return this.model.entries;
  }

  /** For our own dialogs, which need not wait for the scheduler. */
  abstract entriesNow(): readonly ViewEntry[];

  /** The view owns it for as long as the entry is in the view. */
  contactL(entry: ViewEntry): ViewContact {
    if (!this.contacts.has(entry)) this.contacts.set(entry, ViewContact.forEntryL(this.guest, entry));
    return this.contacts.get(entry)!;
  }

  sortOrderL(): SortOrder {
    if (!this.order) (this.order = this.guest.createL(SortOrder)).construct();
    if (this.order.types.join() !== this.sortTypes.join()) this.order.replaceL(this.sortTypes);
    return this.order;
  }

  openL(observer: Observer): void {
    if (this.isReady) this.tellLaterL(observer, { type: 'ready' });
    this.observers = [...this.observers, observer];
  }

  prepareGreetingsL(): void {
    this.greetings ??= new EventQueue(this.guest, ([observer, event]) => this.tell(observer, event));
  }

  tellLaterL(observer: Observer, event: ViewEvent): void {
    this.prepareGreetingsL();
    this.greetings?.post([observer, event]);
  }

  /** The last observer to go deletes the view, and that is the result. */
  *close(observer: Observer): Task<boolean> {
    const index = this.observers.findIndex((other) => isSame(observer, other));
    if (index < 0) return false;
    this.observers = this.observers.toSpliced(index, 1);
    if (this.observers.length === 0) yield* this.guest.delete(this.object);
    return this.observers.length === 0;
  }

  *release(): Task {
    this.observers = [];
    this.forgetContacts();
    destroy(this.order);
    if (this.greetings) yield* this.greetings.close();
  }

  *notify(event: ViewEvent): Task {
    for (const observer of this.observers) yield* this.guest.scoped(this.tell(observer, event));
  }

  protected rebuild(): void {
    this.forgetContacts();
    this.model.rebuild();
  }

  /** The event for it, if the item belongs in the view. */
  protected insert(contactId: number): ViewEvent | undefined {
    const index = this.model.insert(contactId);
    return index < 0
      ? undefined
      : { type: 'item added', index, contactId, name: nameOf(this.model.entries[index].item) };
  }

  protected remove(contactId: number): ViewEvent | undefined {
    const entry = this.model.entry(contactId);
    if (!entry) return undefined;
    destroy(this.contacts.get(entry));
    this.contacts.delete(entry);
    return { type: 'item removed', index: this.model.remove(contactId), contactId, name: nameOf(entry.item) };
  }

  /** An observer may close itself, or another, while it is being told. */
  private *tell(observer: Observer, event: ViewEvent): Task {
    if (!this.observers.some((other) => isSame(observer, other))) return;
    if ('hear' in observer) return yield* observer.hear(event);
    const { type, index, contactId = KErrUnknown, name = '' } = event;
    contactStoreOf(this.guest.kernel).deliveries.push({ source: 'view', event: type, contact: name, index });
    const copy = this.guest.temporary(GuestViewEvent, {
      type: VIEW_EVENTS.indexOf(type),
      index: index ?? KErrUnknown,
      contactId,
    });
    yield* observer.callVirtual('HandleContactViewEvent', this.object, copy);
  }

  private forgetContacts(): void {
    this.contacts.forEach(destroy);
    this.contacts.clear();
  }
}

function isSame(one: Observer, other: Observer): boolean {
  return one === other || (one instanceof GuestObject && other instanceof GuestObject && one.address === other.address);
}

// CPbkContactEngine: a contacts database with the phonebook's kinds of field, its views and its observers.
import { CBase, type Guest, GuestObject, HostState, pointerTo, type Task, trap } from '../../abi/index.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Thread } from '../../kernel/thread.js';
import { nameOf } from '../../services/contacts/contact.js';
import type { ContactEvent, ContactEventType } from '../../services/contacts/events.js';
import { contactStoreOf } from '../../services/contacts/instance.js';
import { ItemType } from '../../services/contacts/uids.js';
import { ViewPreference } from '../../services/contacts/views.js';
import { recordDelivery, Subscription, tellObserver } from '../cntmodel/change-notifier.js';
import { createL, openL, replaceL } from '../cntmodel/database-files.js';
import { setSpeedDialL } from '../cntmodel/database-groups.js';
import { addL, commitL, openLX } from '../cntmodel/database-items.js';
import type { Database } from '../cntmodel/database.js';
import { Item } from '../cntmodel/item.js';
import type { LiveView, Observer } from '../cntmodel/live-view.js';
import { constructedL, destroy, pushed } from '../cntmodel/ownership.js';
import { LiveSortedView } from '../cntmodel/sorted-views.js';
import { type FieldChoice, VISIBLE_FIELDS } from '../cntmodel/view-definitions.js';
import type { WordArray } from '../cntmodel/word-array.js';
import { filteredViewL } from '../cntview/derived-views.js';
import { Fs } from '../efsrv/session.js';
import { PbkItem } from './contact-item.js';
import { FieldsInfo, typesForIds } from './field-info.js';
import { isInNewContact } from './field-traits.js';
import { titleTypes } from './titles.js';

const ALL_CONTACTS = ViewPreference.unsortedAtEnd | ViewPreference.singleSpaceIsEmpty;

export class EngineObserver extends GuestObject.extend('MPbkContactDbObserver') {}

interface EngineState {
  database?: Database;
  subscription?: Subscription;
  observers: readonly EngineObserver[];
  /** All contacts under 0, all groups under -1, and each filtered view under its filter. */
  readonly views: Map<number, LiveView>;
  /** What keeps the views open. */
  readonly keeper: Observer;
}

const stateOf = new HostState<EngineState>('CPbkContactEngine');

/** The first is what `CPbkContactEngine::Static` gives. */
export const enginesOf = lazyState((_thread: Thread) => new Set<number>());

export class Engine extends CBase.extend('CPbkContactEngine', {
  files: ['iFs', Fs],
  ownFiles: ['iOwnFs', Fs],
  fieldsInfo: ['iPbkFieldsInfo', pointerTo(() => FieldsInfo)],
}) {
  /** A database that does not exist is created. An empty name means the default one. */
  static newL(guest: Guest, name: string, replaces: boolean, files: Fs | null): Engine {
    return constructedL(guest.createL(Engine), (engine) => {
      const state: EngineState = stateOf.set(engine, { observers: [], views: new Map(), keeper: { *hear() {} } });
      if (!files) engine.ownFiles.connect();
      engine.files.handle = (files ?? engine.ownFiles).handle;
      engine.fieldsInfo = FieldsInfo.newL(guest);
      const connect = replaces ? replaceL : contactStoreOf(guest.kernel).exists(name) ? openL : createL;
      const database = (state.database = connect(guest, name));
      state.subscription = new Subscription<never>(database, (event) => engine.broadcast(event));
      state.views.set(
        0,
        new LiveSortedView(database, state.keeper, titleTypes(guest.kernel), ALL_CONTACTS, 'AllContacts'),
      );
      enginesOf(guest.thread).add(engine.address);
    });
  }

  get database(): Database {
    return stateOf.of(this).database!;
  }

  get infos(): FieldsInfo {
    return this.fieldsInfo!;
  }

  get allContacts(): LiveSortedView {
    return stateOf.of(this).views.get(0) as LiveSortedView;
  }

  allGroupsL(): LiveView {
    return this.viewL(-1, (keeper) => new LiveSortedView(this.database, keeper, [], ViewPreference.groupsOnly));
  }

  filteredL(filter: number): LiveView {
    return this.viewL(filter, (keeper) => filteredViewL(this.allContacts.object, keeper, filter, 2).live);
  }

  /** Takes ownership of the item, even if it leaves. */
  wrapL(item: Item): PbkItem {
    const wrapped = PbkItem.newL(this.guest, pushed(item), this.infos);
    this.guest.cleanup.pop();
    return wrapped;
  }

  /** With `fieldIds`, only fields of those kinds. */
  readL(id: number, fieldIds: WordArray | null = null): PbkItem {
    const types = fieldIds && typesForIds(fieldIds.words);
    const choice: FieldChoice = (field) => VISIBLE_FIELDS(field) && (types?.includes(field.types[0]) ?? true);
    return this.wrapL(this.database.readL(id, choice));
  }

  /** With the lock, and then the contact, on the cleanup stack. */
  openLCX(id: number): PbkItem {
    return pushed(this.wrapL(openLX(this.database, id)));
  }

  setSpeedDialL(contact: PbkItem, index: number, position: number): void {
    const { item } = contact;
    setSpeedDialL(this.database, item, item.fields.list.words.indexOf(contact.fieldAt(index).field.address), position);
  }

  emptyContactL(card: Item = Item.newL(this.guest, ItemType.card)): PbkItem {
    return constructedL(this.wrapL(card), (contact) => {
      for (const info of this.infos.all) if (isInNewContact(info.traits)) contact.addFieldL(info);
    });
  }

  addL({ item }: PbkItem): number {
    return addL(this.database, item);
  }

  commitL({ item }: PbkItem): void {
    commitL(this.database, item);
  }

  addObserver(observer: EngineObserver): void {
    const state = stateOf.of(this);
    state.observers = [...state.observers, observer];
  }

  removeObserver(observer: EngineObserver): void {
    const state = stateOf.find(this);
    if (state) state.observers = state.observers.filter((other) => other !== observer);
  }

  /** An event that the caller asked to have at once. The database's own follows later. */
  *announce(isWanted: number | boolean, type: ContactEventType, contactId: number): Task {
    if (!isWanted) return;
    const { database, connectionId } = this.database.connection.session;
    const name = nameOf(database.find(contactId) ?? { fields: [] });
    yield* this.broadcast({ type, contactId, name, connectionId });
  }

  *release(): Task {
    const { subscription, views, keeper, database } = stateOf.of(this);
    enginesOf(this.guest.thread).delete(this.address);
    if (subscription) yield* subscription.close();
    for (const view of [...views.values()].reverse()) yield* view.close(keeper);
    yield* this.guest.delete(database);
    destroy(this.fieldsInfo);
    this.ownFiles.close();
  }

  /** Every observer hears of an event before any is told that it has been handled. The newest hears first. */
  private *broadcast(event: ContactEvent): Task {
    for (const member of ['HandleDatabaseEventL', 'DatabaseEventHandledL']) {
      for (const observer of stateOf.find(this)?.observers.toReversed() ?? []) {
        if (!stateOf.find(this)?.observers.includes(observer)) continue;
        if (member === 'HandleDatabaseEventL') recordDelivery(observer, event);
        yield* trap(this.guest, () => tellObserver(observer, member, event));
      }
    }
  }

  private viewL(key: number, create: (keeper: Observer) => LiveView): LiveView {
    const { views, keeper } = stateOf.of(this);
    if (!views.has(key)) views.set(key, create(keeper));
    return views.get(key)!;
  }
}

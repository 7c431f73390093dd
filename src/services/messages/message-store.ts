// The message server's tree of entries, and the events that it sends when the tree changes.
import { KErrAccessDenied, KErrArgument, KErrNotFound, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { type Contents, type Entry, EntryFlag, EntryId, EntryType, STANDARD_ENTRIES } from './entry.js';

export interface StoreEvent {
  readonly kind: 'created' | 'changed' | 'deleted' | 'moved';
  readonly id: number;
  readonly parent: number;
  readonly oldParent?: number;
}

export class MessageStore {
  revision = 0;
  readonly listeners = new Set<(event: StoreEvent) => void>();
  private readonly entries = new Map(STANDARD_ENTRIES.map((entry) => [entry.id, entry]));
  private readonly contents = new Map<number, Contents>();
  private nextId = EntryId.smsService + 1;

  /** Newest first. */
  get messages(): Entry[] {
    return [...this.entries.values()].filter(({ type }) => type === EntryType.message).reverse();
  }

  find(id: number): Entry | undefined {
    return this.entries.get(id);
  }

  entry(id: number): Entry {
    const entry = this.find(id);
    if (!entry) throw new Leave(KErrNotFound);
    return entry;
  }

  /** Oldest first. */
  children(id: number): Entry[] {
    return [...this.entries.values()].filter(({ parent }) => parent === id);
  }

  owningService(id: number): number {
    const { type, parent } = this.entry(id);
    return type === EntryType.service || type === EntryType.root ? id : this.owningService(parent);
  }

  contentsOf(id: number): Contents | undefined {
    return this.contents.get(id);
  }

  create(parent: number, draft: Entry, contents?: Contents): Entry {
    const { type: parentType } = this.entry(parent);
    const isIncomplete = draft.type === 0 || draft.mtm === 0 || (draft.service === 0 && parent !== EntryId.root);
    if (isIncomplete || (parentType === EntryType.root) !== (draft.type === EntryType.service)) {
      throw new Leave(KErrNotSupported);
    }
    const entry = { ...draft, id: this.nextId++, parent, flags: draft.flags & ~EntryFlag.standardFolder };
    if (contents) this.contents.set(entry.id, contents);
    this.put('created', entry);
    return entry;
  }

  /** Its place in the tree stays as it is. */
  change(changed: Entry): void {
    this.put('changed', { ...changed, parent: this.changeable(changed.id).parent });
  }

  store(id: number, contents: Contents): void {
    this.contents.set(this.entry(id).id, contents);
    this.revision++;
  }

  move(id: number, parent: number): void {
    const entry = this.changeable(id);
    if (entry.parent === parent || this.isWithin(parent, id)) throw new Leave(KErrArgument);
    this.put('moved', { ...entry, parent }, entry.parent);
  }

  copy(id: number, parent: number): Entry {
    if (this.isWithin(parent, id)) throw new Leave(KErrArgument);
    const copy = this.create(parent, this.entry(id), this.contentsOf(id));
    for (const child of this.children(id)) this.copy(child.id, copy.id);
    return copy;
  }

  delete(id: number): void {
    const { parent } = this.changeable(id);
    for (const child of this.children(id)) this.delete(child.id);
    this.entries.delete(id);
    this.contents.delete(id);
    this.announce({ kind: 'deleted', id, parent });
  }

  private isWithin(id: number, ancestor: number): boolean {
    return id === ancestor || (id !== EntryId.root && this.isWithin(this.entry(id).parent, ancestor));
  }

  private changeable(id: number): Entry {
    if (id <= EntryId.smsService && this.find(id)) throw new Leave(KErrAccessDenied);
    return this.entry(id);
  }

  private put(kind: StoreEvent['kind'], entry: Entry, oldParent?: number): void {
    this.entries.set(entry.id, entry);
    this.announce({ kind, id: entry.id, parent: entry.parent, oldParent });
  }

  private announce(event: StoreEvent): void {
    this.revision++;
    for (const listener of this.listeners) listener(event);
  }
}

export const messageStoreOf = lazyState((_kernel: Kernel) => new MessageStore());

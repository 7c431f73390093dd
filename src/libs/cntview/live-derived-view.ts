// A view of part of other views. It observes them, and so keeps them open, and passes their events on as its own.
import type { Task } from '../../abi/index.js';
import { DerivedView, type ViewEntry } from '../../services/contacts/views.js';
import { LiveView, type Observer, type ViewEvent } from '../cntmodel/live-view.js';
import { constructedL } from '../cntmodel/ownership.js';

/** In version 1 of a class, an event's index is always 0. The order of `NewL`'s parameters chooses the version. */
export type Version = 1 | 2;

export class LiveDerivedView extends LiveView {
  readonly model: DerivedView;
  private readonly observer: Observer = { hear: (event) => this.hear(event) };
  private readonly opened: LiveView[] = [];

  constructor(
    protected readonly parents: readonly LiveView[],
    observer: Observer,
    accepts: (entry: ViewEntry) => boolean,
    protected readonly version: Version = 2,
  ) {
    super(parents[0].guest);
    this.model = new DerivedView(
      parents.map(({ model }) => model),
      accepts,
    );
    constructedL(this.object, () => {
      for (const parent of parents) {
        parent.openL(this.observer);
        this.opened.push(parent);
      }
    });
    this.openL(observer);
  }

  get sortTypes(): readonly number[] {
    return this.parents[0].sortTypes;
  }

  get preferences(): number {
    return this.parents[0].preferences;
  }

  entriesNow(): readonly ViewEntry[] {
    if (this.isReady) return this.model.entries;
    for (const parent of this.parents) parent.entriesNow();
    this.rebuild();
    return this.model.entries;
  }

  /** Changes the test, and tells the observers that the view is ready again. */
  *refine(accepts: (entry: ViewEntry) => boolean): Task {
    this.model.accepts = accepts;
    if (this.isReady) yield* this.becomeReady({ type: 'ready' });
  }

  override *release(): Task {
    yield* super.release();
    for (const parent of this.opened) yield* parent.close(this.observer);
  }

  /** What to pass on when a parent has added or removed an item. `own` is what that did to this view. */
  protected forwarded(own: ViewEvent | undefined, _fromParent: ViewEvent): ViewEvent | undefined {
    return own && this.version === 1 ? { ...own, index: 0 } : own;
  }

  private *hear(event: ViewEvent): Task {
    const { type, contactId = -1 } = event;
    if (type === 'ready' || type === 'sort order changed') {
      if (this.parents.every(({ isReady }) => isReady)) yield* this.becomeReady(event);
      return;
    }
    if (!this.isReady) return;
    if (type === 'item added' || type === 'item removed') {
      const passedOn = this.forwarded(type === 'item added' ? this.insert(contactId) : this.remove(contactId), event);
      if (passedOn) yield* this.notify(passedOn);
      return;
    }
    // Membership decides what a group view holds, and so what any view of that holds.
    if (type === 'group changed') this.rebuild();
    else this.ready = false;
    yield* this.notify(event);
  }

  private *becomeReady(event: ViewEvent): Task {
    this.rebuild();
    this.ready = true;
    yield* this.notify(event);
  }
}

/** A range of another view. As on a phone, it passes on changes outside the range too. */
export class LiveSubView extends LiveDerivedView {
  protected override forwarded(own: ViewEvent | undefined, fromParent: ViewEvent): ViewEvent | undefined {
    if (this.version === 1) return { ...fromParent, index: 0 };
    const [first] = this.model.entries;
    if (own !== undefined || first === undefined) return own;
    return { ...fromParent, index: (fromParent.index ?? 0) - this.parents[0].model.indexOf(first.item.id) };
  }
}

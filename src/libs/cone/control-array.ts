// CCoeControlArray: the components of a compound control, which it may own.
import { CBase, declareExports, HostState, int32, pointerTo, type Task, uint32, valueStruct } from '../../abi/index.js';
import type { ValueOf } from '../../abi/index.js';
import { trap } from '../../abi/index.js';
import { KErrLocked, KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { Control } from './control.js';
import { required } from './panics.js';

const KCoeNoControlId = -1;
const FIRST_AUTOMATIC_ID = -0x8000_0000;
const EBadArrayIndex = 130;
const [EControlAdded, EControlRemoved] = [0, 1];

const TCoeControlWithId = valueStruct({ control: uint32, id: int32 });
/** A cursor follows its control, whatever is inserted or removed before it. */
const TCursor = valueStruct({ array: uint32, index: int32, entry: TCoeControlWithId });

type Entry = ValueOf<typeof TCoeControlWithId>;
type Cursor = ValueOf<typeof TCursor>;

const NO_ENTRY: Entry = { control: 0, id: KCoeNoControlId };

interface ArrayState {
  readonly entries: Entry[];
  isOwnedExternally: boolean;
  isLocked: boolean;
}

const states = new HostState<ArrayState>('CCoeControlArray');

class ControlArray extends CBase.extend('CCoeControlArray', { owner: ['iOwner', pointerTo(() => Control)] }) {
  construct(owner: Control): this {
    this.owner = owner;
    states.set(this, { entries: [], isOwnedExternally: false, isLocked: false });
    return this;
  }

  get state(): ArrayState {
    return states.of(this);
  }

  get entries(): Entry[] {
    return this.state.entries;
  }

  at(index: number): Entry {
    const entry = this.entries[index];
    if (!entry) throw new Panic('USER', EBadArrayIndex, `there is no component ${index} of ${this.entries.length}`);
    return entry;
  }

  indexOf(control: { readonly address: number } | null): number {
    return this.entries.findIndex((entry) => entry.control === control?.address);
  }

  indexOfId(id: number): number {
    return this.entries.findIndex((entry) => entry.id === id);
  }

  cursorAt(index: number): Cursor {
    return { array: this.address, index, entry: this.entries[index] ?? NO_ENTRY };
  }

  indexAt({ index, entry }: Cursor): number {
    const found = this.indexOf({ address: entry.control });
    if (found >= 0) return found;
    return index < this.entries.length + (entry.control === 0 ? 1 : 0) ? index : KErrNotFound;
  }

  /** Until it is popped, a leave takes the control out again, and deletes it if the array owns it. */
  *insertLC(index: number, control: Control | null, id: number): Task<Cursor> {
    const { guest, state, entries } = this;
    const added = required(control, 'a null control was added to a control array');
    yield* added.callVirtual('SetParent', this.owner);
    const removeAdded = (): Task<unknown> => this.removeAt(this.indexOf(added));
    guest.cleanup.pushAction(added.address, function* () {
      yield* removeAdded();
      if (!state.isOwnedExternally) yield* guest.delete(added);
    });
    if (state.isLocked) throw new Leave(KErrLocked);
    if (index < 0) throw new Leave(KErrNotFound);
    const automatic = Math.max(FIRST_AUTOMATIC_ID, ...entries.filter((each) => each.id < 0).map((each) => each.id + 1));
    const entry = { control: added.address, id: id === KCoeNoControlId ? automatic : id };
    entries.splice(index, 0, entry);
    yield* this.report(EControlAdded, entry);
    return this.cursorAt(index);
  }

  /** Returns the control, or 0 for an index of -1. */
  *removeAt(index: number): Task<number> {
    if (index < 0) return 0;
    const entry = this.at(index);
    this.entries.splice(index, 1);
    yield* trap(this.guest, () => this.report(EControlRemoved, entry));
    return entry.control;
  }

  *resetAndDestroy(): Task {
    for (let last = this.entries.at(-1); last; last = this.entries.at(-1)) {
      yield* this.guest.delete(new Control(this.guest, last.control));
      this.entries.pop();
    }
  }

  private report(event: number, { control, id }: Entry): Task<number> {
    return this.owner!.callVirtual('HandleControlArrayEventL', event, this, control, id);
  }
}

function arrayOf(control: Control): ControlArray | undefined {
  return control.state.componentArray?.as(ControlArray);
}

const { method, func, declarations } = declareExports({
  CCoeControl: Control,
  CCoeControlArray: ControlArray,
  'CCoeControlArray::TCursor': TCursor,
  TCoeControlWithId,
});
export const controlArrayExports = declarations;

method('CCoeControl::InitComponentArrayL()', (control, guest) => {
  control.state.componentArray ??= guest.createL(ControlArray).construct(control);
});
method('CCoeControl::Components()', (control) => arrayOf(control) ?? null);
method('CCoeControl::Components() const', (control) => arrayOf(control) ?? null);
method('CCoeControl::ComponentArrayExists() const', (control) => arrayOf(control) !== undefined);
method('CCoeControl::CountComponentControls() const', (control) => arrayOf(control)?.entries.length ?? 0);
method('CCoeControl::ComponentControl(int) const', (control, index) => arrayOf(control)?.at(index).control ?? 0);

method(
  'CCoeControl::HandleControlArrayEventL(CCoeControlArray::TEvent, CCoeControlArray const*, CCoeControl*, int)',
  function* (control, event, array, component) {
    if (!component || array?.address !== arrayOf(control)?.address) return;
    const { layoutManager } = control.state;
    const isAdded = event === EControlAdded;
    if (isAdded && !component.ownsWindow) yield* component.callVirtual('SetContainerWindowL', control);
    const handler = isAdded ? 'HandleAddedControlL' : 'HandleRemovedControl';
    if (layoutManager) yield* layoutManager.callVirtual(handler, control, component);
    if (!isAdded) yield* component.callVirtual('SetParent', null);
  },
);

func('CCoeControlArray::NewL(CCoeControl&)', (owner, guest) => guest.createL(ControlArray).construct(owner));
method('CCoeControlArray::CCoeControlArray(CCoeControl&)', (array, owner) => array.construct(owner));
method('CCoeControlArray::~CCoeControlArray()', function* (array) {
  if (!array.state.isOwnedExternally) yield* array.resetAndDestroy();
});

method('CCoeControlArray::Count() const', ({ entries }) => entries.length);
method('CCoeControlArray::Reset()', ({ entries }) => void entries.splice(0));
method('CCoeControlArray::ResetAndDestroy()', (array) => array.resetAndDestroy());
method('CCoeControlArray::SortById()', ({ entries }) => void entries.sort((a, b) => a.id - b.id));
method('CCoeControlArray::ControlsOwnedExternally() const', ({ state }) => state.isOwnedExternally);
method('CCoeControlArray::SetControlsOwnedExternally(int)', ({ state }, on) => void (state.isOwnedExternally = !!on));
method('CCoeControlArray::IsArrayLocked() const', ({ state }) => state.isLocked);
method('CCoeControlArray::SetArrayLocked()', ({ state }) => void (state.isLocked = true));
method('CCoeControlArray::At(int) -> TCoeControlWithId', (array, index) => array.at(index));
method('CCoeControlArray::At(int) const -> TCoeControlWithId', (array, index) => array.at(index));
method('CCoeControlArray::CtrlById(int) const', (array, id) => array.entries[array.indexOfId(id)]?.control ?? 0);
method(
  'CCoeControlArray::Id(CCoeControl const&) const',
  (array, control) => array.entries[array.indexOf(control)]?.id ?? KErrNotFound,
);
method('CCoeControlArray::Begin() const -> CCoeControlArray::TCursor', (array) => array.cursorAt(0));
method('CCoeControlArray::End() const -> CCoeControlArray::TCursor', (array) => array.cursorAt(array.entries.length));
method('CCoeControlArray::Find(int) const -> CCoeControlArray::TCursor', (array, id) =>
  array.cursorAt(array.indexOfId(id)),
);
method('CCoeControlArray::Find(CCoeControl const*) const -> CCoeControlArray::TCursor', (array, control) =>
  array.cursorAt(array.indexOf(control)),
);
method('CCoeControlArray::AppendLC(CCoeControl*, int) -> CCoeControlArray::TCursor', (array, control, id) =>
  array.insertLC(array.entries.length, control, id),
);
method(
  'CCoeControlArray::InsertAfterLC(int, CCoeControl*, int) -> CCoeControlArray::TCursor',
  (array, afterId, control, id) => array.insertLC(array.indexOfId(afterId) + 1 || KErrNotFound, control, id),
);
method(
  'CCoeControlArray::InsertLC(CCoeControlArray::TCursor&, CCoeControl*, int) -> CCoeControlArray::TCursor',
  function* (array, cursor, control, id) {
    const inserted = yield* array.insertLC(array.indexAt(cursor.value), control, id);
    cursor.value = array.cursorAt(inserted.index + 1);
    return inserted;
  },
);
method('CCoeControlArray::RemoveById(int)', (array, id) => array.removeAt(array.indexOfId(id)));
method('CCoeControlArray::Remove(CCoeControlArray::TCursor)', (array, cursor) => array.removeAt(array.indexAt(cursor)));
method('CCoeControlArray::Remove(CCoeControl const*)', function* (array, control) {
  return (yield* array.removeAt(array.indexOf(control))) === 0 ? KErrNotFound : KErrNone;
});

method('CCoeControlArray::Replace(CCoeControl*, CCoeControl*)', (array, original, replacement) => {
  const index = array.indexOf(original);
  if (index < 0) return KErrNotFound;
  array.entries[index] = { ...array.at(index), control: replacement?.address ?? 0 };
  return KErrNone;
});

method('CCoeControlArray::TCursor::IsValid() const', (cursor, guest) => {
  return new ControlArray(guest, cursor.array).indexAt(cursor) >= 0;
});

method('CCoeControlArray::TCursor::Ctrl() const', (cursor, guest) => {
  const array = new ControlArray(guest, cursor.array);
  return array.entries[array.indexAt(cursor)]?.control ?? 0;
});

for (const [name, step] of [
  ['Next', 1],
  ['Prev', -1],
] as const) {
  method(`CCoeControlArray::TCursor::${name}()`, (cursor, guest) => {
    const array = new ControlArray(guest, cursor.value.array);
    const index = Math.min(array.indexAt(cursor.value) + step, array.entries.length);
    if (index >= 0) cursor.value = array.cursorAt(index);
    return index in array.entries;
  });
}

for (const operator of ['==', '!='] as const) {
  method(
    `CCoeControlArray::TCursor::operator${operator}(CCoeControlArray::TCursor const&) const`,
    (one, other, guest) => {
      const array = new ControlArray(guest, one.array);
      return (one.array === other.array && array.indexAt(one) === array.indexAt(other)) === (operator === '==');
    },
  );
}

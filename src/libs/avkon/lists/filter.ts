// CAknFilteredTextListBoxModel and CAknListBoxFilterItems: a model that shows only what matches a find pane.
import {
  CBase,
  declareExports,
  Des16,
  HostState,
  inherited,
  int32,
  pointerTo,
  type Span,
  type Task,
} from '../../../abi/index.js';
import { EventType } from '../../../services/display/events.js';
import { matchesFind } from '../../../ui/lists/find-pane.js';
import { textsOf } from '../../../ui/lists/list-styles.js';
import { TextSource } from '../../bafl/descriptor-arrays.js';
import { Control, ControlEvent, ControlObserver } from '../../cone/control.js';
import { required } from '../../cone/panics.js';
import { ListBox, ListBoxView } from '../../eikcoctl/list/list-box.js';
import { ListModel, shownIndexes, TextModel } from '../../eikcoctl/list/model.js';
import { copyIndexesL } from '../../eikcoctl/list/view-exports.js';
import { later } from '../../eikcoctl/shown-widget.js';
import { createFlatArrayL, FixedArray } from '../../euser/collections/array-views.js';
import { SearchField } from './search-field.js';

const MATCHABLE_LENGTH = 255;

interface FilterState {
  model: ListModel | null;
  /** The system's model that it belongs to. An application's own model asks the filter instead. */
  owner?: FilteredModel;
  /** Undefined while nothing is typed, when all are shown. */
  shown?: readonly number[];
  /** Whole-array indexes, also of marked items that are hidden now. */
  marks: Set<number>;
  /** What the shown items were chosen by. */
  typed: string;
  /** Told of the find pane's events, which the filter has taken over. */
  observer?: ControlObserver | null;
}

const states = new HostState<FilterState>('CAknListBoxFilterItems');

export class Filter extends CBase.extend('CAknListBoxFilterItems', {
  listBox: ['iListBox', pointerTo(() => ListBox)],
  field: ['iSearchField', pointerTo(() => SearchField)],
  markArray: ['iSelectionIndexes', pointerTo(() => FixedArray)],
  matchableText: ['iMatchableText', Des16],
}) {
  construct(listBox: ListBox | null, field: SearchField | null, model: ListModel | null): this {
    states.set(this, { model, marks: new Set(), typed: '' });
    return Object.assign(this, { listBox, field, markArray: null });
  }

  constructL(): void {
    this.markArray = createFlatArrayL(this.guest, int32.size);
    if (this.field) this.field.state.observer = this.asBase(ControlObserver);
  }

  get shown(): readonly number[] | undefined {
    return states.of(this).shown;
  }

  /** All the items, as they are searched. */
  *source(): Task<TextSource> {
    const model = required(states.of(this).model, 'the filter has no model');
    return required(
      this.guest.view(TextSource, yield* model.callVirtual('MatchableTextArray')),
      'the model has no texts',
    );
  }

  *wholeCount(): Task<number> {
    return yield* (yield* this.source()).count();
  }

  get marks(): number[] {
    const { marks } = states.of(this);
    const hidden = [...marks].filter((index) => this.shown?.includes(index) === false);
    return [...hidden, ...(this.listBox?.marks ?? []).map((index) => this.wholeIndex(index))];
  }

  wholeIndex(index: number): number {
    return index < 0 ? index : (this.shown?.[index] ?? index);
  }

  /** -1 if it is hidden. */
  shownIndex(index: number): number {
    return this.shown?.indexOf(index) ?? index;
  }

  /** The highlight stays on its item if that is still shown. */
  *update(isForced = false): Task {
    const state = states.of(this);
    const { listBox, field } = this;
    const typed = field?.isAlive ? field.text : '';
    if (!listBox || (typed === state.typed && !isForced)) return;
    const current = this.wholeIndex(listBox.view.current);
    Object.assign(state, { typed, marks: new Set(this.marks) });
    state.shown = typed === '' ? undefined : yield* this.matching(listBox, typed);
    if (state.owner && state.shown) shownIndexes.set(state.owner, state.shown);
    else if (state.owner) shownIndexes.delete(state.owner);
    Object.assign(listBox.view, { current: Math.max(0, this.shownIndex(current)), top: 0 });
    yield* listBox.setMarks([...state.marks].map((index) => this.shownIndex(index)).filter((index) => index >= 0));
    yield* listBox.itemsChanged();
  }

  private *matching({ list: { style } }: ListBox, typed: string): Task<number[]> {
    const source = yield* this.source();
    const searched = this.field!.searchedColumns;
    // Texts that the application supplies for matching are not laid out in the list's columns.
    const isInStyle = source.address === states.of(this).owner?.array?.address;
    return (yield* source.texts()).flatMap((item, index) => {
      const columns = item.split('\t').map((column, position) => (searched & (1 << position) ? column : ''));
      const { text, details } = isInStyle ? textsOf(style, columns) : { text: '', details: columns };
      return [text, ...details].some((each) => matchesFind(each, typed)) ? [index] : [];
    });
  }
}

export class FilteredModel extends TextModel.extend('CAknFilteredTextListBoxModel', {
  filter: ['iFilter', pointerTo(() => Filter)],
}) {
  static of({ model }: ListBox): FilteredModel {
    return required(model, 'the list box has not been constructed').textModel.as(FilteredModel);
  }

  *createFilterL(listBox: ListBox | null, field: SearchField | null): Task {
    yield* this.removeFilter();
    const filter = (this.filter = this.guest.createL(Filter).construct(listBox, field, this.listModel));
    states.of(filter).owner = this;
    filter.constructL();
  }

  *removeFilter(): Task {
    shownIndexes.delete(this);
    yield* this.guest.delete(this.filter);
    this.filter = null;
  }

  *count(): Task<number> {
    return shownIndexes.find(this)?.length ?? (this.array ? yield* this.array.count() : 0);
  }

  span(index: number): Task<Span> {
    return this.source.span(this.filter?.wholeIndex(index) ?? index);
  }
}

const { method, inert, declarations } = declareExports({
  CAknFilteredTextListBoxModel: FilteredModel,
  CAknListBoxFilterItems: Filter,
  CAknSearchField: SearchField,
  CCoeControl: Control,
  CEikListBox: ListBox,
  CListBoxView: ListBoxView,
  MCoeControlObserver: ControlObserver,
  MListBoxModel: ListModel,
});

method('CAknFilteredTextListBoxModel::~CAknFilteredTextListBoxModel()', (model) => model.removeFilter());
method('CAknFilteredTextListBoxModel::CreateFilterL(CEikListBox*, CAknSearchField*)', (model, listBox, field) =>
  model.createFilterL(listBox, field),
);
method('CAknFilteredTextListBoxModel::RemoveFilter()', (model) => model.removeFilter());
method('CAknFilteredTextListBoxModel::Filter() const', (model) => model.filter);
method('CAknFilteredTextListBoxModel::NumberOfItems() const', (model) => model.count());
method('CAknFilteredTextListBoxModel::ItemText(int) const -> TPtrC16', (model, index) => model.span(index));
method('CAknFilteredTextListBoxModel::MdcaCount() const', ({ source }) => source.count());
method('CAknFilteredTextListBoxModel::MdcaPoint(int) const -> TPtrC16', ({ source }, index) => source.span(index));

method(
  'CAknListBoxFilterItems::CAknListBoxFilterItems(CEikListBox*, CAknSearchField*, MListBoxModel*, CListBoxView*)',
  (filter, listBox, field, model) => filter.construct(listBox, field, model),
);
method('CAknListBoxFilterItems::ConstructL()', (filter) => filter.constructL());
method('CAknListBoxFilterItems::SetModel(MListBoxModel*)', (filter, model) => void (states.of(filter).model = model));
method('CAknListBoxFilterItems::SetView(CListBoxView*)', (filter, view) => {
  filter.listBox = view?.owner ?? filter.listBox;
});
method(
  'CAknListBoxFilterItems::SetObserver(MCoeControlObserver*)',
  (filter, observer) => void (states.of(filter).observer = observer),
);
method('CAknListBoxFilterItems::DefaultMatchableItemFromItem(TPtrC16) -> TPtrC16', ({ matchableText }, { text }) => {
  matchableText.constructBuffer(MATCHABLE_LENGTH);
  matchableText.setText(text.slice(0, MATCHABLE_LENGTH).replace(/\s+/g, ' ').trimStart());
  return { pointer: matchableText.pointer, length: matchableText.length };
});
method('CAknListBoxFilterItems::DeferredSendKeyEventToFepL(unsigned int)', ({ field }, code) => {
  const key = { code, scanCode: code, modifiers: 0, repeats: 0 };
  if (field) later(field, 0, () => field.edwin.offerKeyL(key, EventType.Key));
});
method('CAknListBoxFilterItems::~CAknListBoxFilterItems()', ({ field, markArray }, guest) => {
  if (field?.isAlive) field.state.observer = null;
  return guest.delete(markArray);
});
method('CAknListBoxFilterItems::FilteredItemIndex(int) const', (filter, index) => filter.wholeIndex(index));
method('CAknListBoxFilterItems::VisibleItemIndex(int) const', (filter, index) => filter.shownIndex(index));
method(
  'CAknListBoxFilterItems::FilteredNumberOfItems() const',
  (filter) => filter.shown?.length ?? filter.wholeCount(),
);
method('CAknListBoxFilterItems::NonFilteredNumberOfItems() const', (filter) => filter.wholeCount());
method('CAknListBoxFilterItems::FindBox() const', (filter) => filter.field);
method('CAknListBoxFilterItems::SetSearchField(CAknSearchField*)', (filter, field) => void (filter.field = field));
method('CAknListBoxFilterItems::SetListBox(CEikListBox*)', (filter, listBox) => void (filter.listBox = listBox));
method('CAknListBoxFilterItems::HandleOfferkeyEventL()', (filter) => filter.update());
method('CAknListBoxFilterItems::HandleItemArrayChangeL()', (filter) => filter.update(true));
method('CAknListBoxFilterItems::UpdateCachedDataL()', (filter) => filter.update(true));
method('CAknListBoxFilterItems::ResetFilteringL()', ({ field }) => field?.setText(''));
method(
  'CAknListBoxFilterItems::HandleControlEventL(CCoeControl*, MCoeControlObserver::TCoeEvent)',
  function* (filter, field, event) {
    if (event === ControlEvent.StateChanged) yield* filter.update();
    const { observer } = states.of(filter);
    if (observer) yield* observer.callVirtual('HandleControlEventL', field, event);
  },
);

function* wholeMarksL(filter: Filter): Task<FixedArray | null> {
  if (filter.markArray) yield* copyIndexesL(filter.marks, filter.markArray);
  return filter.markArray;
}

method('CAknListBoxFilterItems::SelectionIndexes()', wholeMarksL);
method('CAknListBoxFilterItems::UpdateSelectionIndexesL()', wholeMarksL);
method('CAknListBoxFilterItems::UpdateSelectionIndexL(int)', wholeMarksL);
// A phone needs these to know whom to lay out again; here a find pane tells its own parent.
inert('CAknListBoxFilterItems::SetParentControl(CCoeControl*)');
inert('CAknListBoxFilterItems::SetPopup()');

export const filterExports = [
  declarations,
  inherited('CAknFilteredTextListBoxModel', 'MatchableTextArray() const', 'MListBoxModel_Reserved()'),
].flat();

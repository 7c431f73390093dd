// CAknFilteredTextListBoxModel and CAknListBoxFilterItems: a model that shows only what matches a find pane.
import {
  CBase,
  declareExports,
  HostState,
  inherited,
  int32,
  pointerTo,
  type Span,
  type Task,
} from '../../../abi/index.js';
import { matchesFind } from '../../../ui/lists/find-pane.js';
import { textsOf } from '../../../ui/lists/list-styles.js';
import { ControlEvent, ControlObserver } from '../../cone/control.js';
import { required } from '../../cone/panics.js';
import { ListBox } from '../../eikcoctl/list/list-box.js';
import { shownIndexes, TextModel } from '../../eikcoctl/list/model.js';
import { copyIndexesL } from '../../eikcoctl/list/view-exports.js';
import { createFlatArrayL, FixedArray } from '../../euser/collections/array-views.js';
import { SearchField } from './search-field.js';

interface FilterState {
  readonly model: FilteredModel;
  /** Whole-array indexes, also of marked items that are hidden now. */
  marks: Set<number>;
  /** What the shown items were chosen by. */
  typed: string;
}

const states = new HostState<FilterState>('CAknListBoxFilterItems');

export class Filter extends CBase.extend('CAknListBoxFilterItems', {
  listBox: ['iListBox', pointerTo(() => ListBox)],
  field: ['iSearchField', pointerTo(() => SearchField)],
  markArray: ['iSelectionIndexes', pointerTo(() => FixedArray)],
}) {
  /** Undefined while nothing is typed, when all are shown. */
  get shown(): readonly number[] | undefined {
    return shownIndexes.find(states.of(this).model);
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
    if (typed === '') shownIndexes.delete(state.model);
    else shownIndexes.set(state.model, yield* this.matching(listBox, typed));
    Object.assign(listBox.view, { current: Math.max(0, this.shownIndex(current)), top: 0 });
    yield* listBox.setMarks([...state.marks].map((index) => this.shownIndex(index)).filter((index) => index >= 0));
    yield* listBox.itemsChanged();
  }

  private *matching({ list: { style } }: ListBox, typed: string): Task<number[]> {
    const texts = yield* states.of(this).model.source.texts();
    return texts.flatMap((item, index) => {
      const { text, details } = textsOf(style, item.split('\t'));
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
    const filter = (this.filter = Object.assign(this.guest.createL(Filter), { listBox, field }));
    states.set(filter, { model: this, marks: new Set(), typed: '' });
    filter.markArray = createFlatArrayL(this.guest, int32.size);
    if (field) field.state.observer = filter.asBase(ControlObserver);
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
  CEikListBox: ListBox,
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

method('CAknListBoxFilterItems::~CAknListBoxFilterItems()', ({ field, markArray }, guest) => {
  if (field?.isAlive) field.state.observer = null;
  return guest.delete(markArray);
});
method('CAknListBoxFilterItems::FilteredItemIndex(int) const', (filter, index) => filter.wholeIndex(index));
method('CAknListBoxFilterItems::VisibleItemIndex(int) const', (filter, index) => filter.shownIndex(index));
method('CAknListBoxFilterItems::FilteredNumberOfItems() const', (filter) => states.of(filter).model.count());
method('CAknListBoxFilterItems::NonFilteredNumberOfItems() const', (filter) => states.of(filter).model.source.count());
method('CAknListBoxFilterItems::FindBox() const', (filter) => filter.field);
method('CAknListBoxFilterItems::SetSearchField(CAknSearchField*)', (filter, field) => void (filter.field = field));
method('CAknListBoxFilterItems::SetListBox(CEikListBox*)', (filter, listBox) => void (filter.listBox = listBox));
method('CAknListBoxFilterItems::HandleOfferkeyEventL()', (filter) => filter.update());
method('CAknListBoxFilterItems::HandleItemArrayChangeL()', (filter) => filter.update(true));
method('CAknListBoxFilterItems::UpdateCachedDataL()', (filter) => filter.update(true));
method('CAknListBoxFilterItems::ResetFilteringL()', ({ field }) => field?.setText(''));
method(
  'CAknListBoxFilterItems::HandleControlEventL(CCoeControl*, MCoeControlObserver::TCoeEvent)',
  (filter, _field, event) => (event === ControlEvent.StateChanged ? filter.update() : undefined),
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

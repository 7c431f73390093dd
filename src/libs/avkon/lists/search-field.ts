// CAknSearchField: the find pane's box.
import { declareExports, GuestObject, HostState, inherited, pointerTo, type Task } from '../../../abi/index.js';
import { FindPane } from '../../../ui/lists/find-pane.js';
import { Control, ControlObserver } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import { required } from '../../cone/panics.js';
import { currentLook } from '../../cone/widget-control.js';
import { useClipboard } from '../../eikcoctl/edwin/edwin-text.js';
import { Edwin, EdwinFlag } from '../../eikcoctl/edwin/edwin.js';
import { bitFlagsAt } from '../../eikcoctl/list/cell-settings.js';
import {
  attachWidget,
  drawWidget,
  lodgeL,
  MOP_SUPPLY,
  redraw,
  RESOURCE_CHANGE,
  widgetOf,
} from '../../eikcoctl/shown-widget.js';
import { Softkey } from '../../eikcore/commands.js';

export const SearchStyle = { Popup: 5, Fixed: 8, PopupWindow: 10, PopupAdaptive: 13, PopupAdaptiveWindow: 14 } as const;
const IN_POPUP: readonly number[] = [SearchStyle.PopupWindow, SearchStyle.PopupAdaptiveWindow];
const LOWER_CASE = 0x2;
const ALL_COLUMNS = -1;

const styles = new HostState<number>('CAknSearchField');
const searchedColumns = new HostState<number>('CAknSearchField');

export class SearchField extends Control.extend('CAknSearchField', {
  edwinOrNull: ['iEditor', pointerTo(() => Edwin)],
}) {
  static *createL(parent: Control, style: number, limit: number): Task<SearchField> {
    const { guest } = parent;
    const field = guest.cleanup.push(guest.createL(DrawnSearchField).construct());
    yield* (yield* lodgeL(field, parent)).constructL(style, limit);
    return guest.cleanup.popped(field);
  }

  get edwin(): Edwin {
    return required(this.edwinOrNull, 'the search field has not been constructed');
  }

  get style(): number {
    return styles.of(this);
  }

  set style(style: number) {
    styles.set(this, style);
  }

  get text(): string {
    return this.edwin.plainText.text;
  }

  /** A bit for each column of the items that is searched. */
  get searchedColumns(): number {
    return searchedColumns.find(this) ?? ALL_COLUMNS;
  }

  /** Whether it shows only while something has been typed into it. */
  get popsUp(): boolean {
    return this.style === SearchStyle.Popup || this.style === SearchStyle.PopupAdaptive;
  }

  *constructL(style: number, limit: number): Task {
    const { guest } = this;
    this.style = style;
    guest.runtime.classes.installVtables(guest.layoutOf(DrawnSearchField).name, this.address);
    attachWidget(this, new FindPane(currentLook(guest))).hasWallpaper = !IN_POPUP.includes(style);
    const edwin = yield* lodgeL((this.edwinOrNull = guest.createL(Edwin).construct()), this);
    edwin.constructL(EdwinFlag.NoAutoSelection | EdwinFlag.JustAutoCursorEnd, 0, limit, 1);
    edwin.configureInput({ defaultCase: LOWER_CASE, cases: LOWER_CASE });
    edwin.editor.framed = true;
    edwin.setFlag('isFocused', true);
    edwin.state.observer = this.as(SearchField).asBase(ControlObserver);
    this.setFlag('isInvisible', this.popsUp);
  }

  *setText(text: string): Task {
    yield* this.edwin.edit(({ buffer }) => {
      buffer.select(0, Infinity);
      buffer.insert(text);
    });
  }
}

/** The tables give `CAknSearchField` no `Draw` of its own. */
class DrawnSearchField extends SearchField.extendPrivately('avkon', 'CDrawnSearchField') {}

const { method, func, inert, declarations } = declareExports({
  CAknSearchField: SearchField,
  CCoeControl: Control,
  CDrawnSearchField: DrawnSearchField,
  TBitFlags32: GuestObject,
});

func(
  'CAknSearchField::NewL(CCoeControl const&, CAknSearchField::TSearchFieldStyle, CGulIcon*, int)',
  function* (parent, style, icon, limit, guest) {
    const field = yield* SearchField.createL(parent, style, limit);
    yield* guest.delete(icon); // It takes the icon over, but shows the skin's.
    return field;
  },
);
method('CAknSearchField::~CAknSearchField()', (field, guest) => guest.delete(field.edwinOrNull));

method('CAknSearchField::Editor() const', (field) => field.edwin);
method('CAknSearchField::SearchFieldStyle() const', (field) => field.style);
method('CAknSearchField::TextLength() const', (field) => field.text.length);
method('CAknSearchField::GetSearchText(TDes16&) const', (field, result) => result.setText(field.text));
method('CAknSearchField::SetSearchTextL(TDesC16 const&)', (field, text) => field.setText(text.text));
method('CAknSearchField::ResetL()', (field) => field.setText(''));
method('CAknSearchField::SelectSearchTextL()', ({ edwin }) => edwin.edit(({ buffer }) => buffer.select(Infinity, 0)));
method('CAknSearchField::AdaptiveSearchEnabled()', () => false);

method('CAknSearchField::OfferKeyEventL(TKeyEvent const&, TEventCode)', ({ edwin }, key, type) =>
  edwin.offerKeyL(key, type),
);
method('CAknSearchField::HandleControlEventL(CCoeControl*, MCoeControlObserver::TCoeEvent)', (field, _editor, event) =>
  field.reportEventL(event),
);
method('CAknSearchField::MinimumSize() -> TSize', (field, guest) => ({
  width: currentLook(guest).screen.width,
  height: widgetOf(field).heightFor(0, 0),
}));
method('CAknSearchField::SizeChanged()', (field) => field.edwinOrNull?.setRect(widgetOf<FindPane>(field).editorRect));
method('CAknSearchField::CountComponentControls() const', (field) => (field.edwinOrNull ? 1 : 0));
method('CAknSearchField::ComponentControl(int) const', (field) => field.edwinOrNull);
method('CAknSearchField::FocusChanged(TDrawNow)', redraw);
method('CDrawnSearchField::Draw(TRect const&) const', drawWidget);

method('CAknSearchField::SetInfoTextL(TDesC16 const&)', ({ edwin }, { text }) => {
  edwin.editor.hint = text;
  redraw(edwin);
});
method('CAknSearchField::ClipboardL(CEikEdwin::TClipboardFunc)', ({ edwin }, action) => useClipboard(edwin, action));
method('CAknSearchField::ProcessCommandL(int)', function* (field, command) {
  if (command !== Softkey.Cancel) return;
  yield* field.setText('');
  if (field.popsUp) yield* field.makeVisible(false);
});
method('CAknSearchField::SetListColumnFilterFlags(TBitFlagsT<unsigned long>)', (field, flags, guest) => {
  searchedColumns.set(field, bitFlagsAt(guest, flags));
});
method('CAknSearchField::ListColumnFilterFlags() const -> TBitFlags32', ({ searchedColumns: columns }, { memory }) => {
  return ({ address }) => memory.write32(address, columns);
});

// These answer as on a phone that has no grid of letters for adaptive search, and one input language.
method('CAknSearchField::RemoveAdaptiveSearchTextObserver(MAdaptiveSearchTextObserver*)', () => false);
method('CAknSearchField::LanguageChanged() const', () => false);
const ADAPTIVE = [
  'AddAdaptiveSearchTextObserverL(MAdaptiveSearchTextObserver*)',
  'SetAdaptiveGridChars(TDesC16 const&) const',
  'ShowAdaptiveSearchGrid() const',
];

method('CAknSearchField::SetSkinEnabledL(int)', (field, isOn) => {
  widgetOf<FindPane>(field).hasWallpaper = isOn !== 0 && !IN_POPUP.includes(field.style);
});
// The skin draws no line down from the list's first column.
inert('CAknSearchField::SetLinePos(int)');

export const searchFieldExports = [
  declarations,
  doNothing('CAknSearchField', ...ADAPTIVE),
  inherited(
    'CAknSearchField',
    MOP_SUPPLY,
    RESOURCE_CHANGE,
    'MakeVisible(int)',
    'HandlePointerEventL(TPointerEvent const&)',
  ),
].flat();

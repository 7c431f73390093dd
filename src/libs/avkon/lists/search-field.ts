// CAknSearchField: the find pane's box.
import { declareExports, inherited, int32, pointerTo, type Task } from '../../../abi/index.js';
import { FindPane } from '../../../ui/lists/find-pane.js';
import { Control, ControlObserver } from '../../cone/control.js';
import { required } from '../../cone/panics.js';
import { currentLook } from '../../cone/widget-control.js';
import { Edwin, EdwinFlag } from '../../eikcoctl/edwin/edwin.js';
import {
  attachWidget,
  drawWidget,
  lodgeL,
  MOP_SUPPLY,
  redraw,
  RESOURCE_CHANGE,
  widgetOf,
} from '../../eikcoctl/shown-widget.js';

export const SearchStyle = { Popup: 5, Fixed: 8, PopupWindow: 10, PopupAdaptive: 13, PopupAdaptiveWindow: 14 } as const;
const LOWER_CASE = 0x2;

export class SearchField extends Control.extend('CAknSearchField', {
  edwinOrNull: ['iEditor', pointerTo(() => Edwin)],
  style: ['iStyle', int32],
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

  get text(): string {
    return this.edwin.plainText.text;
  }

  /** Whether it shows only while something has been typed into it. */
  get popsUp(): boolean {
    return this.style === SearchStyle.Popup || this.style === SearchStyle.PopupAdaptive;
  }

  *constructL(style: number, limit: number): Task {
    const { guest } = this;
    this.style = style;
    guest.runtime.classes.installVtables(guest.layoutOf(DrawnSearchField).name, this.address);
    attachWidget(this, new FindPane(currentLook(guest))).hasWallpaper =
      style !== SearchStyle.PopupWindow && style !== SearchStyle.PopupAdaptiveWindow;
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

// The skin has one look for it, and every column of an item is searched.
for (const member of [
  'SetLinePos(int)',
  'SetSkinEnabledL(int)',
  'SetListColumnFilterFlags(TBitFlagsT<unsigned long>)',
]) {
  inert(`CAknSearchField::${member}`);
}

export const searchFieldExports = [
  declarations,
  inherited(
    'CAknSearchField',
    MOP_SUPPLY,
    RESOURCE_CHANGE,
    'MakeVisible(int)',
    'HandlePointerEventL(TPointerEvent const&)',
  ),
].flat();

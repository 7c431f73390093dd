// CAknPopupField and CAknPopupFieldText: a form's field whose value is chosen from a pop-up list.
import { declareExports, GuestObject, int32, pointerTo, type Task } from '../../../abi/index.js';
import { EventType, PointerAction } from '../../../services/display/events.js';
import { Key } from '../../../ui/keys.js';
import { ChoiceField } from '../../../ui/form-field.js';
import { newTextArrayL, TextArray } from '../../bafl/descriptor-arrays.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control, ControlEvent } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import { currentLook } from '../../cone/widget-control.js';
import { readTexts } from '../../eikcoctl/resource-reading.js';
import { attachWidget, drawWidget, redraw, widgetOf } from '../../eikcoctl/shown-widget.js';
import { TPointerEvent } from '../../ws32/event.js';
import { chooseFromL } from '../lists/popup-list.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { currentTextLC, QueryValue, TextValue, ValueArray } from './query-value.js';

const EAknPopupFieldEventValueChange = 1;

class FieldObserver extends GuestObject.extend('MAknPopupFieldObserver') {}

class PopupField extends Control.extend('CAknPopupField', {
  fieldFlags: ['iFlags', int32],
  value: ['iValue', pointerTo(() => QueryValue)],
  fieldObserver: ['iObserver', pointerTo(() => FieldObserver)],
}) {
  override construct(): this {
    attachWidget(super.construct(), new ChoiceField(currentLook(this.guest)));
    return this;
  }

  get field(): ChoiceField {
    return widgetOf(this);
  }

  /** A POPUP_FIELD. */
  read(source: GuestResourceReader): void {
    const members = source.read(
      (reader) => [reader.i16(), reader.i16(), reader.ltext(), reader.i32(), reader.ltext(), reader.ltext()] as const,
    );
    this.fieldFlags = members[0];
    this.field.emptyText = members[4];
  }

  /** The application can change the value without telling the field, so it is asked again before each use. */
  *sync(): Task<ChoiceField> {
    const { value, field } = this;
    return value ? Object.assign(field, { texts: yield* value.texts(), index: yield* value.index() }) : field;
  }

  *chooseL(index: number): Task {
    if (!this.value || !(index in this.field.texts) || index === this.field.index) return;
    yield* this.value.choose(index);
    yield* this.sync();
    redraw(this);
    if (this.fieldObserver)
      yield* this.fieldObserver.callVirtual('HandlePopupFieldEventL', this, EAknPopupFieldEventValueChange, 0);
    yield* this.reportEventL(ControlEvent.StateChanged);
  }

  *showListL(): Task {
    const { texts, index } = yield* this.sync();
    const chosen = texts.length > 0 ? yield* chooseFromL(this.guest, { texts, index }) : undefined;
    if (chosen !== undefined && this.isAlive) yield* this.chooseL(chosen);
  }
}

class TextField extends PopupField.extend('CAknPopupFieldText', {
  texts: ['iArray', pointerTo(() => TextArray)],
  values: ['iTextArray', pointerTo(() => ValueArray)],
  textValue: ['iTextValue', pointerTo(() => TextValue)],
}) {}

const { method, inert, declarations } = declareExports({
  CAknPopupField: PopupField,
  CAknPopupFieldText: TextField,
  MAknPopupFieldObserver: FieldObserver,
  MAknQueryValue: QueryValue,
  TPointerEvent,
  TResourceReader: GuestResourceReader,
});

method('CAknPopupField::CAknPopupField()', (field) => field.construct());
method('CAknPopupField::ConstructFromResourceL(TResourceReader&)', (field, source) => field.read(source));
method('CAknPopupField::SetQueryValueL(MAknQueryValue*)', function* (field, value) {
  yield* Object.assign(field, { value }).sync();
  redraw(field);
});
method(
  'CAknPopupField::SetPopupFieldObserver(MAknPopupFieldObserver*)',
  (field, observer) => void (field.fieldObserver = observer),
);
method('CAknPopupField::SetEmptyTextL(TDesC16 const&)', ({ field }, { text }) => void (field.emptyText = text));
method('CAknPopupField::ActivateSelectionListL()', (field) => field.showListL());
method('CAknPopupField::NumLines() const', () => 1);
method('CAknPopupField::Draw(TRect const&) const', function* (field) {
  yield* field.sync();
  drawWidget(field);
});
method('CAknPopupField::OfferKeyEventL(TKeyEvent const&, TEventCode)', function* (field, { code }, type) {
  if (type !== EventType.Key) return false;
  const { texts, index } = yield* field.sync();
  if (code === Key.Select || code === Key.Enter) yield* field.showListL();
  else if (code === Key.Left || code === Key.Right)
    yield* field.chooseL((index + texts.length + (code === Key.Left ? -1 : 1)) % texts.length);
  else return false;
  return true;
});
method('CAknPopupField::HandlePointerEventL(TPointerEvent const&)', (field, { action }) =>
  action === PointerAction.Up && field.isFocused ? field.showListL() : undefined,
);
// It has one line in the skin's font, and its list has no radio buttons.
for (const member of [
  'SetFont(CFont const*)',
  'SetShowIndicatorsL(int)',
  'SetFormFieldRect(TRect)',
  'SetMaxNumberOfLinesPermitted(int)',
]) {
  inert(`CAknPopupField::${member}`);
}

method('CAknPopupFieldText::CAknPopupFieldText()', (field) => field.construct());
method('CAknPopupFieldText::~CAknPopupFieldText()', function* ({ textValue, values, texts }, guest) {
  for (const owned of [textValue, values, texts]) yield* guest.delete(owned);
});
method('CAknPopupFieldText::ConstructFromResourceL(TResourceReader&)', function* (field, source, guest) {
  field.read(source);
  const [textsId, index] = source.read((reader) => [reader.i32(), reader.i16()]);
  field.texts = yield* newTextArrayL(guest, textsId === 0 ? [] : readTexts(field.coeEnv, textsId));
  field.values = Object.assign(guest.createL(ValueArray), { array: field.texts });
  field.textValue = Object.assign(guest.createL(TextValue), { array: field.values, index });
  field.value = field.textValue.asBase(QueryValue);
  yield* field.sync();
});
method('CAknPopupFieldText::CurrentValueIndex() const', ({ textValue }) => textValue?.index ?? 0);
method('CAknPopupFieldText::CurrentValueTextLC()', ({ textValue }) => textValue && currentTextLC(textValue));
method('CAknPopupFieldText::MdcArray() const', ({ texts }) => texts?.source);
method('CAknPopupFieldText::SetCurrentValueIndex(int)', function* (field, index) {
  if (field.textValue) field.textValue.index = index;
  yield* field.sync();
  redraw(field);
});

export const popupFieldExports = withPlainOverrides(
  [
    ...declarations,
    // Its list is a pop-up that deals with its own events.
    ...doNothing(
      'CAknPopupField',
      'ConstructL()',
      'ProcessCommandL(int)',
      'HandleControlEventL(CCoeControl*, MCoeControlObserver::TCoeEvent)',
      'HandleListBoxEventL(CEikListBox*, MEikListBoxObserver::TListBoxEvent)',
    ),
  ],
  'CAknPopupField',
  'CAknPopupFieldText',
);

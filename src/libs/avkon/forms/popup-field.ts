// CAknPopupField and CAknPopupFieldText: a form's field whose value is chosen from a pop-up list.
import {
  declareExports,
  Des16,
  type Guest,
  GuestObject,
  int32,
  newHeapDescriptorL,
  pointerTo,
  type Task,
} from '../../../abi/index.js';
import { EventType, PointerAction } from '../../../services/display/events.js';
import { Key } from '../../../ui/keys.js';
import { NOTE_TIMEOUTS } from '../../../ui/global-popup.js';
import { ChoiceField } from '../../../ui/form-field.js';
import { newTextArrayL, TextArray } from '../../bafl/descriptor-arrays.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control, ControlEvent } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import { currentLook } from '../../cone/widget-control.js';
import { readTexts } from '../../eikcoctl/resource-reading.js';
import { attachWidget, drawWidget, redraw, widgetOf } from '../../eikcoctl/shown-widget.js';
import { TPointerEvent } from '../../ws32/event.js';
import { executeLD } from '../../eikdlg/dialog-exports.js';
import { NoteDialog } from '../dialogs/note-dialog.js';
import { chooseFromL } from '../lists/popup-list.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { currentTextLC, QueryValue, TextValue, ValueArray } from './query-value.js';

const EAknPopupFieldEventValueChange = 1;
const ALLOWS_OTHER = 0x1;
const OTHER = 'Other';

class FieldObserver extends GuestObject.extend('MAknPopupFieldObserver') {}

class PopupField extends Control.extend('CAknPopupField', {
  fieldFlags: ['iFlags', int32],
  otherText: ['iOtherText', pointerTo(() => Des16)],
  emptyNoteTimeout: ['iEmptyNoteTimeout', int32],
  emptyNoteId: ['iEmptyNoteResourceId', int32],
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
    [this.fieldFlags, , , this.emptyNoteId, this.field.emptyText, this.field.invalidText] = members;
    this.setOtherTextL(members[2]);
  }

  /** The application can change the value without telling the field, so it is asked again before each use. */
  *sync(): Task<ChoiceField> {
    const { value, field } = this;
    if (!value) return field;
    Object.assign(field, { texts: yield* value.texts(), index: yield* value.index(), otherValue: undefined });
    if (field.index in field.texts || !(this.fieldFlags & ALLOWS_OTHER)) return field;
    field.otherValue = new Des16(this.guest, yield* value.callVirtual('CurrentValueTextLC')).text;
    yield* this.guest.cleanup.popAndDestroy();
    return field;
  }

  *chooseL(index: number): Task {
    if (!this.value || !(index in this.field.texts) || index === this.field.index) return;
    yield* this.value.choose(index);
    yield* this.reportChangeL();
  }

  *reportChangeL(): Task {
    yield* this.sync();
    redraw(this);
    if (this.fieldObserver)
      yield* this.fieldObserver.callVirtual('HandlePopupFieldEventL', this, EAknPopupFieldEventValueChange, 0);
    yield* this.reportEventL(ControlEvent.StateChanged);
  }

  /** If the user may enter another value, the last item asks for one. */
  *showListL(): Task {
    const { guest, value, emptyNoteId, otherText } = this;
    const { texts, index } = yield* this.sync();
    const offered = this.fieldFlags & ALLOWS_OTHER ? [...texts, otherText?.text ?? OTHER] : texts;
    if (offered.length === 0)
      return emptyNoteId
        ? yield* showEmptyNoteL(guest, emptyNoteId, this.emptyNoteTimeout || NOTE_TIMEOUTS.information)
        : undefined;
    const chosen = yield* chooseFromL(guest, { texts: offered, index });
    if (chosen === undefined || !this.isAlive) return;
    if (chosen < texts.length) yield* this.chooseL(chosen);
    else if (value && (yield* value.callVirtual('CreateEditorL'))) yield* this.reportChangeL();
  }

  setOtherTextL(text: string): void {
    const copy = newHeapDescriptorL(this.guest, Des16, text || OTHER);
    this.guest.heap.free(this.otherText?.address ?? 0);
    this.otherText = copy;
  }
}

function* showEmptyNoteL(guest: Guest, resourceId: number, timeout: number): Task {
  yield* executeLD(guest.createL(NoteDialog).constructNote(0, 0, timeout), resourceId);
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
method('CAknPopupField::~CAknPopupField()', ({ otherText }, guest) => guest.heap.free(otherText?.address ?? 0));
method('CAknPopupField::SetOtherTextL(TDesC16 const&)', (field, { text }) => field.setOtherTextL(text));
method('CAknPopupField::SetInvalidTextL(TDesC16 const&)', ({ field }, { text }) => void (field.invalidText = text));
method('CAknPopupField::SetAllowsUserDefinedEntry(int)', (field, allows) => {
  field.fieldFlags = (field.fieldFlags & ~ALLOWS_OTHER) | (allows ? ALLOWS_OTHER : 0);
});
method(
  'CAknPopupField::SetEmptyListNoteL(int, CAknNoteDialog::TTimeout, CAknNoteDialog::TTone)',
  (field, emptyNoteId, emptyNoteTimeout) => void Object.assign(field, { emptyNoteId, emptyNoteTimeout }),
);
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
method('CAknPopupFieldText::SetAutoAppend(int)', ({ value }, appends) => value?.callVirtual('SetAutoAppend', appends));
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

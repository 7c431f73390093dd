// CAknPopupField and CAknPopupFieldText: a form's field whose value is chosen from a pop-up list.
import {
  declareExports,
  Des16,
  GuestObject,
  HostState,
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
import { Softkey } from '../../eikcore/commands.js';
import { GuestFont } from '../../gdi/font.js';
import { TPointerEvent } from '../../ws32/event.js';
import { executeLD } from '../../eikdlg/dialog-exports.js';
import { NoteDialog } from '../dialogs/note-dialog.js';
import { choosesItem, createChoicesLC, type PopupList } from '../lists/popup-list.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { RADIO_BUTTONS, withButtons } from '../settings/list-pages.js';
import { currentTextLC, QueryValue, TextValue, ValueArray } from './query-value.js';

const FieldEvent = { ModeChange: 0, ValueChange: 1 } as const;
const MOST_LINES = 6;
const ALLOWS_OTHER = 0x1;
const OTHER = 'Other';

class FieldObserver extends GuestObject.extend('MAknPopupFieldObserver') {}

const states = new HostState<{ popup?: PopupList; showsButtons?: boolean; mostLines?: number }>('CAknPopupField');

class PopupField extends Control.extend('CAknPopupField', {
  fieldFlags: ['iFlags', int32],
  otherText: ['iOtherText', pointerTo(() => Des16)],
  emptyNoteTimeout: ['iEmptyNoteTimeout', int32],
  emptyNoteTone: ['iEmptyNoteTone', int32],
  emptyNoteId: ['iEmptyNoteResourceId', int32],
  value: ['iValue', pointerTo(() => QueryValue)],
  fieldObserver: ['iObserver', pointerTo(() => FieldObserver)],
}) {
  override construct(): this {
    attachWidget(super.construct(), new ChoiceField(currentLook(this.guest)));
    states.set(this, {});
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
    yield* this.tellObserverL(FieldEvent.ValueChange, 0);
    yield* this.reportEventL(ControlEvent.StateChanged);
  }

  *tellObserverL(event: number, hint: number): Task {
    if (this.fieldObserver) yield* this.fieldObserver.callVirtual('HandlePopupFieldEventL', this, event, hint);
  }

  get lineCount(): number {
    const { popup, mostLines = MOST_LINES } = states.of(this);
    return Math.min(popup?.listBox.listState.count ?? 1, mostLines);
  }

  /** It does not wait for the choice. If the user may enter another value, the last item asks for one. */
  *openListL(): Task {
    const { guest, otherText } = this;
    const state = states.of(this);
    if (state.popup) return;
    const { texts, index } = yield* this.sync();
    const offered = this.fieldFlags & ALLOWS_OTHER ? [...texts, otherText?.text ?? OTHER] : texts;
    if (!this.value || offered.length === 0) return yield* this.showEmptyNoteL();
    const choices = state.showsButtons
      ? { texts: withButtons(offered, index), icons: RADIO_BUTTONS }
      : { texts: offered };
    const popup = yield* createChoicesLC(guest, { ...choices, index });
    popup.listBox.list.maxPopupRows = state.mostLines;
    yield* popup.openL((accepts) => this.exitSoon(accepts));
    guest.cleanup.pop(2);
    state.popup = popup;
    yield* this.tellObserverL(FieldEvent.ModeChange, this.lineCount);
  }

  /** Not at once, because the list is still handling the key or the tap. */
  exitSoon(accepts: boolean): void {
    const state = states.of(this);
    const { popup } = state;
    this.coeEnv.state.notifications?.post(() => (state.popup === popup ? this.attemptExitL(accepts) : undefined));
  }

  *attemptExitL(accepts: boolean): Task {
    const { popup } = states.of(this);
    if (!popup) return;
    const chosen = yield* popup.listBox.currentIndex();
    yield* this.deleteList();
    yield* this.tellObserverL(FieldEvent.ModeChange, this.lineCount);
    if (!accepts || !this.isAlive) return;
    if (chosen < this.field.texts.length) yield* this.chooseL(chosen);
    else if (this.value && (yield* this.value.callVirtual('CreateEditorL'))) yield* this.reportChangeL();
  }

  *deleteList(): Task {
    const state = states.of(this);
    const { popup } = state;
    state.popup = undefined;
    for (const owned of [popup, popup?.listBox]) yield* this.guest.delete(owned);
  }

  *showEmptyNoteL(): Task {
    const { guest, emptyNoteId, emptyNoteTone, emptyNoteTimeout } = this;
    if (emptyNoteId === 0) return;
    const timeout = emptyNoteTimeout || NOTE_TIMEOUTS.information;
    yield* executeLD(guest.createL(NoteDialog).constructNote(0, emptyNoteTone, timeout), emptyNoteId);
  }

  setOtherTextL(text: string): void {
    const copy = newHeapDescriptorL(this.guest, Des16, text || OTHER);
    this.guest.heap.free(this.otherText?.address ?? 0);
    this.otherText = copy;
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
  CFont: GuestFont,
  MAknPopupFieldObserver: FieldObserver,
  MAknQueryValue: QueryValue,
  TPointerEvent,
  TResourceReader: GuestResourceReader,
});

method('CAknPopupField::CAknPopupField()', (field) => field.construct());
method('CAknPopupField::~CAknPopupField()', function* (field, guest) {
  yield* field.deleteList();
  guest.heap.free(field.otherText?.address ?? 0);
});
method('CAknPopupField::SetOtherTextL(TDesC16 const&)', (field, { text }) => field.setOtherTextL(text));
method('CAknPopupField::SetInvalidTextL(TDesC16 const&)', ({ field }, { text }) => void (field.invalidText = text));
method('CAknPopupField::SetAllowsUserDefinedEntry(int)', (field, allows) => {
  field.fieldFlags = (field.fieldFlags & ~ALLOWS_OTHER) | (allows ? ALLOWS_OTHER : 0);
});
method(
  'CAknPopupField::SetEmptyListNoteL(int, CAknNoteDialog::TTimeout, CAknNoteDialog::TTone)',
  (field, emptyNoteId, emptyNoteTimeout, emptyNoteTone) =>
    void Object.assign(field, { emptyNoteId, emptyNoteTimeout, emptyNoteTone }),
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
method('CAknPopupField::ActivateSelectionListL()', (field) => field.openListL());
method('CAknPopupField::CloseSelectionListL()', (field) => field.attemptExitL(false));
method('CAknPopupField::NumLines() const', (field) => field.lineCount);
method('CAknPopupField::SetMaxNumberOfLinesPermitted(int)', (field, most) => void (states.of(field).mostLines = most));
method('CAknPopupField::SetShowIndicatorsL(int)', (field, shows) => void (states.of(field).showsButtons = shows !== 0));
method('CAknPopupField::SetFont(CFont const*)', ({ field }, font) => void (field.font = font?.font));
method('CAknPopupField::ProcessCommandL(int)', (field, command) =>
  command === Softkey.Ok || command === Softkey.Cancel ? field.attemptExitL(command === Softkey.Ok) : undefined,
);
method(
  'CAknPopupField::HandleListBoxEventL(CEikListBox*, MEikListBoxObserver::TListBoxEvent)',
  (field, source, event) => {
    const listBox = states.of(field).popup?.listBox;
    if (listBox && listBox.address === source?.address && choosesItem(listBox, event)) field.exitSoon(true);
  },
);
method(
  'CAknPopupField::HandleControlEventL(CCoeControl*, MCoeControlObserver::TCoeEvent)',
  (field, _control, event) => {
    if (event === ControlEvent.RequestCancel) return field.attemptExitL(false);
    const concernsFocus = event === ControlEvent.RequestFocus || event === ControlEvent.PrepareFocusTransition;
    return concernsFocus ? field.reportEventL(event) : undefined;
  },
);
method('CAknPopupField::Draw(TRect const&) const', function* (field) {
  yield* field.sync();
  drawWidget(field);
});
method('CAknPopupField::OfferKeyEventL(TKeyEvent const&, TEventCode)', function* (field, key, type) {
  const [{ popup }, { code }] = [states.of(field), key];
  if (popup) return yield* popup.callVirtual('OfferKeyEventL', key, type);
  if (type !== EventType.Key) return false;
  const { texts, index } = yield* field.sync();
  if (code === Key.Select || code === Key.Enter) yield* field.openListL();
  else if (code === Key.Left || code === Key.Right)
    yield* field.chooseL((index + texts.length + (code === Key.Left ? -1 : 1)) % texts.length);
  else return false;
  return true;
});
method('CAknPopupField::HandlePointerEventL(TPointerEvent const&)', (field, { action }) =>
  action === PointerAction.Up && field.isFocused ? field.openListL() : undefined,
);
// The form lays it out.
inert('CAknPopupField::SetFormFieldRect(TRect)');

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
    ...doNothing('CAknPopupField', 'ConstructL()', 'Reserved_1()'),
    ...doNothing('CAknPopupFieldText', 'Reserved_1()'),
  ],
  'CAknPopupField',
  'CAknPopupFieldText',
);

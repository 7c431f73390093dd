// CEikCaptionedControl: one line of a dialog, which holds a control and its caption.
import { bool32, declareExports, Des16, HostState, inherited, int32, newHeapDescriptorL } from '../../abi/index.js';
import { pointerTo, type Task, uint32 } from '../../abi/index.js';
import { FormField } from '../../ui/form-field.js';
import { GuestResourceReader } from '../bafl/resource-reader.js';
import { Control } from '../cone/control.js';
import { required } from '../cone/panics.js';
import { currentLook, paintControl } from '../cone/widget-control.js';
import { GulIcon, loadIconL } from '../egul/icon.js';
import { EikLabel } from '../eikcoctl/label.js';
import { attachWidget, COLOR_USE, findWidget, INTERNAL_STATE, measureOf } from '../eikcoctl/shown-widget.js';
import { MOP_SUPPLY, redraw, RESOURCE_CHANGE, USUAL_OVERRIDES, widgetOf } from '../eikcoctl/shown-widget.js';
import { readIcon } from '../eikcore/resource-structures.js';
import { FbsBitmap } from '../fbscli/bitmap.js';

export const LineFlag = { Latent: 0x4, TakesEnterKey: 0x10, OffersHotKeys: 0x20, NonFocusing: 0x80 } as const;

const extras = new HostState<{ icon?: GulIcon }>('CEikCaptionedControl');

export class Line extends Control.extend('CEikCaptionedControl', {
  control: ['iControl', pointerTo(() => Control)],
  label: ['iCaption', pointerTo(() => EikLabel)],
  captionText: ['iCaptionText', pointerTo(() => Des16)],
  toolTip: ['iToolTipText', pointerTo(() => Des16)],
  id: ['iId', int32],
  type: ['iControlType', int32],
  returnValue: ['iReturnValue', uint32],
  isFormControl: ['iIsFormControl', bool32],
  lineFlags: ['iCapCFlags', int32],
}) {
  override construct(): this {
    super.construct();
    attachWidget(this, new FormField(currentLook(this.guest)));
    extras.set(this, {});
    return this;
  }

  get content(): Control {
    return required(this.control, 'the line has no control');
  }

  get field(): FormField {
    return Object.assign(widgetOf<FormField>(this), { caption: this.label?.text ?? '', dimmed: this.isDimmed });
  }

  get isShown(): boolean {
    return this.isVisible && !(this.lineFlags & LineFlag.Latent);
  }

  get takesFocus(): boolean {
    return this.isShown && !this.has('isNonFocusing') && !this.isDimmed;
  }

  /** What its control shows, if that is a text. */
  get valueText(): string {
    return findWidget(this.content)?.describe()[0]?.text ?? '';
  }

  setLineFlag(flag: number, isOn: boolean | number): void {
    this.lineFlags = isOn ? this.lineFlags | flag : this.lineFlags & ~flag;
  }

  setCaptionL(caption: string): void {
    const { guest } = this;
    if (!caption && !this.label && !this.isFormControl) return;
    (this.label ??= guest.createL(EikLabel).construct()).setTextL(caption);
    const text = newHeapDescriptorL(guest, Des16, caption);
    guest.heap.free(this.captionText?.address ?? 0);
    this.captionText = text;
    redraw(this);
  }

  setToolTipL(text: string): void {
    const toolTip = newHeapDescriptorL(this.guest, Des16, text);
    this.guest.heap.free(this.toolTip?.address ?? 0);
    this.toolTip = toolTip;
  }

  /** It takes the icon over. */
  *setIcon(icon: GulIcon): Task {
    const extra = extras.of(this);
    yield* this.guest.delete(extra.icon);
    extra.icon = icon;
    this.field.icon = yield* icon.drawable();
  }

  /** A DLG_LINE, after its type. */
  *readL(source: GuestResourceReader, showsIcon: boolean): Task {
    const [caption, id, flags] = source.read((reader) => [reader.ltext(), reader.i16(), reader.i32()] as const);
    Object.assign(this, { id, lineFlags: flags });
    this.setCaptionL(caption);
    yield* this.content.callVirtual('ConstructFromResourceL', source);
    if (flags & LineFlag.NonFocusing) this.setFlag('isNonFocusing', true);
    const [, icon, toolTip] = source.read((reader) => [reader.ltext(), readIcon(reader), reader.ltext()] as const);
    if (toolTip) this.setToolTipL(toolTip);
    if (icon.file && showsIcon) yield* this.setIcon(yield* loadIconL(this.guest, icon));
  }

  /** Asks the control again how high it wants to be. */
  *measure(): Task<FormField> {
    return Object.assign(this.field, { content: yield* measureOf(this.content) });
  }
}

const { method, inert, declarations } = declareExports({
  CEikCaptionedControl: Line,
  CFbsBitmap: FbsBitmap,
  TResourceReader: GuestResourceReader,
});

method('CEikCaptionedControl::CEikCaptionedControl()', (line) => line.construct());
method('CEikCaptionedControl::~CEikCaptionedControl()', function* (line, guest) {
  for (const owned of [line.control, line.label, extras.of(line).icon]) yield* guest.delete(owned);
  for (const text of [line.captionText, line.toolTip]) guest.heap.free(text?.address ?? 0);
});

method('CEikCaptionedControl::ConstructFromResourceL(TResourceReader&)', (line, source) => line.readL(source, true));
method('CEikCaptionedControl::CountComponentControls() const', (line) => (line.control ? 1 : 0));
method('CEikCaptionedControl::ComponentControl(int) const', (line) => line.control);
method('CEikCaptionedControl::SizeChanged()', (line) => line.control?.setRect(line.field.contentRect));
method('CEikCaptionedControl::FocusChanged(TDrawNow)', (line) => line.control?.setFocus(line.isFocused));
method('CEikCaptionedControl::OfferKeyEventL(TKeyEvent const&, TEventCode)', (line, key, type) =>
  line.content.callVirtual('OfferKeyEventL', key, type),
);
method('CEikCaptionedControl::MinimumSize() -> TSize', function* (line) {
  const { width } = line.size;
  return { width, height: (yield* line.measure()).heightFor(width, Infinity) };
});
method('CEikCaptionedControl::Draw(TRect const&) const', (line) =>
  paintControl(line, (canvas) => line.field.paint(canvas)),
);
method('CEikCaptionedControl::SetDimmed(int)', function* (line, isDimmed) {
  line.setFlag('isDimmed', isDimmed);
  yield* line.content.callVirtual('SetDimmed', isDimmed);
});

method('CEikCaptionedControl::SetCaptionL(TDesC16 const&)', (line, caption) => line.setCaptionL(caption.text));
method(
  'CEikCaptionedControl::GetFullCaptionText() const -> TPtrC16',
  ({ captionText }) => captionText ?? { pointer: 0, length: 0 },
);
method('CEikCaptionedControl::GetCaptionForFep(TDes16&) const', (line, result) =>
  result.setText(line.field.caption.slice(0, result.maxLength)),
);
method('CEikCaptionedControl::SetToolTipTextL(TDesC16 const&)', (line, text) => line.setToolTipL(text.text));
method('CEikCaptionedControl::ToolTipText() const', (line) => line.toolTip);
method('CEikCaptionedControl::SetIconL(CFbsBitmap*, CFbsBitmap*)', (line, bitmap, mask, guest) =>
  line.setIcon(GulIcon.createL(guest, bitmap, mask)),
);
method(
  'CEikCaptionedControl::SetBitmapFromFileL(TDesC16 const&, int, int)',
  function* (line, file, bitmap, mask, guest) {
    yield* line.setIcon(yield* loadIconL(guest, { file: file.text, bitmap, mask }));
  },
);

method('CEikCaptionedControl::SetLatent(int)', (line, is) => line.setLineFlag(LineFlag.Latent, is));
method('CEikCaptionedControl::IsLatent() const', (line) => line.lineFlags & LineFlag.Latent);
method('CEikCaptionedControl::SetTakesEnterKey(int)', (line, is) => line.setLineFlag(LineFlag.TakesEnterKey, is));
method('CEikCaptionedControl::TakesEnterKey() const', (line) => line.lineFlags & LineFlag.TakesEnterKey);
method('CEikCaptionedControl::SetOfferHotKeys(int)', (line, is) => line.setLineFlag(LineFlag.OffersHotKeys, is));
method('CEikCaptionedControl::OfferHotKeys() const', (line) => line.lineFlags & LineFlag.OffersHotKeys);

// Ornaments and ways of sharing space that the skin does not have.
for (const member of [
  'SetUsesEars()',
  'SetExtraAscent()',
  'SetDividerAfter(int)',
  'SetTrailerL(TDesC16 const&)',
  'SetSpaceSharingFlags(int)',
  'SetDrawNoWhiteBackground(int)',
  'CheckDimmedDisplayState()',
  'ResetMinimumSizes()',
]) {
  inert(`CEikCaptionedControl::${member}`);
}

export const lineExports = [
  declarations,
  inherited('CEikCaptionedControl', ...USUAL_OVERRIDES, COLOR_USE, INTERNAL_STATE, MOP_SUPPLY, RESOURCE_CHANGE),
  inherited('CEikCaptionedControl', 'Reserved_2()', 'InputCapabilities() const'),
].flat();

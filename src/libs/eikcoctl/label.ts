// CEikAlignedControl and CEikLabel.
import {
  declareExports,
  Des16,
  HostState,
  inherited,
  int32,
  int8,
  uint8,
  newHeapDescriptorL,
  pointerTo,
  valueStruct,
} from '../../abi/index.js';
import type { Size } from '../../graphics/geometry.js';
import { Label } from '../../ui/label.js';
import { GuestResourceReader } from '../bafl/resource-reader.js';
import { Control } from '../cone/control.js';
import { doNothing } from '../cone/defaults.js';
import { currentLook, paintControl } from '../cone/widget-control.js';
import { HORIZONTAL_BITS } from '../egul/alignment.js';
import { withinMargins } from '../egul/border.js';
import { logicalColorNamed, systemColor } from '../egul/color-list.js';
import { guestFontFor } from '../fbscli/font.js';
import { ALIGNMENTS } from '../gdi/context-text.js';
import { GuestFont } from '../gdi/font.js';
import { attachWidget, COLOR_USE, INTERNAL_STATE, RESOURCE_CHANGE, USUAL_OVERRIDES, widgetOf } from './shown-widget.js';

export const TMargins8 = valueStruct({ left: int8, right: int8, top: int8, bottom: int8 });

const EVBottom = 0x20;
const LabelFlag = { PartialEmphasis: 0x2, FullEmphasis: 0x4, Underlining: 0x8 } as const;
const EMPHASIS_FLAGS = [0, LabelFlag.PartialEmphasis, LabelFlag.FullEmphasis];
/** `standard_font`: normal, legend, symbol, annotation and title. */
const STANDARD_FONTS = ['primary', 'secondary', 'secondary', 'small', 'title'] as const;
/** By Avkon's `ELayoutAlign...`: none, centre, left, right and bidirectional. */
export const LAYOUT_ALIGNMENTS = [0, 1, 0, 2, 0];

const ESolidBrush = 1;

const looks = new HostState<{ crops?: boolean; isFilled?: boolean }>('CEikLabel');

export class AlignedControl extends Control.extend('CEikAlignedControl', {
  margins: ['iMargin', TMargins8],
  alignment: ['iAlignment', int32],
}) {
  /** Adds the margins. */
  outerSize({ width, height }: Size): Size {
    const { left, right, top, bottom } = this.margins;
    return { width: width + left + right, height: height + top + bottom };
  }
}

export class EikLabel extends AlignedControl.extend('CEikLabel', {
  buffer: ['iText', pointerTo(() => Des16)],
  font: ['iFont', pointerTo(() => GuestFont)],
  labelFlags: ['iLabFlags', uint8],
  lineGap: ['iGapBetweenLines', int32],
  reserveLength: ['iReserveLength', int32],
}) {
  override construct(): this {
    super.construct();
    const label = attachWidget(this, new Label(currentLook(this.guest)));
    looks.set(this, {});
    this.state.describe = () => this.label.describe();
    return Object.assign(this, { font: guestFontFor(this.guest, label.font), lineGap: label.lineGap });
  }

  get text(): string {
    return this.buffer?.text ?? '';
  }

  setTextL(text: string): void {
    const buffer = newHeapDescriptorL(this.guest, Des16, text, Math.max(text.length, this.reserveLength));
    this.guest.heap.free(this.buffer?.address ?? 0);
    this.buffer = buffer;
  }

  /** The widget, brought up to date with the fields that inline code can change. */
  get label(): Label {
    const { text, alignment, lineGap, labelFlags } = this;
    const label = widgetOf<Label>(this);
    const isEmphasised = labelFlags & (LabelFlag.PartialEmphasis | LabelFlag.FullEmphasis);
    const use = logicalColorNamed(this.isDimmed ? 'LabelDimmedText' : isEmphasised ? 'LabelTextEmphasis' : 'LabelText');
    return Object.assign(label, {
      text,
      lineGap,
      crops: looks.of(this).crops,
      color: this.state.colors?.get(use) ?? systemColor(use),
      align: ALIGNMENTS[alignment & HORIZONTAL_BITS] ?? 'left',
      drop: (alignment & ~HORIZONTAL_BITS & 0x30) / EVBottom,
      underline: (labelFlags & LabelFlag.Underlining) !== 0,
    });
  }

  setFont(font: GuestFont | null): void {
    this.font = font;
    if (font) this.label.font = font.font;
  }
}

const { method, inert, declarations } = declareExports({
  CEikAlignedControl: AlignedControl,
  CEikLabel: EikLabel,
  CFont: GuestFont,
  TResourceReader: GuestResourceReader,
});

method('CEikAlignedControl::CEikAlignedControl()', (control) => control.construct());
method('CEikAlignedControl::~CEikAlignedControl()', () => {});
method('CEikAlignedControl::SetAlignment(TGulAlignmentValue)', (control, value) => void (control.alignment = value));
method('CEikAlignedControl::SetAllMarginsTo(int)', (control, width) => {
  control.margins = { left: width, right: width, top: width, bottom: width };
});

method('CEikLabel::CEikLabel()', (label) => label.construct());
method('CEikLabel::~CEikLabel()', (label, guest) => guest.heap.free(label.buffer?.address ?? 0));

method('CEikLabel::ConstructFromResourceL(TResourceReader&)', (label, source, guest) => {
  const { horizontal, vertical, font, reserveLength, text } = source.read((reader) => {
    reader.skip(2); // Flags that no phone uses.
    const [horizontal, vertical, font, reserveLength] = reader.repeat(4, () => reader.i16());
    return { horizontal, vertical, font, reserveLength, text: reader.ltext() };
  });
  Object.assign(label, { alignment: horizontal | vertical, reserveLength });
  label.setFont(guestFontFor(guest, currentLook(guest).font(STANDARD_FONTS[font] ?? 'primary')));
  label.setTextL(text);
});

method('CEikLabel::SetTextL(TDesC16 const&)', (label, text) => label.setTextL(text.text));
method('CEikLabel::SetFont(CFont const*)', (label, font) => label.setFont(font));
method('CEikLabel::BufferReserveLength() const', (label) => label.reserveLength);
method('CEikLabel::SetBufferReserveLengthL(int)', (label, length) => {
  label.reserveLength = length;
  label.setTextL(label.text);
});
method('CEikLabel::PixelGapBetweenLines() const', (label) => label.lineGap);
method('CEikLabel::SetPixelGapBetweenLines(int)', (label, gap) => void (label.lineGap = gap));
method('CEikLabel::SetUnderlining(int)', (label, isOn) => {
  label.labelFlags = (label.labelFlags & ~LabelFlag.Underlining) | (isOn ? LabelFlag.Underlining : 0);
});
method('CEikLabel::SetEmphasis(CEikLabel::TTextEmphasis)', (label, emphasis) => {
  label.labelFlags =
    (label.labelFlags & ~(LabelFlag.PartialEmphasis | LabelFlag.FullEmphasis)) | EMPHASIS_FLAGS[emphasis];
});
method('CEikLabel::SetLabelAlignment(int)', (label, alignment) => {
  label.alignment = (label.alignment & ~HORIZONTAL_BITS) | LAYOUT_ALIGNMENTS[alignment];
});

// It is cropped when it is drawn, so this may come before its size.
method('CEikLabel::CropText()', (label) => void (looks.of(label).crops = true));
method('CEikLabel::SetBrushStyle(CGraphicsContext::TBrushStyle)', (label, style) => {
  looks.of(label).isFilled = style === ESolidBrush;
});
method('CEikLabel::SetBrushStyleFromContext()', (label) => void (looks.of(label).isFilled = false));

method('CEikLabel::MinimumSize() -> TSize', (control) => control.outerSize(control.label.sizeFor(control.text)));
method('CEikLabel::CalcMinimumSize(TPtrC16&) const -> TSize', (control, text) =>
  control.outerSize(control.label.sizeFor(text.text)),
);

method('CEikLabel::Draw(TRect const&) const', (control) => {
  const { label, rect, labelFlags } = control;
  const highlight =
    labelFlags & LabelFlag.FullEmphasis ? 'LabelHighlightFullEmphasis' : 'LabelHighlightPartialEmphasis';
  paintControl(control, (canvas) => {
    const isEmphasised = labelFlags & (LabelFlag.PartialEmphasis | LabelFlag.FullEmphasis);
    const use = logicalColorNamed(isEmphasised ? highlight : 'ControlBackground');
    if (isEmphasised || looks.of(control).isFilled)
      canvas.fill(rect, control.state.colors?.get(use) ?? systemColor(use));
    label.place(withinMargins(rect, control.margins));
    label.paint(canvas);
  });
});

// A label never reorders right-to-left text or shows pictographs.
inert('CEikLabel::UseLogicalToVisualConversion(int)');
inert('CEikLabel::EnablePictographsL(CAknPictographInterface&)');

export const labelExports = [
  declarations,
  doNothing('CEikLabel', 'DisablePictographs()'),
  inherited('CEikAlignedControl', ...USUAL_OVERRIDES, INTERNAL_STATE),
  inherited('CEikLabel', ...USUAL_OVERRIDES, INTERNAL_STATE, COLOR_USE, RESOURCE_CHANGE, 'Reserved_2()'),
].flat();

// CAknSlider and CAknVolumeControl.
import {
  declareExports,
  Des16,
  type Guest,
  HostState,
  newHeapDescriptorL,
  type Ref,
  type Task,
} from '../../../abi/index.js';
import { EventType, PointerAction } from '../../../services/display/events.js';
import { Slider, type SliderElement } from '../../../ui/slider.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control, ControlEvent } from '../../cone/control.js';
import { coeEnvOf } from '../../cone/env.js';
import { currentLook } from '../../cone/widget-control.js';
import type { GulIcon } from '../../egul/icon.js';
import { valueEditors } from '../../eikcoctl/editor-value.js';
import { attachWidget, drawWidget, redraw, widgetOf } from '../../eikcoctl/shown-widget.js';
import { FbsBitmap } from '../../fbscli/bitmap.js';
import { TPointerEvent } from '../../ws32/event.js';
import { navigations, repaintNavigation } from '../application/navigation-content.js';
import { OwnedPicture } from '../application/pictures.js';
import { avkonPanic } from '../panics.js';
import { withPlainOverrides } from '../plain-overrides.js';
import {
  createValueIconL,
  readSlider,
  readVolume,
  type SliderSettings,
  valueText,
  VOLUME_RANGE,
  type Wording,
} from './slider-values.js';

const Indicator = { Filling: 0x1, Marker: 0x2 } as const;
const EAknOrientationHorizontal = 1;
/** By `TSliderGfxElements`. The last is the marker while it is dragged, which looks no different here. */
const ELEMENTS: readonly (SliderElement | undefined)[] = [
  'emptyLeftCap',
  'emptyRightCap',
  'emptyLine',
  'filledLine',
  'filledLeftCap',
  'filledRightCap',
  'marker',
  'tick',
  undefined,
];

const states = new HostState<{ wording: Wording; readonly pictures: OwnedPicture[] }>('CAknSlider');

class SliderControl extends Control {
  constructSlider(settings: Partial<Slider>): void {
    const slider = Object.assign(attachWidget(this.construct(), new Slider(currentLook(this.guest))), settings);
    const state = states.set(this, { wording: { places: 0 }, pictures: [] });
    slider.format = (value) => valueText(value, slider.range, state.wording);
    if (slider.isVolume) navigations.set(this, { content: slider.asNavigation });
    valueEditors.set(this, {
      kind: 'integer',
      isComplete: true,
      range: slider.range,
      settle: () => true,
      get value() {
        return slider.value;
      },
      set value(value) {
        slider.moveTo(Number(value));
      },
    });
  }

  get slider(): Slider {
    return widgetOf(this);
  }

  change({ wording, ...settings }: Partial<Slider & SliderSettings>): void {
    const { slider } = this;
    if (wording) states.of(this).wording = wording;
    Object.assign(slider, settings).moveTo(slider.value);
    this.repaint();
  }

  repaint(): void {
    redraw(this);
    repaintNavigation(this);
  }

  pictureOf(element: number): OwnedPicture {
    if (!(element in ELEMENTS)) throw avkonPanic('invalidValue', `a slider has no element ${element}`);
    return (states.of(this).pictures[element] ??= new OwnedPicture(this.guest, 'stretch'));
  }

  /** It takes the bitmaps over. With none, the element is the skin's again. */
  *setGraphics(element: number, bitmap: FbsBitmap | null = null, mask: FbsBitmap | null = null): Task {
    const [picture, name] = [this.pictureOf(element), ELEMENTS[element]];
    yield* picture.adopt(bitmap, mask);
    if (name) this.change({ pictures: { ...this.slider.pictures, [name]: picture.icon } });
  }

  *moveToL(value: number): Task {
    if (this.isDimmed || !this.slider.moveTo(value)) return;
    this.repaint();
    yield* this.reportEventL(ControlEvent.StateChanged);
  }
}

const { method, func, inert, declarations } = declareExports({
  CAknSlider: SliderControl,
  CAknVolumeControl: SliderControl,
  CCoeControl: Control,
  CFbsBitmap: FbsBitmap,
  TPointerEvent,
  TResourceReader: GuestResourceReader,
});

method('CAknSlider::CAknSlider()', (control) => control.constructSlider({}));
method('CAknSlider::~CAknSlider()', function* (control) {
  for (const picture of Object.values(states.of(control).pictures)) yield* picture.adopt();
});
method('CAknSlider::ConstructFromResourceL(TResourceReader&)', (control, source) =>
  control.change(source.read(readSlider)),
);
method(
  'CAknSlider::ConstructFromResourceL(CCoeControl*, int, TResourceReader&)',
  function* (control, parent, value, source) {
    yield* control.callVirtual('SetContainerWindowL', parent);
    control.change({ ...source.read(readSlider), value });
  },
);
method('CAknSlider::SetValueL(int)', (control, value) => control.change({ value }));
method('CAknSlider::SetStepSize(int)', (control, step) => control.change({ step }));
method('CAknSlider::SetMinimumTextL(TDesC16 const&)', ({ slider }, { text }) => void (slider.endLabels[0] = text));
method('CAknSlider::SetMaximumTextL(TDesC16 const&)', ({ slider }, { text }) => void (slider.endLabels[1] = text));
method('CAknSlider::NumberOfLines() const', ({ slider }) => slider.heightFor() / slider.look.lineHeight);
func('CAknSlider::CreateValueTextInHBufCL(int, int)', (value, resourceId, guest) => {
  const { range, wording } = coeEnvOf(guest).resources.parse(resourceId, readSlider);
  return newHeapDescriptorL(guest, Des16, valueText(value, range, wording));
});
method('CAknSlider::SetValueTextL()', redraw);
method('CAknSlider::DecimalPlaces() const', (control) => states.of(control).wording.places);
method('CAknSlider::SetDecimalPlaces(int)', (control, places) =>
  control.change({ wording: { ...states.of(control).wording, places } }),
);
method('CAknSlider::Orientation() const', () => EAknOrientationHorizontal);
method('CAknSlider::SetPositionIndicators(unsigned long)', (control, flags) => {
  const showsFilling = (flags & Indicator.Filling) !== 0;
  control.change({ showsFilling, showsMarker: !showsFilling || (flags & Indicator.Marker) !== 0 });
});
method(
  'CAknSlider::PositionIndicators() const',
  ({ slider }) => (slider.showsFilling ? Indicator.Filling : 0) | (slider.showsMarker ? Indicator.Marker : 0),
);
method('CAknSlider::SetTicksEnabled(int)', (control, isOn) => control.change({ showsTicks: isOn !== 0 }));
method('CAknSlider::TicksEnabled() const', ({ slider }) => slider.showsTicks);
method('CAknSlider::SetTickInterval(unsigned int)', (control, tickInterval) => control.change({ tickInterval }));
method('CAknSlider::TickInterval() const', ({ slider }) => slider.tickInterval);
method('CAknSlider::SetGraphics(int, CFbsBitmap*, CFbsBitmap*)', (control, element, bitmap, mask) =>
  control.setGraphics(element, bitmap, mask),
);
method('CAknSlider::UseDefaultGraphics(int)', (control, element) => control.setGraphics(element));
method('CAknSlider::UsesDefaultGraphics(int) const', (control, element) => !control.pictureOf(element).icon);
// The thumb can always be dragged.
inert('CAknSlider::EnableDrag()');

function sliderIconL(value: number, minimum: number, maximum: number, guest: Guest): GulIcon {
  if (minimum >= maximum || value < minimum || value > maximum)
    throw avkonPanic('outOfRange', `a slider from ${minimum} to ${maximum} cannot show ${value}`);
  return createValueIconL(guest, { value, range: [minimum, maximum] });
}

function resourceIconL(value: number, resourceId: number, guest: Guest): GulIcon {
  return sliderIconL(value, ...coeEnvOf(guest).resources.parse(resourceId, readSlider).range, guest);
}

func('CAknSlider::CreateSetStyleListBoxIconL(int, int, int)', sliderIconL);
func('CAknSlider::CreateSetStyleListBoxIconL(int, int)', resourceIconL);
func('CAknSlider::CreateBitmapL(int, int, int)', (...values) => sliderIconL(...values).releaseBitmap());
func('CAknSlider::CreateBitmapL(int, int)', (...values) => resourceIconL(...values).releaseBitmap());

const volumeIconL = (value: number, guest: Guest): GulIcon => createValueIconL(guest, { isVolume: true, value });

func('CAknVolumeControl::CreateSetStyleListBoxIconL(int)', volumeIconL);
func('CAknVolumeControl::CreateBitmapL(int)', (value, guest) => volumeIconL(value, guest).releaseBitmap());
func('CAknVolumeControl::CreateSetDynRangeStyleListBoxIconL(int, int, int)', (value, minimum, maximum, guest) =>
  createValueIconL(guest, { isVolume: true, value, range: [minimum, maximum] }),
);

method('CAknVolumeControl::CAknVolumeControl()', (control) =>
  control.constructSlider({ isVolume: true, range: VOLUME_RANGE, value: 1 }),
);
method('CAknVolumeControl::ConstructFromResourceL(TResourceReader&)', (control, source) =>
  control.change(source.read(readVolume)),
);
method('CAknVolumeControl::SetValue(int)', (control, value) => control.change({ value }));
method('CAknVolumeControl::HandleNaviDecoratorEventL(int)', (control, isRight) =>
  control.moveToL(control.slider.value + (isRight ? 1 : -1)),
);

for (const name of ['CAknSlider', 'CAknVolumeControl'] as const) {
  method(`${name}::Value() const`, ({ slider }: SliderControl) => slider.value);
  method(`${name}::SetRange(int, int)`, (control: SliderControl, low: number, high: number) =>
    control.change({ range: [low, high] }),
  );
  method(`${name}::GetRange(int&, int&)`, ({ slider }: SliderControl, low: Ref<number>, high: Ref<number>) => {
    [low.value, high.value] = slider.range;
  });
  method(`${name}::Draw(TRect const&) const`, drawWidget);
  method(`${name}::MinimumSize() -> TSize`, ({ slider }: SliderControl) => ({
    width: slider.look.popupWidth,
    height: slider.heightFor(),
  }));
  method(`${name}::OfferKeyEventL(TKeyEvent const&, TEventCode)`, function* (control, { code }, type) {
    const value = type === EventType.Key ? control.slider.valueAfter(code) : undefined;
    if (value !== undefined) yield* control.moveToL(value);
    return value !== undefined;
  });
  method(`${name}::HandlePointerEventL(TPointerEvent const&)`, (control, { action, position }) =>
    action === PointerAction.Up ? undefined : control.moveToL(control.slider.valueAt(position.x)),
  );
}

export const sliderExports = withPlainOverrides(declarations, 'CAknSlider', 'CAknVolumeControl');

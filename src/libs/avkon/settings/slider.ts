// CAknSlider and CAknVolumeControl.
import { declareExports, Des16, newHeapDescriptorL, type Ref, type Task } from '../../../abi/index.js';
import type { ResourceReader } from '../../../formats/rsc/resource-reader.js';
import { EventType, PointerAction } from '../../../services/display/events.js';
import { Slider } from '../../../ui/slider.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control, ControlEvent } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import { coeEnvOf } from '../../cone/env.js';
import { currentLook } from '../../cone/widget-control.js';
import { valueEditors } from '../../eikcoctl/editor-value.js';
import { attachWidget, drawWidget, redraw, widgetOf } from '../../eikcoctl/shown-widget.js';
import { readIcon } from '../../eikcore/resource-structures.js';
import { TPointerEvent } from '../../ws32/event.js';
import { withPlainOverrides } from '../plain-overrides.js';

const ValueType = { Percentage: 2, Fraction: 3, Decimal: 4 } as const;
const LOUDEST = 10;

type SliderSettings = Pick<Slider, 'range' | 'step' | 'endLabels' | 'format'>;

/** A SLIDER. */
export function readSlider(reader: ResourceReader): SliderSettings {
  const [, minimum, maximum, step, type, places] = reader.repeat(6, () => reader.i16());
  const [singular, lowest, highest, label] = reader.repeat(4, () => reader.ltext());
  reader.i32();
  const figureOf = (value: number): string => {
    if (type === ValueType.Percentage) return String(Math.floor((100 * (value - minimum)) / (maximum - minimum)));
    if (type === ValueType.Fraction) return `${value}/${maximum}`;
    return type === ValueType.Decimal ? (value / 10 ** places).toFixed(places) : String(value);
  };
  const format = (value: number): string =>
    ((value === 1 && singular) || label || '%U').replace(/%[UN]/, figureOf(value));
  return { range: [minimum, maximum], step: step || 1, endLabels: [lowest, highest], format };
}

class SliderControl extends Control {
  constructSlider(settings: Partial<Slider>): void {
    const slider = Object.assign(attachWidget(this.construct(), new Slider(currentLook(this.guest))), settings);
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

  change(settings: Partial<Slider>): void {
    const { slider } = this;
    Object.assign(slider, settings).moveTo(slider.value);
    redraw(this);
  }

  *moveToL(value: number): Task {
    if (this.isDimmed || !this.slider.moveTo(value)) return;
    redraw(this);
    yield* this.reportEventL(ControlEvent.StateChanged);
  }
}

const { method, func, inert, declarations } = declareExports({
  CAknSlider: SliderControl,
  CAknVolumeControl: SliderControl,
  CCoeControl: Control,
  TPointerEvent,
  TResourceReader: GuestResourceReader,
});

method('CAknSlider::CAknSlider()', (control) => control.constructSlider({}));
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
func('CAknSlider::CreateValueTextInHBufCL(int, int)', (value, resourceId, guest) =>
  newHeapDescriptorL(guest, Des16, coeEnvOf(guest).resources.parse(resourceId, readSlider).format(value)),
);
// The thumb can always be dragged.
inert('CAknSlider::EnableDrag()');

method('CAknVolumeControl::CAknVolumeControl()', (control) =>
  control.constructSlider({ isVolume: true, range: [1, LOUDEST], value: 1 }),
);
method('CAknVolumeControl::ConstructFromResourceL(TResourceReader&)', (control, source) => {
  const [, value] = source.read((reader) => [reader.i16(), reader.i16(), readIcon(reader)] as const);
  control.change({ value });
});
method('CAknVolumeControl::SetValue(int)', (control, value) => control.change({ value }));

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

export const sliderExports = withPlainOverrides(
  [...declarations, ...doNothing('CAknVolumeControl', 'HandleNaviDecoratorEventL(int)')],
  'CAknSlider',
  'CAknVolumeControl',
);

// CEikProgressInfo: a progress bar.
import { declareExports, inherited, int32, type Task, uint32, valueStruct } from '../../abi/index.js';
import { withAlpha } from '../../graphics/color.js';
import { ProgressBar } from '../../ui/popups/parts.js';
import { GuestResourceReader } from '../bafl/resource-reader.js';
import { Control } from '../cone/control.js';
import { doNothing } from '../cone/defaults.js';
import { currentLook } from '../cone/widget-control.js';
import { attachWidget, COLOR_USE, drawWidget, INTERNAL_STATE, RESOURCE_CHANGE } from '../eikcoctl/shown-widget.js';
import { USUAL_OVERRIDES, widgetOf } from '../eikcoctl/shown-widget.js';

const SInfo = valueStruct({ textType: int32, splits: int32, finalValue: int32, width: int32, height: int32 });
const SLayout = valueStruct({
  fill: uint32,
  empty: uint32,
  fillText: uint32,
  emptyText: uint32,
  font: uint32,
  gap: int32,
});
const TextType = { Percentage: 1, Fraction: 2 } as const;

export class ProgressInfo extends Control.extend('CEikProgressInfo', {
  info: ['iInfo', SInfo],
  value: ['iCurrentValue', int32],
}) {
  override construct(): this {
    super.construct();
    attachWidget(this, new ProgressBar(currentLook(this.guest)));
    return this;
  }

  get bar(): ProgressBar {
    return Object.assign(widgetOf<ProgressBar>(this), { value: this.value, finalValue: this.info.finalValue });
  }

  setFinalValue(finalValue: number): void {
    this.info = { ...this.info, finalValue };
    this.value = 0;
  }

  /** It draws at once, because the work that it reports on often gives the scheduler no turn. */
  *setAndDraw(value: number): Task {
    this.value = Math.max(0, Math.min(value, this.info.finalValue));
    this.bar.value = this.value;
    yield* this.drawNow();
  }
}

const { method, inert, declarations } = declareExports({
  CEikProgressInfo: ProgressInfo,
  'CEikProgressInfo::SInfo': SInfo,
  'CEikProgressInfo::SLayout': SLayout,
  TResourceReader: GuestResourceReader,
});

method('CEikProgressInfo::CEikProgressInfo()', (progress) => progress.construct());
method('CEikProgressInfo::CEikProgressInfo(CEikProgressInfo::SInfo const&)', (progress, info) =>
  Object.assign(progress.construct(), { info }),
);
method('CEikProgressInfo::~CEikProgressInfo()', () => {});
method('CEikProgressInfo::ConstructFromResourceL(TResourceReader&)', (progress, source) => {
  progress.info = source.read((reader) => ({
    textType: reader.i16(),
    splits: reader.i16(),
    finalValue: reader.i32(),
    width: reader.i32(),
    height: reader.i32(),
  }));
});
method('CEikProgressInfo::SetFinalValue(int)', (progress, finalValue) => progress.setFinalValue(finalValue));
method('CEikProgressInfo::SetLayout(CEikProgressInfo::SLayout const&)', ({ bar }, { fill, empty }) => {
  bar.colors = { fill: withAlpha(fill), empty: withAlpha(empty) };
});
method('CEikProgressInfo::SetAndDraw(int)', (progress, value) => progress.setAndDraw(value));
method('CEikProgressInfo::IncrementAndDraw(int)', (progress, step) => progress.setAndDraw(progress.value + step));
method('CEikProgressInfo::MinimumSize() -> TSize', ({ info, bar }) => ({
  width: info.width,
  height: info.height || bar.heightFor(),
}));
method('CEikProgressInfo::Draw(TRect const&) const', drawWidget);
method('CEikProgressInfo::EvaluateText(TDes16&) const', ({ value, info: { textType, finalValue } }, text) => {
  if (textType !== TextType.Percentage && textType !== TextType.Fraction) return null;
  const percentage = `${Math.floor((100 * value) / Math.max(1, finalValue))}%`;
  text.setText(textType === TextType.Percentage ? percentage : `${value}/${finalValue}`);
  return text;
});
// Its frame is always the skin's.
inert('CEikProgressInfo::SetBorder(TGulBorder const&)');

export const progressInfoExports = [
  declarations,
  doNothing('CEikProgressInfo', 'ConstructL()'),
  inherited('CEikProgressInfo', ...USUAL_OVERRIDES, COLOR_USE, INTERNAL_STATE, RESOURCE_CHANGE),
  inherited('CEikProgressInfo', 'Reserved_2()', 'SizeChanged()', 'ActivateL()'),
].flat();

// The setting items for a text, a password, a number, a time, an internet address, a slider and a volume.
import {
  declareExports,
  Des16,
  type Descriptor,
  GuestObject,
  HostState,
  newHeapDescriptorL,
  pointerTo,
  type Ref,
  type Task,
  uint32,
} from '../../../abi/index.js';
import { coeEnvOf } from '../../cone/env.js';
import { textVariable, type Variable, variableAt } from '../../eikcoctl/editor-value.js';
import { localeOf } from '../../euser/time/locale.js';
import { formatTime } from '../../euser/time/time-format.js';
import { addressParts, InetAddress } from '../../insock/address.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { createEditorPageL, type EditorPageName } from './editor-pages.js';
import { SettingItem } from './item.js';
import { readPage, type SettingPage } from './page.js';
import { createPasswordPageL } from './password-pages.js';
import { createValueIconL, readSlider, readVolume, valueText } from './slider-values.js';

const HIDDEN_PASSWORD = '****';
const MICROSECONDS_PER_SECOND = 1_000_000n;
/** As the editors show them, whatever the locale. */
const TIME_FORMATS = { Time: '%F%H:%T', Date: '%F%D/%M/%Y', TimeOffset: '%F%*H:%T' } as const;

const values = new HostState<{ page: EditorPageName; external: Variable; internal: Variable }>('setting item');

class ValueItem extends SettingItem {
  get values(): ReturnType<typeof values.of> {
    return values.of(this);
  }

  get resourceOfEditor(): number {
    return (
      this.editorResource ||
      (this.pageResource && coeEnvOf(this.guest).resources.parse(this.pageResource, readPage).editorResource)
    );
  }

  createEditorPageL(): SettingPage {
    const { page, internal } = this.values;
    return createEditorPageL(this.guest, page, this.pageOptions, internal, this.pageFlags);
  }

  editL(): Task {
    return this.runPageLD(this.createEditorPageL());
  }
}

class TextItem extends ValueItem.extend('CAknTextSettingItem', {
  externalText: ['iExternalText', uint32],
  buffer: ['iInternalText', uint32],
  internalText: ['iInternalTextPtr', Des16],
}) {
  constructText(identifier: number, text: Descriptor): void {
    this.construct(identifier).externalText = text.address;
    this.internalText.pointAtWritable(0, 0, 0);
    const internal = Object.defineProperty(textVariable(this.internalText), 'maxLength', { value: text.maxLength });
    values.set(this, { page: 'Text', external: textVariable(text), internal });
  }
}

class PasswordItem extends TextItem.extend('CAknPasswordSettingItem', { isNumeric: ['iPasswordMode', uint32] }) {}

class IntegerItem extends ValueItem.extend('CAknIntegerSettingItem', {
  copy: ['iInternalValue', GuestObject],
  external: ['iExternalValue', uint32],
}) {}
class AddressItem extends ValueItem.extend('CAknIpFieldSettingItem', { copy: ['iInternalIpAddress', InetAddress] }) {}
class SliderItem extends ValueItem.extend('CAknSliderSettingItem', { copy: ['iInternalSliderValue', GuestObject] }) {}
class VolumeItem extends ValueItem.extend('CAknVolumeSettingItem', { copy: ['iInternalVolume', GuestObject] }) {}

const TIME_FIELDS = { copy: ['iInternalTime', GuestObject], format: ['iTimeFormat', pointerTo(() => Des16)] } as const;

class TimeItem extends ValueItem.extend('CAknTimeOrDateSettingItem', TIME_FIELDS) {}
class OffsetItem extends ValueItem.extend('CAknTimeOffsetSettingItem', TIME_FIELDS) {}

function formatOf({ format, guest, values: { page } }: TimeItem): Des16 {
  return format ?? new Des16(guest, guest.runtime.area.literal(TIME_FORMATS[page as keyof typeof TIME_FORMATS]));
}

function formatted(item: TimeItem, time: bigint): string {
  return formatTime(time, formatOf(item).text, localeOf(item.guest.kernel));
}

function constructOn(
  item: ValueItem & { copy: GuestObject },
  identifier: number,
  external: Ref<number> | Ref<bigint>,
  page: EditorPageName,
): void {
  const kind = page === 'Time' || page === 'Date' ? 'time' : 'integer';
  values.set(item.construct(identifier), { page, external, internal: variableAt(item.guest, item.copy.address, kind) });
}

const { method, declarations } = declareExports({
  CAknIntegerEdwinSettingItem: IntegerItem,
  CAknIntegerSettingItem: IntegerItem,
  CAknIpFieldSettingItem: AddressItem,
  CAknPasswordSettingItem: PasswordItem,
  CAknSliderSettingItem: SliderItem,
  CAknTextSettingItem: TextItem,
  CAknTimeOffsetSettingItem: OffsetItem,
  CAknTimeOrDateSettingItem: TimeItem,
  CAknVolumeSettingItem: VolumeItem,
  TInetAddr: InetAddress,
});

const load = ({ values: { internal, external } }: ValueItem): void => void (internal.value = external.value);
const store = ({ values: { internal, external } }: ValueItem): void => void (external.value = internal.value);
const plainText = (item: ValueItem): Des16 => item.valueTextL(String(item.values.internal.value));

const KINDS = ['Text', 'Integer', 'TimeOrDate', 'TimeOffset', 'IpField', 'Slider', 'Volume'] as const;

for (const name of KINDS) {
  method(`CAkn${name}SettingItem::StoreL()`, store);
  if (name !== 'Text') method(`CAkn${name}SettingItem::LoadL()`, load);
}
for (const name of ['Text', 'IntegerEdwin', 'TimeOrDate', 'TimeOffset', 'IpField', 'Volume'] as const)
  method(`CAkn${name}SettingItem::EditItemL(int)`, (item: ValueItem) => item.editL());
// A volume's number is for steps: its list draws the bars in its place.
for (const name of ['Text', 'Integer', 'Volume'] as const) method(`CAkn${name}SettingItem::SettingTextL()`, plainText);

method('CAknTextSettingItem::CAknTextSettingItem(int, TDes16&)', (item, identifier, text) =>
  item.constructText(identifier, text),
);
method('CAknTextSettingItem::~CAknTextSettingItem()', ({ buffer }, guest) => guest.heap.free(buffer));
method('CAknTextSettingItem::LoadL()', (item, guest) => {
  const { maxLength = 0 } = item.values.external;
  item.buffer ||= guest.allocL(2 * maxLength);
  item.internalText.pointAtWritable(item.buffer, 0, maxLength);
  load(item);
});
method('CAknTextSettingItem::InternalTextPtr()', (item) => item.internalText);
method('CAknTextSettingItem::ExternalText() -> TPtrC16', ({ externalText }, guest) => new Des16(guest, externalText));
method(
  'CAknTextSettingItem::SetExternalText(TDesC16&)',
  ({ values: { external } }, { text }) => void (external.value = text),
);

method(
  'CAknPasswordSettingItem::CAknPasswordSettingItem(int, CAknPasswordSettingItem::TAknPasswordSettingItemMode, TDes16&)',
  (item, identifier, isNumeric, text) => Object.assign(item, { isNumeric }).constructText(identifier, text),
);
method('CAknPasswordSettingItem::EditItemL(int)', (item, _isFromMenu, guest) => {
  const { isNumeric, pageOptions, internalText, externalText } = item;
  const kind = isNumeric ? 'Numeric' : 'Alpha';
  return item.runPageLD(createPasswordPageL(guest, kind, pageOptions, internalText, new Des16(guest, externalText)));
});
method('CAknPasswordSettingItem::SettingTextL()', (item) =>
  item.valueTextL(item.internalText.length > 0 ? HIDDEN_PASSWORD : ''),
);

for (const name of ['CAknIntegerSettingItem', 'CAknIntegerEdwinSettingItem'] as const) {
  method(
    `${name}::${name as 'CAknIntegerSettingItem'}(int, int&)`,
    (item: IntegerItem, identifier: number, value: Ref<number>) => {
      constructOn(item, identifier, value, 'Integer');
      item.external = value.address;
    },
  );
}
method('CAknIntegerSettingItem::InternalValueRef()', (item) => item.copy);
method('CAknIntegerSettingItem::ExternalValueRef()', (item) => item.external);
method(
  'CAknIntegerSettingItem::SetExternalValue(int&)',
  ({ values: { external } }, { value }) => void (external.value = value),
);

method(
  'CAknTimeOrDateSettingItem::CAknTimeOrDateSettingItem(int, CAknTimeOrDateSettingItem::TAknTimeOrDateSettingItemMode, TTime&)',
  (item, identifier, isDate, time) => constructOn(item, identifier, time, isDate ? 'Date' : 'Time'),
);
method('CAknTimeOrDateSettingItem::SettingTextL()', (item) =>
  item.valueTextL(formatted(item, BigInt(item.values.internal.value))),
);

method('CAknTimeOffsetSettingItem::CAknTimeOffsetSettingItem(int, TTimeIntervalSeconds&)', (item, identifier, offset) =>
  constructOn(item, identifier, offset, 'TimeOffset'),
);
method('CAknTimeOffsetSettingItem::SettingTextL()', (item) => {
  const seconds = Number(item.values.internal.value);
  const magnitude = formatted(item, BigInt(Math.abs(seconds)) * MICROSECONDS_PER_SECOND);
  return item.valueTextL(`${seconds < 0 ? '-' : '+'} ${magnitude}`);
});

for (const name of ['CAknTimeOrDateSettingItem', 'CAknTimeOffsetSettingItem'] as const) {
  const freeFormat = ({ format, guest }: TimeItem): void => guest.heap.free(format?.address ?? 0);
  method(`${name}::~${name as 'CAknTimeOrDateSettingItem'}()`, freeFormat);
  method(`${name}::TimeFormatString() -> TPtrC16`, formatOf);
  method(`${name}::SetTimeFormatStringL(TDesC16 const&)`, (item: TimeItem, { text }: Descriptor) => {
    const copy = newHeapDescriptorL(item.guest, Des16, text);
    freeFormat(item);
    item.format = copy;
  });
}

method('CAknIpFieldSettingItem::CAknIpFieldSettingItem(int, TInetAddr&)', (item, identifier, external) => {
  item.copy.construct(0);
  values.set(item.construct(identifier), { page: 'IpField', external, internal: item.copy });
});
method('CAknIpFieldSettingItem::SettingTextL()', (item) => item.valueTextL(addressParts(item.copy.value).join('.')));

method('CAknSliderSettingItem::CAknSliderSettingItem(int, int&)', (item, identifier, value) =>
  constructOn(item, identifier, value, 'Slider'),
);
method('CAknSliderSettingItem::InternalSliderValue()', (item) => item.copy);
method('CAknSliderSettingItem::CreateSettingPageL()', (item) => item.createEditorPageL());
method('CAknSliderSettingItem::EditItemL(int)', (item) => item.callVirtual('CreateAndExecuteSettingPageL'));
method('CAknSliderSettingItem::CreateAndExecuteSettingPageL()', (item) => item.runOwnPageL());
method('CAknSliderSettingItem::SettingTextL()', (item, guest) => {
  const { range, wording } = coeEnvOf(guest).resources.parse(item.resourceOfEditor, readSlider);
  return item.valueTextL(valueText(Number(item.values.internal.value), range, wording));
});

method('CAknVolumeSettingItem::CAknVolumeSettingItem(int, int&)', (item, identifier, value) =>
  constructOn(item, identifier, value, 'Volume'),
);
method('CAknVolumeSettingItem::InternalVolumeValue()', (item) => item.copy);
method('CAknVolumeSettingItem::CreateBitmapL()', function* (item, guest) {
  const { resourceOfEditor: id } = item;
  const range = id === 0 ? undefined : coeEnvOf(guest).resources.parse(id, readVolume).range;
  const icon = createValueIconL(guest, { isVolume: true, range, value: Number(item.values.internal.value) });
  if (yield* item.setIconMask(icon.mask)) icon.mask = null;
  return yield* icon.releaseBitmap();
});

export const valueItemExports = withPlainOverrides(
  declarations,
  ...[...KINDS, 'Password', 'IntegerEdwin'].map((name) => `CAkn${name}SettingItem`),
);

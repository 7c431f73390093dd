// The setting items for a text, a password, a number, a time or date, a slider and a volume.
import {
  declareExports,
  Des16,
  type Descriptor,
  GuestObject,
  HostState,
  type Ref,
  type Task,
  uint32,
} from '../../../abi/index.js';
import { toCalendar } from '../../../formats/symbian-time.js';
import { coeEnvOf } from '../../cone/env.js';
import { textVariable, type Variable, variableAt } from '../../eikcoctl/editor-value.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { type EditorPageName, editorSubject } from './editor-pages.js';
import { SettingItem } from './item.js';
import { readPage, SettingPage } from './page.js';
import { readSlider } from './slider.js';

const HIDDEN_PASSWORD = '****';

const values = new HostState<{ page: EditorPageName; external: Variable; internal: Variable }>('setting item');

class ValueItem extends SettingItem {
  get values(): ReturnType<typeof values.of> {
    return values.of(this);
  }

  createEditorPageL(): SettingPage {
    const { page, internal } = this.values;
    return this.createPageL(
      SettingPage.extend(`CAkn${page}SettingPage`),
      editorSubject(page, internal, this.pageFlags),
    );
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
  constructText(identifier: number, text: Descriptor, page: EditorPageName): void {
    this.construct(identifier).externalText = text.address;
    this.internalText.pointAtWritable(0, 0, 0);
    const internal = Object.defineProperty(textVariable(this.internalText), 'maxLength', { value: text.maxLength });
    values.set(this, { page, external: textVariable(text), internal });
  }
}

class IntegerItem extends ValueItem.extend('CAknIntegerSettingItem', {
  copy: ['iInternalValue', GuestObject],
  external: ['iExternalValue', uint32],
}) {}
class TimeItem extends ValueItem.extend('CAknTimeOrDateSettingItem', { copy: ['iInternalTime', GuestObject] }) {}
class SliderItem extends ValueItem.extend('CAknSliderSettingItem', { copy: ['iInternalSliderValue', GuestObject] }) {}
class VolumeItem extends ValueItem.extend('CAknVolumeSettingItem', { copy: ['iInternalVolume', GuestObject] }) {}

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
  CAknPasswordSettingItem: TextItem,
  CAknSliderSettingItem: SliderItem,
  CAknTextSettingItem: TextItem,
  CAknTimeOrDateSettingItem: TimeItem,
  CAknVolumeSettingItem: VolumeItem,
});

const load = ({ values: { internal, external } }: ValueItem): void => void (internal.value = external.value);
const store = ({ values: { internal, external } }: ValueItem): void => void (external.value = internal.value);
const plainText = (item: ValueItem): Des16 => item.valueTextL(String(item.values.internal.value));

for (const name of ['Text', 'Integer', 'TimeOrDate', 'Slider', 'Volume'] as const) {
  method(`CAkn${name}SettingItem::StoreL()`, store);
  if (name !== 'Text') method(`CAkn${name}SettingItem::LoadL()`, load);
  if (name !== 'Slider') method(`CAkn${name}SettingItem::EditItemL(int)`, (item: ValueItem) => item.editL());
  if (name !== 'Slider' && name !== 'TimeOrDate') method(`CAkn${name}SettingItem::SettingTextL()`, plainText);
}

method('CAknTextSettingItem::CAknTextSettingItem(int, TDes16&)', (item, identifier, text) =>
  item.constructText(identifier, text, 'Text'),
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
  (item, identifier, isNumeric, text) =>
    item.constructText(identifier, text, isNumeric ? 'NumericPassword' : 'AlphaPassword'),
);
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
method('CAknTimeOrDateSettingItem::SettingTextL()', (item) => {
  const { page, internal } = item.values;
  const { year, month, day, hour, minute } = toCalendar(BigInt(internal.value));
  const padded = (...parts: number[]): string[] => parts.map((part) => String(part).padStart(2, '0'));
  return item.valueTextL(page === 'Date' ? padded(day, month, year).join('/') : padded(hour, minute).join(':'));
});

method('CAknSliderSettingItem::CAknSliderSettingItem(int, int&)', (item, identifier, value) =>
  constructOn(item, identifier, value, 'Slider'),
);
method('CAknSliderSettingItem::InternalSliderValue()', (item) => item.copy);
method('CAknSliderSettingItem::CreateSettingPageL()', (item) => item.createEditorPageL());
method('CAknSliderSettingItem::EditItemL(int)', (item) => item.callVirtual('CreateAndExecuteSettingPageL'));
method('CAknSliderSettingItem::CreateAndExecuteSettingPageL()', (item) => item.runOwnPageL());
method('CAknSliderSettingItem::SettingTextL()', (item, guest) => {
  const { resources } = coeEnvOf(guest);
  const slider = item.editorResource || resources.parse(item.pageResource, readPage).editorResource;
  return item.valueTextL(resources.parse(slider, readSlider).format(Number(item.values.internal.value)));
});

method('CAknVolumeSettingItem::CAknVolumeSettingItem(int, int&)', (item, identifier, value) =>
  constructOn(item, identifier, value, 'Volume'),
);
method('CAknVolumeSettingItem::InternalVolumeValue()', (item) => item.copy);

export const valueItemExports = withPlainOverrides(
  declarations,
  ...['Text', 'Password', 'Integer', 'IntegerEdwin', 'TimeOrDate', 'Slider', 'Volume'].map(
    (name) => `CAkn${name}SettingItem`,
  ),
);

// The setting items that choose among named values, and the binary one that Select toggles.
import {
  CBase,
  declareExports,
  Des16,
  type Guest,
  int32,
  newHeapDescriptorL,
  pointerTo,
  Ref,
  type Task,
  uint32,
} from '../../../abi/index.js';
import { newTextArrayL, TextArray } from '../../bafl/descriptor-arrays.js';
import { coeEnvOf } from '../../cone/env.js';
import { readTexts } from '../../eikcoctl/resource-reading.js';
import { createFlatArrayL, FixedArray } from '../../euser/collections/array-views.js';
import { QueryValue, TextValue, ValueArray } from '../forms/query-value.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { Protection, SettingItem } from './item.js';
import { createPopupPageL } from './popup-page.js';

class EnumeratedItem extends CBase.extend('CAknEnumeratedItemBase', {
  value: ['iEnumerationValue', int32],
  text: ['iValue', pointerTo(() => Des16)],
}) {}

/** `CAknEnumeratedText`, which owns its text. */
class EnumeratedText extends EnumeratedItem.extendPrivately('avkon', 'CAknEnumeratedText') {}

/** Appends what `create` makes. The place is reserved first, so that nothing is lost if memory runs out. */
function* appendNewL(array: FixedArray, create: () => { address: number }): Task {
  yield* array.reserveL(array.count + 1);
  yield* array.insertWordL(array.count, create().address);
}

class EnumeratingItem extends SettingItem.extend('CAknEnumeratedTextSettingItem', {
  textArray: ['iEnumeratedTextArray', pointerTo(() => FixedArray)],
  poppedUpArray: ['iPoppedUpTextArray', pointerTo(() => FixedArray)],
  pageTextArray: ['iSettingPageText', pointerTo(() => TextArray)],
}) {
  get options(): EnumeratedItem[] {
    return this.textArray?.words.map((address) => new EnumeratedItem(this.guest, address)) ?? [];
  }

  /** Its page may use longer names than its line does. */
  get pageTexts(): string[] {
    const poppedUp = this.poppedUpArray?.words ?? [];
    return this.options.map(({ text }, index) => (this.guest.view(Des16, poppedUp[index] ?? 0) ?? text)?.text ?? '');
  }

  /** The array stays where it is, because a query value may point at it. */
  *updatePageTextsL(): Task<TextArray> {
    const array = (this.pageTextArray ??= yield* newTextArrayL(this.guest, []));
    array.clear();
    for (const text of this.pageTexts) yield* array.appendL(text);
    return array;
  }

  *addOptionL(value: number, text: string): Task {
    const { guest } = this;
    const textArray = (this.textArray ??= createFlatArrayL(guest, uint32.size));
    yield* appendNewL(textArray, () => Object.assign(guest.createL(EnumeratedText), { value }));
    this.options.at(-1)!.text = newHeapDescriptorL(guest, Des16, text);
  }

  indexOf(wanted: number): number {
    return this.options.findIndex(({ value }) => value === wanted);
  }

  /** From an AVKON_POPUP_SETTING_TEXTS. */
  *readOptionsL(guest: Guest): Task {
    const env = coeEnvOf(guest);
    this.textArray ??= createFlatArrayL(guest, uint32.size);
    const poppedUpArray = (this.poppedUpArray ??= createFlatArrayL(guest, uint32.size));
    if (this.associatedResource === 0) return;
    const [, texts, poppedUp] = env.resources.parse(this.associatedResource, (reader) => [
      reader.i16(),
      reader.i32(),
      reader.i32(),
    ]);
    const options = texts
      ? env.resources.parse(texts, (reader) => reader.array(() => [reader.i16(), reader.ltext()] as const))
      : [];
    for (const [value, text] of options) yield* this.addOptionL(value, text);
    for (const text of poppedUp ? readTexts(env, poppedUp) : [])
      yield* appendNewL(poppedUpArray, () => newHeapDescriptorL(guest, Des16, text));
  }

  *deleteOptions(guest: Guest): Task {
    for (const option of this.options) yield* guest.delete(option);
    for (const text of this.poppedUpArray?.words ?? []) guest.heap.free(text);
    for (const array of [this.textArray, this.poppedUpArray]) yield* guest.delete(array);
  }
}

class ChoiceItem extends EnumeratingItem.extend('CAknEnumeratedTextPopupSettingItem', {
  variable: ['iExternalValue', uint32],
  value: ['iInternalValue', int32],
  /** The query value's index when the two were last in step. */
  selectedIndex: ['iSelectedIndex', int32],
  query: ['iQueryValue', pointerTo(() => TextValue)],
  queryTexts: ['iQueryTextArray', pointerTo(() => ValueArray)],
}) {
  get external(): Ref<number> {
    return new Ref(this.guest, this.variable, int32);
  }

  setValue(value: number): void {
    this.value = value;
    if (this.query) this.query.index = this.selectedIndex = this.indexOf(value);
  }

  choose(index: number): void {
    this.setValue(this.options[index]?.value ?? this.value);
  }

  /** What its page edits, brought up to date with its options. */
  *queryValueL(): Task<QueryValue> {
    const { guest } = this;
    const value = yield* this.currentValueL();
    const array = yield* this.updatePageTextsL();
    this.queryTexts ??= Object.assign(guest.createL(ValueArray), { array });
    this.query ??= Object.assign(guest.createL(TextValue), { array: this.queryTexts });
    this.query.setAutoAppend(true);
    this.setValue(value);
    return this.query.asBase(QueryValue);
  }

  /** Takes up a choice that was made through the query value. A text that the user entered becomes a new option. */
  *currentValueL(): Task<number> {
    const { query, options } = this;
    if (!query || query.index === this.selectedIndex) return this.value;
    const entered = this.pageTextArray?.texts[query.index];
    if (query.index >= options.length && entered !== undefined)
      yield* this.addOptionL(1 + Math.max(-1, ...options.map(({ value }) => value)), entered);
    this.choose(Math.min(query.index, this.options.length - 1));
    return this.value;
  }
}

const { method, declarations } = declareExports({
  CAknBinaryPopupSettingItem: ChoiceItem,
  CAknEnumeratedItemBase: EnumeratedItem,
  CAknEnumeratedText: EnumeratedText,
  CAknEnumeratedTextPopupSettingItem: ChoiceItem,
  CAknEnumeratedTextSettingItem: EnumeratingItem,
  'CArrayPtr<CAknEnumeratedItem<HBufC16> >': FixedArray,
  'CArrayPtr<HBufC16>': FixedArray,
});

method('CAknEnumeratedItemBase::CAknEnumeratedItemBase(int, void*)', (option, value, text, guest) =>
  Object.assign(option, { value, text: guest.view(Des16, text) }),
);
method('CAknEnumeratedItemBase::~CAknEnumeratedItemBase()', () => {});
method('CAknEnumeratedText::~CAknEnumeratedText()', ({ text }, guest) => guest.heap.free(text?.address ?? 0));
method('CAknEnumeratedItemBase::EnumerationValue() const', (option) => option.value);
method('CAknEnumeratedItemBase::SetEnumerationValue(int)', (option, value) => void (option.value = value));
method('CAknEnumeratedItemBase::Value() const', (option) => option.text);
method(
  'CAknEnumeratedItemBase::SetValue(void*)',
  (option, text, guest) => void (option.text = guest.view(Des16, text)),
);

method('CAknEnumeratedTextSettingItem::CAknEnumeratedTextSettingItem(int)', (item, identifier) =>
  item.construct(identifier),
);
method('CAknEnumeratedTextSettingItem::~CAknEnumeratedTextSettingItem()', function* (item, guest) {
  yield* item.deleteOptions(guest);
  yield* guest.delete(item.pageTextArray);
});
method('CAknEnumeratedTextSettingItem::CompleteConstructionL()', function* (item, guest) {
  yield* item.readOptionsL(guest);
  yield* item.updatePageTextsL();
});
method('CAknEnumeratedTextSettingItem::SetSettingPageTextL()', (item) => item.updatePageTextsL());
method('CAknEnumeratedTextSettingItem::SettingPageTextArray() const', (item) => item.pageTextArray);
method('CAknEnumeratedTextSettingItem::NumberOfItems() const', ({ options }) => options.length);
method('CAknEnumeratedTextSettingItem::HandleTextArrayUpdateL()', function* (item) {
  yield* item.updatePageTextsL();
  yield* item.callVirtual('UpdateListBoxTextL');
});
method(
  'CAknEnumeratedTextSettingItem::SetEnumeratedTextArrays(CArrayPtr<CAknEnumeratedItem<HBufC16> >*, CArrayPtr<HBufC16>*)',
  function* (item, textArray, poppedUpArray, guest) {
    yield* item.deleteOptions(guest);
    Object.assign(item, { textArray, poppedUpArray });
  },
);
for (const name of ['CAknEnumeratedTextSettingItem', 'CAknEnumeratedTextPopupSettingItem'] as const) {
  method(`${name}::EnumeratedTextArray() const`, (item: EnumeratingItem) => item.textArray);
  method(`${name}::PoppedUpTextArray() const`, (item: EnumeratingItem) => item.poppedUpArray);
  method(`${name}::IndexFromValue(int) const`, (item: EnumeratingItem, value: number) => item.indexOf(value));
}

function construct(item: ChoiceItem, identifier: number, variable: Ref<number>): void {
  item.construct(identifier).variable = variable.address;
}

const POPUP = 'CAknEnumeratedTextPopupSettingItem';

method(`${POPUP}::${POPUP}(int, int&)`, construct);
method(`${POPUP}::~${POPUP}()`, function* ({ query, queryTexts }, guest) {
  for (const owned of [query, queryTexts]) yield* guest.delete(owned);
});
method(`${POPUP}::LoadL()`, (item) => item.setValue(item.external.value));
method(`${POPUP}::StoreL()`, function* (item) {
  item.external.value = yield* item.currentValueL();
});
method(`${POPUP}::QueryValue() const`, (item) => item.queryValueL());
method(`${POPUP}::InternalValue() const`, (item) => item.currentValueL());
method(`${POPUP}::SetInternalValue(int)`, (item, value) => item.setValue(value));
method(`${POPUP}::ExternalValue() const`, (item) => item.external.value);
method(`${POPUP}::SetExternalValue(int)`, (item, value) => void (item.external.value = value));
method(`${POPUP}::SetSelectedIndex(int)`, (item, index) => item.choose(index));
method(`${POPUP}::SettingTextL()`, function* (item) {
  const index = item.indexOf(yield* item.currentValueL());
  return item.valueTextL(item.options[Math.max(0, index)]?.text?.text ?? '');
});
method(`${POPUP}::EditItemL(int)`, (item) => item.callVirtual('CreateAndExecuteSettingPageL'));
method(`${POPUP}::CreateAndExecuteSettingPageL()`, (item) => item.runOwnPageL());
method(`${POPUP}::CreateSettingPageL()`, function* (item, guest) {
  return createPopupPageL(guest, item.pageOptions, yield* item.queryValueL());
});

method('CAknBinaryPopupSettingItem::CAknBinaryPopupSettingItem(int, int&)', construct);
method('CAknBinaryPopupSettingItem::LoadL()', (item) =>
  item.setValue((item.external.value = Number(item.external.value !== 0))),
);
method('CAknBinaryPopupSettingItem::EditItemL(int)', function* (item, isFromMenu) {
  if (isFromMenu) return void (yield* item.callVirtual('CreateAndExecuteSettingPageL'));
  if (item.item.protection === Protection.None) item.setValue(Number((yield* item.currentValueL()) === 0));
  yield* item.callVirtual('UpdateListBoxTextL');
});

export const choiceItemExports = withPlainOverrides(
  declarations,
  'CAknEnumeratedTextSettingItem',
  POPUP,
  'CAknBinaryPopupSettingItem',
);

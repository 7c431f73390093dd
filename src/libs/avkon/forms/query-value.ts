// MAknQueryValue, a choice among texts, and CAknQueryValueText with its array.
import {
  CBase,
  declareExports,
  Des16,
  type Guest,
  GuestObject,
  int32,
  newHeapDescriptorL,
  pointerTo,
  type Task,
} from '../../../abi/index.js';
import { TextArray, TextSource } from '../../bafl/descriptor-arrays.js';
import { doNothing } from '../../cone/defaults.js';
import { required } from '../../cone/panics.js';
import { withPlainOverrides } from '../plain-overrides.js';

export class QueryValue extends GuestObject.extend('MAknQueryValue') {
  *texts(): Task<string[]> {
    const source = this.guest.view(TextSource, yield* this.callVirtual('MdcArray'));
    return source ? yield* source.texts() : [];
  }

  index(): Task<number> {
    return this.callVirtual('CurrentValueIndex');
  }

  choose(index: number): Task<number> {
    return this.callVirtual('SetCurrentValueIndex', index);
  }
}

export class ValueArray extends CBase.extend('CAknQueryValueTextArray', {
  array: ['iArray', pointerTo(() => TextArray)],
}) {
  get texts(): TextArray {
    return required(this.array, 'the query value array has no texts: call SetArray first');
  }
}

export class TextValue extends CBase.extend('CAknQueryValueText', {
  array: ['iArray', pointerTo(() => ValueArray)],
  index: ['iCurrentIndex', int32],
}) {
  get current(): Des16 | number {
    const texts = this.array?.array;
    return texts && this.index >= 0 && this.index < texts.count
      ? texts.element(this.index)
      : this.guest.runtime.area.literal('');
  }
}

export function currentTextLC({ guest, array, index }: TextValue): Des16 {
  const text = newHeapDescriptorL(guest, Des16, array?.array?.texts[index] ?? '');
  guest.cleanup.pushCell(text.address);
  return text;
}

const { method, func, inert, declarations } = declareExports({
  CAknQueryValueText: TextValue,
  CAknQueryValueTextArray: ValueArray,
  CDesC16Array: TextArray,
});

for (const [name, view] of [
  ['CAknQueryValueText', TextValue],
  ['CAknQueryValueTextArray', ValueArray],
] as const) {
  func(`${name}::NewL()`, (guest: Guest) => guest.createL<CBase>(view));
  func(`${name}::NewLC()`, (guest: Guest) => guest.cleanup.push(guest.createL<CBase>(view)));
}

method('CAknQueryValueTextArray::SetArray(CDesC16Array&)', (values, array) => void (values.array = array));
method('CAknQueryValueTextArray::Array() const', (values) => values.array);
method('CAknQueryValueTextArray::MdcaCount() const', ({ array }) => array?.count ?? 0);
method('CAknQueryValueTextArray::MdcaPoint(int) const -> TPtrC16', ({ texts }, index) => texts.element(index));

method('CAknQueryValueText::SetArrayL(CAknQueryValueTextArray const*)', (value, array) => void (value.array = array));
method('CAknQueryValueText::MdcArray() const', ({ array }) => array?.asBase(TextSource));
method('CAknQueryValueText::CurrentValueIndex() const', (value) => value.index);
method('CAknQueryValueText::SetCurrentValueIndex(int)', (value, index) => void (value.index = index));
method('CAknQueryValueText::Value() const', (value) => value.current);
method('CAknQueryValueText::CurrentValueTextLC()', currentTextLC);
// These are for entering a value that is not in the list, which is not offered.
inert('CAknQueryValueText::SetQueryCaption(int)');
inert('CAknQueryValue::SetQueryMode(MAknQueryValue::TMode)');
inert('CAknQueryValue::SetSettingPageResourceIds(int, int)');
inert('CAknQueryValue::SetAutoAppend(int)');

export const queryValueExports = [
  ...withPlainOverrides(declarations, 'CAknQueryValueTextArray'),
  ...doNothing('CAknQueryValueText', '~CAknQueryValueText()'),
  ...doNothing('CAknQueryValue', '~CAknQueryValue()'),
];

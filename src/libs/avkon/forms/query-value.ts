// MAknQueryValue, a choice among values, and the classes for texts, numbers, times and durations with their arrays.
import {
  CBase,
  declareExports,
  Des16,
  type Guest,
  GuestObject,
  HostState,
  int32,
  newHeapDescriptorL,
  pointerTo,
  type Task,
} from '../../../abi/index.js';
import { TextArray, TextSource } from '../../bafl/descriptor-arrays.js';
import { doNothing } from '../../cone/defaults.js';
import { coeEnvOf } from '../../cone/env.js';
import { required } from '../../cone/panics.js';
import type { EditorValue, Variable } from '../../eikcoctl/editor-value.js';
import { checkIndex } from '../../euser/collections/array-views.js';
import { askL } from '../dialogs/query-dialog.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { createEditorPageL } from '../settings/editor-pages.js';
import { UpdateMode } from '../settings/page.js';
import { VALUE_KINDS, type ValueKind } from './value-kinds.js';

export const QueryMode = { Query: 0, SettingPage: 1 } as const;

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

interface ValueState {
  readonly kind: ValueKind;
  readonly format: string;
  /** What the user last entered, which need not be in the array. */
  entered?: EditorValue;
  appends?: boolean;
  mode?: number;
}

// The objects of every kind are those of the text kind. Only this state tells them apart.
const states = new HostState<ValueState>('query value');

function stateOf(object: CBase): ValueState {
  return states.find(object) ?? states.set(object, { kind: VALUE_KINDS.Text, format: '' });
}

export class ValueArray extends CBase.extend('CAknQueryValueTextArray', {
  array: ['iArray', pointerTo(() => TextArray)],
}) {
  get values(): EditorValue[] {
    return this.array ? stateOf(this).kind.valuesOf(this.guest, this.array.address) : [];
  }

  word(value: EditorValue): string {
    const { kind, format } = stateOf(this);
    return kind.word(this.guest, value, format);
  }

  textAt(index: number): Des16 {
    const { guest, values } = this;
    return new Des16(guest, guest.runtime.area.literal(this.word(values[checkIndex({ count: values.length }, index)])));
  }
}

export class TextValue extends CBase.extend('CAknQueryValueText', {
  array: ['iArray', pointerTo(() => ValueArray)],
  index: ['iCurrentIndex', int32],
  captionId: ['iQueryCaptionId', int32],
  pageResource: ['iSettingPageResourceId', int32],
  editorResource: ['iSettingPageEditorResourceId', int32],
}) {
  get value(): EditorValue {
    const { entered, kind } = stateOf(this);
    return this.array?.values[this.index] ?? entered ?? kind.initial;
  }

  *appendIfNewL(): Task {
    const { guest, value } = this;
    const array = required(this.array, 'the query value has no array: call SetArrayL first');
    const { address } = required(array.array, 'the query value array is empty: call SetArray first');
    if (!array.values.includes(value)) yield* stateOf(this).kind.appendL(guest, address, value);
  }

  /** A value that is not in the array has the index after its last. */
  *editL(): Task<boolean> {
    const state = stateOf(this);
    const variable = { value: this.value };
    if (!(yield* this.askForL(variable))) return false;
    const values = this.array?.values ?? [];
    state.entered = variable.value;
    this.index = [...values, variable.value].indexOf(variable.value);
    if (state.appends) yield* this.appendIfNewL();
    return true;
  }

  /** Whatever the user enters is added to the array. */
  setAutoAppend(appends: boolean): void {
    stateOf(this).appends = appends;
  }

  private askForL(variable: Variable): Task<boolean> {
    const { guest, captionId, pageResource: resourceId, editorResource } = this;
    const { kind, mode } = stateOf(this);
    const title = captionId ? coeEnvOf(guest).resources.text(captionId) : undefined;
    if (mode !== QueryMode.SettingPage) return askL(guest, kind.query, variable, title);
    const page = createEditorPageL(guest, kind.page, { title, resourceId, editorResource }, variable);
    return page.executeLD(UpdateMode.WhenAccepted);
  }
}

export function currentTextLC({ guest, array, value }: TextValue): Des16 {
  const text = newHeapDescriptorL(guest, Des16, array?.word(value) ?? '');
  guest.cleanup.pushCell(text.address);
  return text;
}

type KindName = keyof typeof VALUE_KINDS;
const KIND_NAMES = Object.keys(VALUE_KINDS) as KindName[];

const { method, func, declarations } = declareExports({
  ...(Object.fromEntries(KIND_NAMES.map((name) => [`CAknQueryValue${name}`, TextValue])) as Record<
    `CAknQueryValue${KindName}`,
    typeof TextValue
  >),
  ...(Object.fromEntries(KIND_NAMES.map((name) => [`CAknQueryValue${name}Array`, ValueArray])) as Record<
    `CAknQueryValue${KindName}Array`,
    typeof ValueArray
  >),
  CAknQueryValue: TextValue,
  CDesC16Array: TextArray,
  'CArrayFix<int>': TextArray,
  'CArrayFix<TTime>': TextArray,
  'CArrayFix<TTimeIntervalSeconds>': TextArray,
});

function declareCreation(
  owner: string,
  view: typeof TextValue | typeof ValueArray,
  kind: ValueKind,
  takesFormat: boolean,
): void {
  const create = (guest: Guest, format: string): CBase => {
    const object = guest.createL<CBase>(view);
    states.set(object, { kind, format });
    return object;
  };
  for (const name of ['NewL', 'NewLC']) {
    const kept = (object: CBase): CBase => (name === 'NewLC' ? object.guest.cleanup.push(object) : object);
    if (takesFormat)
      func(`${owner}::${name}(int)` as 'New(int)', (id, guest) =>
        kept(create(guest, coeEnvOf(guest).resources.text(id))),
      );
    else func(`${owner}::${name}()` as 'New()', (guest) => kept(create(guest, '')));
  }
}

for (const name of KIND_NAMES) {
  const kind: ValueKind = VALUE_KINDS[name];
  const isText = kind.initial === '';
  const [value, array] = [`CAknQueryValue${name as 'Text'}`, `CAknQueryValue${name as 'Text'}Array`] as const;
  declareCreation(value, TextValue, kind, false);
  declareCreation(array, ValueArray, kind, !isText);

  method(`${array}::SetArray(${kind.arrayType as 'CDesC16Array'}&)`, (self, values) => void (self.array = values));
  method(`${array}::Array() const`, (self) => self.array);
  method(`${array}::MdcaCount() const`, ({ values }) => values.length);
  method(`${array}::MdcaPoint(int) const -> TPtrC16`, (self, index) => self.textAt(index));
  method(
    `${array}::FormattedStringSize() const`,
    (self) => 1 + Math.max(0, ...self.values.map((each) => self.word(each).length)),
  );
  if (!isText)
    method(`${array}::FormatString() const`, (self, guest) => guest.runtime.area.literal(stateOf(self).format));

  method(`${value}::SetArrayL(${array} const*)`, (self, values) => void (self.array = values));
  method(`${value}::MdcArray() const`, (self) => self.array?.asBase(TextSource));
  method(`${value}::CurrentValueIndex() const`, ({ index }) => index);
  method(`${value}::SetCurrentValueIndex(int)`, (self, index) => void (self.index = index));
  method(`${value}::SetQueryCaption(int)`, (self, id) => void (self.captionId = id));
  method(`${value}::CurrentValueTextLC()`, currentTextLC);
  method(`${value}::CreateEditorL()`, (self) => self.editL());
  if (isText) method(`${value}::Value() const`, (self, guest) => guest.runtime.area.literal(String(self.value)));
}

method('CAknQueryValueNumber::Value() const', ({ value }) => Number(value));
method('CAknQueryValueDuration::Value() const -> TTimeIntervalSeconds', ({ value }) => Number(value));
method('CAknQueryValueTime::Value() const -> TTime', ({ value }) => BigInt(value));
method('CAknQueryValueDate::Value() const -> TTime', ({ value }) => BigInt(value));
method('CAknQueryValueDurationArray::FormatDuration(TPtr16&, TTimeIntervalSeconds) const', (self, text, seconds) =>
  text.setText(self.word(seconds)),
);
method('CAknQueryValueText::AppendValueIfNewL()', (self) => self.appendIfNewL());
method('CAknQueryValue::SetAutoAppend(int)', (self, appends) => self.setAutoAppend(appends !== 0));
method('CAknQueryValue::SetQueryMode(MAknQueryValue::TMode)', (self, mode) => void (stateOf(self).mode = mode));
method(
  'CAknQueryValue::SetSettingPageResourceIds(int, int)',
  (self, pageResource, editorResource) => void Object.assign(self, { pageResource, editorResource }),
);

export const queryValueExports = [
  ...withPlainOverrides(declarations, 'CAknQueryValueTextArray'),
  ...doNothing('CAknQueryValueText', '~CAknQueryValueText()', 'Reserved_MAknQueryValue()'),
  ...doNothing('CAknQueryValue', '~CAknQueryValue()', 'AppendValueIfNewL()', 'Reserved_MAknQueryValue()'),
  ...doNothing('MAknQueryValue', 'Reserved_MAknQueryValue()'),
];

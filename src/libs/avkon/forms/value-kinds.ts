// The kinds of value that a pop-up field can offer: how each is kept in an array, worded and asked for.
import { type Guest, int32, Ref, type Task, TTime, type ValueType, valueStruct, VarArgs } from '../../../abi/index.js';
import { TextArray } from '../../bafl/descriptor-arrays.js';
import { R_AVKON_DIALOG_QUERY_VALUE_TEXT } from '../../cone/system-resources/dialogs.js';
import type { EditorValue } from '../../eikcoctl/editor-value.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { formatText } from '../../euser/text/format-directives.js';
import { formatTime } from '../../euser/time/time-format.js';
import { localeOf } from '../../euser/time/locale.js';
import type { EditorPageName } from '../settings/editor-pages.js';

export interface ValueKind {
  /** The resource of the query that asks for another value. */
  readonly query: number;
  /** The setting page that asks for one. */
  readonly page: EditorPageName;
  /** The C++ type of the application's array. */
  readonly arrayType: string;
  /** What it holds before anything is chosen. */
  readonly initial: EditorValue;
  valuesOf(guest: Guest, array: number): EditorValue[];
  appendL(guest: Guest, array: number, value: EditorValue): Task;
  word(guest: Guest, value: EditorValue, format: string): string;
}

const ThreeNumbers = valueStruct({ first: int32, second: int32, third: int32 });

function formatNumbers(guest: Guest, format: string, first: number, second: number = 0, third: number = 0): string {
  return formatText(format, new VarArgs(guest, guest.temporary(ThreeNumbers, { first, second, third }).address), 2);
}

const TEXTS: Omit<ValueKind, 'query' | 'page'> = {
  arrayType: 'CDesC16Array',
  initial: '',
  valuesOf: (guest, array) => new TextArray(guest, array).texts,
  appendL: (guest, array, value) => new TextArray(guest, array).appendL(String(value)),
  word: (_guest, value) => String(value),
};

function records(
  name: string,
  type: ValueType<number> | ValueType<bigint>,
): Pick<ValueKind, 'arrayType' | 'valuesOf' | 'appendL'> {
  const at = (guest: Guest, address: number): Ref<EditorValue> =>
    new Ref(guest, address, type as ValueType<EditorValue>);
  return {
    arrayType: `CArrayFix<${name}>`,
    valuesOf(guest, address) {
      const array = new FixedArray(guest, address);
      return Array.from({ length: array.count }, (_, index) => at(guest, array.at(index)).value);
    },
    *appendL(guest, address, value) {
      const array = new FixedArray(guest, address);
      at(guest, yield* array.expandL(array.count)).value = value;
    },
  };
}

const TIMES: Omit<ValueKind, 'query' | 'page'> = {
  ...records('TTime', TTime),
  initial: 0n,
  word: (guest, time, format) => formatTime(BigInt(time), format, localeOf(guest.kernel)),
};

/** Avkon's queries for them have consecutive ids. */
export const VALUE_KINDS = {
  Text: { ...TEXTS, page: 'Text', query: R_AVKON_DIALOG_QUERY_VALUE_TEXT },
  Number: {
    ...records('int', int32),
    page: 'Integer',
    initial: 0,
    query: R_AVKON_DIALOG_QUERY_VALUE_TEXT + 1,
    word: (guest, number, format) => formatNumbers(guest, format, Number(number)),
  },
  Phone: { ...TEXTS, page: 'Text', query: R_AVKON_DIALOG_QUERY_VALUE_TEXT + 2 },
  Time: { ...TIMES, page: 'Time', query: R_AVKON_DIALOG_QUERY_VALUE_TEXT + 3 },
  Date: { ...TIMES, page: 'Date', query: R_AVKON_DIALOG_QUERY_VALUE_TEXT + 4 },
  Duration: {
    ...records('TTimeIntervalSeconds', int32),
    page: 'Duration',
    initial: 0,
    query: R_AVKON_DIALOG_QUERY_VALUE_TEXT + 5,
    word(guest, duration, format) {
      const seconds = Number(duration);
      return formatNumbers(guest, format, Math.floor(seconds / 3600) % 24, Math.floor(seconds / 60) % 60, seconds % 60);
    },
  },
} satisfies Record<string, ValueKind>;

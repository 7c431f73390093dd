// How a number, a time, a date or a duration is spread over the fields of an editor.
import {
  daysInMonth,
  fromCalendar,
  MICROSECONDS_PER_DAY,
  type SymbianTime,
  toCalendar,
} from '../../formats/symbian-time.js';
import { type FieldEditor, NumberField, SignField } from '../../ui/editors/field-editor.js';
import type { ValueEditor } from '../eikcoctl/editor-value.js';

export const TimeFlag = { WithoutSeconds: 0x1, WithoutHours: 0x4 } as const;

const MINUTE = 60;
const HOUR = 60 * MINUTE;
const LAST_YEAR = 9999;

function clamp<T extends number | bigint>(value: T, [minimum, maximum]: readonly [T, T]): T {
  return value < minimum ? minimum : value > maximum ? maximum : value;
}

export abstract class FieldValue<Value extends number | bigint> {
  constructor(
    protected readonly editor: FieldEditor,
    public range: readonly [Value, Value],
  ) {}

  /** What the fields say, in range or not. */
  protected abstract read(): Value;
  protected abstract write(value: Value): void;

  get value(): Value {
    return clamp(this.read(), this.range);
  }

  set value(value: Value) {
    this.write(value);
  }

  get isComplete(): boolean {
    return this.editor.fields.every((field) => field instanceof SignField || /\d/.test(field.text));
  }

  settle(): boolean {
    const { value } = this;
    const wasInRange = value === this.read() && this.editor.fields.every((field) => field.isValid);
    this.write(value);
    return wasInRange;
  }
}

export class NumberValue extends FieldValue<number> implements ValueEditor<number> {
  readonly kind = 'integer';

  protected read(): number {
    return Number(this.editor.fields[0].text) || 0;
  }

  protected write(value: number): void {
    this.editor.fields = [Object.assign(new NumberField(...this.range), { value })];
  }
}

/** Hours, minutes and seconds. Those that the flags leave out are not shown, and keep their values. */
function clockFields(flags: number, lastHour: number): { all: NumberField[]; shown: NumberField[] } {
  const hasSeconds = !(flags & TimeFlag.WithoutSeconds);
  const all = [
    new NumberField(0, lastHour, 2, ':'),
    new NumberField(0, 59, 2, hasSeconds ? ':' : ''),
    new NumberField(0, 59, 2),
  ];
  return { all, shown: all.slice(flags & TimeFlag.WithoutHours ? 1 : 0, hasSeconds ? 3 : 2) };
}

export class DurationValue extends FieldValue<number> implements ValueEditor<number> {
  readonly kind = 'integer';
  private readonly clock: NumberField[];

  constructor(editor: FieldEditor, range: readonly [number, number], flags: number) {
    super(editor, range);
    const { all, shown } = clockFields(flags, Math.max(99, Math.floor(range[1] / HOUR)));
    this.clock = all;
    Object.assign(editor, { fields: shown, variant: 'duration' });
  }

  protected read(): number {
    const [hours, minutes, seconds] = this.clock;
    return hours.value * HOUR + minutes.value * MINUTE + seconds.value;
  }

  protected write(seconds: number): void {
    const parts = [Math.floor(seconds / HOUR), Math.floor(seconds / MINUTE) % MINUTE, seconds % MINUTE];
    this.clock.forEach((field, index) => (field.value = parts[index]));
  }
}

/** A duration with a sign before it. */
export class OffsetValue extends DurationValue {
  private readonly sign = new SignField();

  constructor(editor: FieldEditor, range: readonly [number, number], flags: number) {
    super(editor, range, flags);
    Object.assign(editor, { fields: [this.sign, ...editor.fields], variant: 'time offset' });
  }

  protected override read(): number {
    return this.sign.value * super.read() || 0;
  }

  protected override write(seconds: number): void {
    this.sign.value = seconds;
    super.write(Math.abs(seconds));
  }
}

export type TimeParts = 'time' | 'date' | 'time and date';

/** Times are on the 24-hour clock, and dates run day, month, year. */
export class TimeValue extends FieldValue<SymbianTime> implements ValueEditor<SymbianTime> {
  readonly kind = 'time';
  private readonly clock: NumberField[];
  private readonly date = [
    new NumberField(1, 31, 2, '/'),
    new NumberField(1, 12, 2, '/'),
    new NumberField(0, LAST_YEAR, 4),
  ];

  constructor(
    editor: FieldEditor,
    range: readonly [SymbianTime, SymbianTime],
    private readonly parts: TimeParts,
    flags: number,
  ) {
    super(editor, range);
    const { all, shown } = clockFields(flags, 23);
    this.clock = all;
    if (parts === 'time and date') shown[shown.length - 1].suffix = ' ';
    Object.assign(editor, {
      fields: [...(parts === 'date' ? [] : shown), ...(parts === 'time' ? [] : this.date)],
      variant: parts,
    });
  }

  /** A time editor's range is one of times of day, and it gives the date back as it got it. */
  override get value(): SymbianTime {
    const time = this.read();
    if (this.parts === 'time and date') return clamp(time, this.range);
    const ofDay = (each: SymbianTime): bigint => each % MICROSECONDS_PER_DAY;
    const part = this.parts === 'time' ? ofDay : (each: SymbianTime): bigint => each - ofDay(each);
    return time - part(time) + clamp(part(time), [part(this.range[0]), part(this.range[1])]);
  }

  override set value(time: SymbianTime) {
    this.write(time < 0n ? this.range[0] : time);
  }

  protected read(): SymbianTime {
    const [hour, minute, second] = this.clock.map((field) => field.value);
    const [day, month, year] = this.date.map((field) => field.value);
    return fromCalendar({ year, month, day: Math.min(day, daysInMonth(year, month)), hour, minute, second });
  }

  protected write(time: SymbianTime): void {
    const { hour, minute, second, day, month, year } = toCalendar(time);
    const values = [hour, minute, second, day, month, year];
    [...this.clock, ...this.date].forEach((field, index) => (field.value = values[index]));
  }
}

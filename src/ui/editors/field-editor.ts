// An editor of several numeric fields with separators between them: a time, a date, a duration or a number.
import type { Font } from '../../graphics/fonts/font.js';
import { alignedLeft, type TextAlignment } from '../../graphics/painter.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import { isPrintable, Key, type KeyPress } from '../keys.js';
import type { Canvas } from '../canvas.js';
import { COLORS } from '../skin/colors.js';
import { Editor } from './editor.js';

export class NumberField {
  /** What the user sees, which may be empty or out of range while it is being typed. */
  text = '';

  constructor(
    public minimum: number,
    public maximum: number,
    /** Pads with zeros to this many digits. */
    readonly digits = 0,
    /** The separator that follows the field. */
    public suffix = '',
  ) {
    this.value = minimum;
  }

  get isValid(): boolean {
    return /^-?\d+$/.test(this.text) && Number(this.text) === this.value;
  }

  /** The nearest value in range to what was typed. */
  get value(): number {
    return Math.max(this.minimum, Math.min(Number(this.text) || 0, this.maximum));
  }

  set value(value: number) {
    this.text = String(value).padStart(this.digits, '0');
  }

  get maxLength(): number {
    return Math.max(this.digits, String(this.minimum).length, String(this.maximum).length);
  }

  /** Goes round at the ends. */
  step(by: number): void {
    const next = this.value + by;
    this.value = next > this.maximum ? this.minimum : next < this.minimum ? this.maximum : next;
  }

  /** Brings what was typed into range and pads it. */
  settle(): void {
    const { value } = this;
    this.value = value;
  }
}

/** A plus or a minus, whose value is 1 or -1. */
export class SignField extends NumberField {
  constructor() {
    super(-1, 1);
  }

  override get isValid(): boolean {
    return true;
  }

  override get value(): number {
    return this.text === '-' ? -1 : 1;
  }

  override set value(value: number) {
    this.text = value < 0 ? '-' : '+';
  }

  override get maxLength(): number {
    return 1;
  }

  override step(): void {
    this.value = -this.value;
  }
}

export class FieldEditor extends Editor {
  readonly indicator = '123';
  fields: readonly NumberField[] = [];
  font: Font = this.look.font('primary');
  current = 0;
  align: TextAlignment = 'left';
  /** Up and Down step the current field, instead of going to its container. */
  stepsFields = false;
  /** What kind of value the fields make up, for steps. */
  variant = 'number';
  /** The first digit typed into a field replaces what it held. */
  private replacing = true;

  get displayText(): string {
    return this.fields.map(({ text, suffix }) => text + suffix).join('');
  }

  heightFor(): number {
    return this.look.lineHeight + 2 * this.padding;
  }

  handleKey({ code }: KeyPress): boolean {
    const field = this.fields.at(this.current);
    if (!field) return false;
    if (code === Key.Left || code === Key.Right) this.moveTo(this.current + (code === Key.Left ? -1 : 1));
    else if (this.stepsFields && (code === Key.Up || code === Key.Down)) field.step(code === Key.Up ? 1 : -1);
    else if (field instanceof SignField) return this.typeSign(field, code);
    else if (code === Key.Backspace) this.edit(field, this.replacing ? '' : field.text.slice(0, -1));
    else if (isPrintable(code)) this.type(field, String.fromCharCode(code));
    else return false;
    return true;
  }

  /** Goes round at the ends. */
  moveTo(index: number): void {
    this.fields[this.current].settle();
    this.current = (index + this.fields.length) % this.fields.length;
    this.replacing = true;
  }

  paint(canvas: Canvas): void {
    const { font, align } = this;
    const whole = this.textRect;
    const textRect = { ...whole, left: Math.max(whole.left, alignedLeft(whole, font.width(this.displayText), align)) };
    this.paintFrame(canvas);
    if (this.focused && this.fields.length > 0) {
      const before = this.fields.slice(0, this.current).map(({ text, suffix }) => text + suffix);
      const left = textRect.left + font.width(before.join(''));
      const right = left + font.width(this.fields[this.current].text);
      if (this.replacing) canvas.fill({ ...textRect, left, right }, COLORS.selection);
      else
        canvas.fill(
          { left: right, top: textRect.top + 2, right: right + 2, bottom: textRect.bottom - 2 },
          COLORS.accent,
        );
    }
    canvas.text(this.displayText, textRect, { font });
  }

  describe(): WidgetDescription[] {
    return [{ kind: 'editor', rect: this.rect, variant: this.variant, text: this.displayText, focused: this.focused }];
  }

  /** A sign passes the cursor on, a digit goes to the next field, and * and # change the sign. */
  private typeSign(field: SignField, code: number): boolean {
    const character = String.fromCharCode(code);
    if ('*#'.includes(character)) field.step();
    else if (/[-+\d]/.test(character)) {
      this.moveTo(this.current + 1);
      if (/\d/.test(character)) this.type(this.fields[this.current], character);
      else field.text = character;
    } else return false;
    return true;
  }

  private edit(field: NumberField, text: string): void {
    field.text = text;
    this.replacing = false;
  }

  /** A full field passes the cursor on, and so does a separator after a part-filled one: "9:30" and "0930" both work. */
  private type(field: NumberField, character: string): void {
    const typed = this.replacing ? '' : field.text;
    const hasNext = this.fields.length > 1;
    if (/\d/.test(character)) {
      if (typed.length < field.maxLength) this.edit(field, typed + character);
      if (hasNext && field.text.length >= field.maxLength) this.moveTo(this.current + 1);
    } else if ('-*#'.includes(character) && field.minimum < 0) {
      this.edit(field, typed.startsWith('-') ? typed.slice(1) : `-${typed}`);
    } else if (hasNext && !this.replacing) this.moveTo(this.current + 1);
  }
}

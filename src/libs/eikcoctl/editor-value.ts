// Lets queries, forms and setting pages treat every kind of editor alike, and the variable that it edits too.
import { type Descriptor, float64, type Guest, HostState, int32, Ref, TTime, Des16 } from '../../abi/index.js';
import { Leave } from '../../kernel/failures.js';
import { KLeaveWithoutAlert } from '../bafl/scheduler.js';
import type { Control } from '../cone/control.js';
import { redraw } from './shown-widget.js';

/** A text, a number or a number of seconds, or a `TTime`. */
export type EditorValue = string | number | bigint;

export interface ValueEditor<Value extends EditorValue = EditorValue> {
  /** Which C++ type it edits. */
  readonly kind: keyof typeof VARIABLE_TYPES | 'text';
  value: Value;
  /** Whether there is something to accept, so that OK can be offered. */
  readonly isComplete: boolean;
  /** For a text, its least and greatest length. */
  range: readonly [minimum: Exclude<Value, string> | number, maximum: Exclude<Value, string> | number];
  /** Brings what was typed into range. Returns whether it was in range already. */
  settle(): boolean;
}

export const valueEditors = new HostState<ValueEditor>('editor');

/** `PrepareForFocusLossL` of an editor with a range. It shows no error note: the user sees the corrected value. */
export function validateL(control: Control): void {
  const wasInRange = valueEditors.of(control).settle();
  redraw(control);
  if (!wasInRange) throw new Leave(KLeaveWithoutAlert);
}

export function setEditorValue(control: Control, value: EditorValue): void {
  valueEditors.of(control).value = value;
  redraw(control);
}

/** One of the application's variables. */
export interface Variable {
  value: EditorValue;
  /** Only a descriptor has one. */
  readonly maxLength?: number;
}

const VARIABLE_TYPES = { integer: int32, real: float64, time: TTime };

export function textVariable(text: Descriptor): Variable {
  return {
    get value() {
      return text.text;
    },
    set value(value) {
      text.setText(String(value));
    },
    maxLength: text.maxLength,
  };
}

export function variableAt(guest: Guest, address: number, kind: ValueEditor['kind']): Variable {
  if (kind === 'text') return textVariable(new Des16(guest, address));
  return kind === 'time' ? new Ref(guest, address, TTime) : new Ref(guest, address, VARIABLE_TYPES[kind]);
}

/** Shows a variable in an editor, which then takes no more than the variable can hold. */
export function loadEditor(control: Control, variable: Variable, maxLength = 0): void {
  const editor = valueEditors.of(control);
  if (variable.maxLength !== undefined) {
    editor.range = [0, Math.min(variable.maxLength, maxLength > 0 ? maxLength : Number(editor.range[1]) || Infinity)];
  }
  setEditorValue(control, variable.value);
}

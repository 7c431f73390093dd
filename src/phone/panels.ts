// Finding the controls of a panel, as a Java window describes itself, by what a user would call them.
import type { WidgetDescription, WidgetItem } from '../services/display/widget-description.js';
import { squeezed } from './screen.js';

/** A colon after a label does not matter. */
export function bareLabel(text: string): string {
  return squeezed(text).replace(/\s*:$/, '');
}

/** Each control that holds a value, under its label. That of a checkbox is `on` or `off`. */
export function fieldsOf({ children = [] }: WidgetDescription): WidgetItem[] {
  return children.flatMap(({ kind, heading, text = '', variant = '', items = [], selected = -1 }) => {
    if (kind === 'checkbox') return { text, details: [variant] };
    const value = items[selected]?.text ?? text;
    return heading === undefined ? [] : { text: heading, details: [value] };
  });
}

/** Every text by which `controlNamed` finds the control. */
export function namesOf({ kind, heading, text, items = [] }: WidgetDescription): string[] {
  const itemTexts = kind === 'scrollbar' ? [] : items.map((item) => item.text);
  const names = kind === 'label' ? [] : [heading, text, ...itemTexts];
  return [...new Set(names)].filter((name) => !!name) as string[];
}

/** Its index among the controls, or -1. An exact name wins over one in another letter case; then the focus wins. */
export function controlNamed(controls: readonly WidgetDescription[], name: string): number {
  const spellings = [bareLabel, (text: string): string => bareLabel(text).toLowerCase()];
  for (const spelt of spellings) {
    const named = controls.filter((control) => namesOf(control).some((each) => spelt(each) === spelt(name)));
    const usable = named.filter(({ dimmed }) => !dimmed);
    if (named.length > 0) return controls.indexOf(named.find(({ focused }) => focused) ?? usable.at(0) ?? named[0]);
  }
  return -1;
}

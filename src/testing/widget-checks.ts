// Checks on what the screen means: its title, softkeys, menu, list, note and fields. Each waits until it holds.
import { bareLabel, fieldsOf } from '../phone/panels.js';
import type { Phone } from '../phone/phone.js';
import { squeezed } from '../phone/screen.js';
import { flattened, textsOfItem } from '../phone/widget-text.js';
import {
  commandButtonsOf,
  type WidgetDescription,
  type WidgetItem,
  type WidgetKind,
} from '../services/display/widget-description.js';
import type { ControlNode } from '../libs/cone/control-tree.js';
import { closestHint, quoted, quotedList } from '../formats/wording.js';

const LISTS: readonly WidgetKind[] = ['list', 'grid'];

function same(one: string = '', other: string = ''): boolean {
  return squeezed(one) === squeezed(other);
}

function frontmost(phone: Phone, kinds: readonly WidgetKind[]): WidgetDescription | undefined {
  return flattened(phone.widgets).find(({ kind }) => kinds.includes(kind));
}

/** `compare` says what is wrong with the widget, if anything is. */
function checkWidget(
  phone: Phone,
  name: string,
  find: () => WidgetDescription | undefined,
  compare: (widget: WidgetDescription) => string | undefined,
): Promise<void> {
  return phone.eventually((waited) => {
    const widget = find();
    if (!widget) return `There is no ${name} ${waited}. ${phone.session.driver.screen.describe()}`;
    const wrong = compare(widget);
    return wrong && `${wrong} ${waited}.`;
  });
}

export function checkText(phone: Phone, kind: 'title' | 'note' | 'navigation', wanted: string): Promise<void> {
  const name = kind === 'navigation' ? 'text in the navigation pane' : kind;
  return checkWidget(
    phone,
    name,
    () => frontmost(phone, [kind]),
    ({ text = '' }) =>
      same(text, wanted) ? undefined : `The ${name} is ${quoted(squeezed(text))}, not ${quoted(wanted)},`,
  );
}

export function checkSoftkeys(phone: Phone, left: string, right: string): Promise<void> {
  return checkWidget(
    phone,
    'softkey bar',
    () => flattened(phone.widgets).find(({ softkeys }) => softkeys),
    ({ softkeys }) =>
      same(softkeys?.left, left) && same(softkeys?.right, right)
        ? undefined
        : `The softkeys are ${quoted(softkeys?.left ?? '')} and ${quoted(softkeys?.right ?? '')}`,
  );
}

export function checkCommandButtons(phone: Phone, wanted: readonly string[]): Promise<void> {
  return checkWidget(
    phone,
    'command button',
    () => flattened(phone.widgets).find(({ softkeys }) => softkeys),
    ({ softkeys }) => {
      const labels = commandButtonsOf(softkeys!).map(squeezed);
      return labels.every((label, index) => same(label, wanted[index]))
        ? undefined
        : `The command buttons are ${quotedList(labels)}`;
    },
  );
}

/** A row of one cell is compared with an item's main text; one of several, with all its texts. */
function matchesRow(item: WidgetItem, row: readonly string[]): boolean {
  const cells = row.filter((cell) => cell.trim() !== '');
  const texts = row.length === 1 ? [item.text].filter(Boolean) : textsOfItem(item);
  return texts.length === cells.length && cells.every((cell, index) => same(texts[index], cell));
}

function describeItems(items: readonly WidgetItem[]): string {
  return quotedList(items.map((item) => textsOfItem(item).join(' | '))) || 'nothing';
}

function finder(phone: Phone, name: 'menu' | 'list'): () => WidgetDescription | undefined {
  // An open submenu comes after its parent.
  return name === 'list'
    ? () => frontmost(phone, LISTS)
    : () => flattened(phone.widgets).findLast(({ kind }) => kind === 'menu');
}

export function checkItems(phone: Phone, name: 'menu' | 'list', rows: readonly (readonly string[])[]): Promise<void> {
  return checkWidget(phone, name === 'menu' ? 'open menu' : name, finder(phone, name), ({ items = [] }) =>
    items.length === rows.length && items.every((item, index) => matchesRow(item, rows[index]))
      ? undefined
      : `The ${name} has ${describeItems(items)}`,
  );
}

export function checkItemCount(phone: Phone, count: number): Promise<void> {
  return checkWidget(phone, 'list', finder(phone, 'list'), ({ items = [] }) =>
    items.length === count ? undefined : `The list has ${items.length}, not ${count}: ${describeItems(items)},`,
  );
}

export function checkHighlighted(phone: Phone, wanted: string): Promise<void> {
  return checkWidget(
    phone,
    'list or menu with the focus',
    () => phone.session.driver.screen.focusedChooser,
    ({ items = [], selected = -1 }) => {
      const item = items[selected];
      return item && textsOfItem(item).some((text) => same(text, wanted))
        ? undefined
        : `The highlight is on ${describeItems(item ? [item] : [])}`;
    },
  );
}

export function checkActiveTab(phone: Phone, wanted: string): Promise<void> {
  return checkWidget(
    phone,
    'row of tabs',
    () => frontmost(phone, ['tabs']),
    ({ items = [], selected = -1 }) =>
      same(items[selected]?.text, wanted) ? undefined : `The active tab is ${quoted(items[selected]?.text ?? '')}`,
  );
}

/** In a form, a list of settings or a panel. A colon after the label does not matter. */
export function checkField(phone: Phone, label: string, wanted: string): Promise<void> {
  return checkWidget(
    phone,
    'form or list of settings',
    () => frontmost(phone, ['form', 'panel', ...LISTS]),
    (widget) => {
      const items = widget.kind === 'panel' ? fieldsOf(widget) : (widget.items ?? []);
      const field = items.find(({ text }) => bareLabel(text) === bareLabel(label));
      if (!field)
        return `There is no field ${quoted(label)} among ${quotedList(items.map(({ text }) => text)) || 'none'}`;
      const value = field.details?.join(' ') ?? '';
      return same(value, wanted) ? undefined : `The field ${quoted(label)} is ${quoted(value)}, not ${quoted(wanted)},`;
    },
  );
}

function shownControls(controls: readonly ControlNode[]): ControlNode[] {
  return controls.filter(({ visible }) => visible).flatMap((control) => [control, ...shownControls(control.children)]);
}

export function checkControl(phone: Phone, className: string, mustHaveFocus: boolean): Promise<void> {
  return phone.eventually((waited) => {
    const controls = shownControls(phone.apps.controls).filter(({ focused }) => focused || !mustHaveFocus);
    const names = [...new Set(controls.map((control) => control.className))];
    if (names.includes(className)) return undefined;
    const which = mustHaveFocus ? 'with the focus' : 'that show';
    return `The controls ${which} ${waited} are: ${quotedList(names) || 'none'}.${closestHint(className, names)}`;
  });
}

export function checkForeground(phone: Phone, caption: string, wanted: boolean): Promise<void> {
  return phone.eventually((waited) => {
    const { open, foreground } = phone.apps;
    if (!open.some((each) => same(each, caption)))
      return `${quoted(caption)} is not open ${waited}. Open: ${quotedList(open) || 'nothing'}.`;
    return same(foreground, caption) === wanted
      ? undefined
      : `${foreground ? quoted(foreground) : "The phone's own screen"} is in front ${waited}.`;
  });
}

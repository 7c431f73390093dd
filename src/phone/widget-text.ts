// Widgets in words: one line for a failure message, or a tree for a text golden.
import { commandButtonsOf, type WidgetDescription, type WidgetItem } from '../services/display/widget-description.js';
import { indented, quoted, quotedList } from '../formats/wording.js';

/** Each widget, followed by its parts. */
export function flattened(widgets: readonly WidgetDescription[]): WidgetDescription[] {
  return widgets.flatMap((widget) => [widget, ...flattened(widget.children ?? [])]);
}

export function textsOfItem({ text, details = [] }: WidgetItem): string[] {
  return [text, ...details].filter(Boolean);
}

/** What the widget itself shows, unwrapped, leaving out items that are scrolled out of view. */
export function visibleTextsOf(widget: WidgetDescription): string[] {
  if (widget.isOutOfView) return [];
  return [...labelsOf(widget), ...visibleItemsOf(widget).flatMap(textsOfItem)];
}

function labelsOf({ heading, text, softkeys }: WidgetDescription): string[] {
  const keys = softkeys?.between ? commandButtonsOf(softkeys) : [softkeys?.left, softkeys?.middle, softkeys?.right];
  return [heading, text, ...keys].filter((label) => !!label) as string[];
}

function visibleItemsOf({ items = [] }: WidgetDescription): WidgetItem[] {
  return items.filter((item) => item.rect);
}

function nameOf({ kind, variant }: WidgetDescription): string {
  return variant ? `${variant} ${kind}` : kind;
}

/** As `title "Phonebook" / list ["Ada", "Alan"] / softkeys "Options", "Exit"`. */
export function summarise(widgets: readonly WidgetDescription[], otherTexts: readonly string[]): string {
  const parts = flattened(widgets).flatMap((widget) => {
    const items = visibleItemsOf(widget).map((item) => textsOfItem(item).join(' '));
    const contents = [quotedList(labelsOf(widget)), items.length > 0 && `[${quotedList(items)}]`].filter(Boolean);
    return contents.length > 0 ? [[nameOf(widget), ...contents].join(' ')] : [];
  });
  if (otherTexts.length > 0) parts.push(`text ${quotedList(otherTexts)}`);
  return parts.join(' / ') || 'no text';
}

/** It has no coordinates, so that a change of skin or font leaves it alone. */
export function formatTree(widgets: readonly WidgetDescription[], otherTexts: readonly string[] = []): string {
  return [...widgets.map(formatWidget), ...otherTexts.map((text) => `text ${quoted(text)}`)].join('\n');
}

export function widgetLine(widget: WidgetDescription): string {
  const flags = [widget.focused && '(focused)', widget.dimmed && '(dimmed)'];
  return [nameOf(widget), quotedList(labelsOf(widget)), ...flags].filter(Boolean).join(' ');
}

export function itemLine(item: WidgetItem, isSelected: boolean): string {
  const flags = [item.marked && '(marked)', item.hasSubmenu && '(submenu)', item.dimmed && '(dimmed)'];
  return [isSelected ? '>' : '-', quotedList(textsOfItem(item)), ...flags].filter(Boolean).join(' ');
}

function formatWidget(widget: WidgetDescription): string {
  const items = (widget.items ?? []).map((item, index) => itemLine(item, index === widget.selected));
  const parts = [...items, formatTree(widget.children ?? [])].filter(Boolean);
  return [widgetLine(widget), ...parts.map((part) => indented(part))].join('\n');
}

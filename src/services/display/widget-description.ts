// What a widget says about itself, so that steps can act on meaning rather than on pixels.
import type { Rect } from '../../graphics/geometry.js';

export type WidgetKind =
  | 'title'
  | 'navigation'
  | 'tabs'
  | 'softkeys'
  | 'menubar'
  | 'menu'
  | 'list'
  | 'grid'
  | 'form'
  | 'note'
  | 'query'
  | 'dialog'
  | 'editor'
  | 'label'
  | 'button'
  | 'checkbox'
  | 'choice'
  | 'scrollbar'
  | 'panel'
  | 'progress'
  | 'console'
  | 'call'
  | 'idle';

/** A row of a menu or list, a cell of a grid, a tab, or a field of a form. */
export interface WidgetItem {
  /** The main text, whole even where the screen cuts it short. */
  readonly text: string;
  /** The item's other texts: a second line, a heading, a field's value. */
  readonly details?: readonly string[];
  /** Where it is drawn. An item that is scrolled out of view has none. */
  readonly rect?: Rect;
  readonly marked?: boolean;
  readonly hasSubmenu?: boolean;
  /** It shows, but cannot be chosen. */
  readonly dimmed?: boolean;
}

/** A key with no label is the empty string. */
export interface SoftkeyLabels {
  readonly left: string;
  readonly right: string;
  readonly middle?: string;
  /** A communicator's second and third command buttons. Its first is `left`, and its fourth `right`. */
  readonly between?: readonly [string, string];
}

/** From the top down. */
export function commandButtonsOf({ left, right, between = ['', ''] }: SoftkeyLabels): string[] {
  return [left, ...between, right];
}

export type ArrowKey = 'Up' | 'Down' | 'Left' | 'Right';

/** The keys that lead to a grid's next item, and to its next line of items. */
export interface GridFlow {
  readonly item: ArrowKey;
  readonly line: ArrowKey;
}

export interface ScrollPosition {
  readonly total: number;
  readonly shown: number;
  readonly first: number;
}

export interface WidgetDescription {
  readonly kind: WidgetKind;
  /** In the coordinates of the window that shows it, as are the rectangles of its items and children. */
  readonly rect: Rect;
  /** Narrows the kind: a note's "error", an editor's "number". */
  readonly variant?: string;
  readonly heading?: string;
  /** What it shows, before wrapping: a note's text, a query's prompt, an editor's contents, an empty list's message. */
  readonly text?: string;
  /** Every item, in the order that Down (or, in a grid or tabs, Right) visits them. */
  readonly items?: readonly WidgetItem[];
  /** The index of the highlighted item. */
  readonly selected?: number;
  /** How many items a row of a grid holds. */
  readonly columns?: number;
  /** For a grid that is not filled by rows from the top left. `columns` is then the length of its lines. */
  readonly flow?: GridFlow;
  /** Whether keys go to this widget when its window is the frontmost that has such a widget. */
  readonly focused?: boolean;
  /** The lines of a text that are in view, on a phone that has arrows in place of scroll bars. */
  readonly scroll?: ScrollPosition;
  readonly softkeys?: SoftkeyLabels;
  /** It shows, but cannot be used. */
  readonly dimmed?: boolean;
  /** A control of a panel that has been scrolled away or covered. Tab still leads to it. */
  readonly isOutOfView?: boolean;
  /** The parts that are widgets themselves: a query's editor, a menu's open submenu, a panel's controls. */
  readonly children?: readonly WidgetDescription[];
}

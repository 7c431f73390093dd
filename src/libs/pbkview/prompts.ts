// The small questions that the phonebook's dialogs ask, and how any of their lists answers the user.
import type { Guest, Task } from '../../abi/index.js';
import type { KeyEvent } from '../../services/display/events.js';
import { displayOf } from '../../services/display/instance.js';
import { showGlobalNote } from '../../ui/global-popup.js';
import { Key } from '../../ui/keys.js';
import { LIST_STYLES } from '../../ui/lists/list-styles.js';
import { ListView, textItems } from '../../ui/lists/list-view.js';
import { Menu } from '../../ui/menu.js';
import { Heading, Prompt } from '../../ui/popups/parts.js';
import { Popup } from '../../ui/popups/popup.js';
import { softkeysResource } from '../cone/system-resources/softkeys.js';
import { currentLook } from '../cone/widget-control.js';
import { Softkey } from '../eikcore/commands.js';
import type { DialogRun, Input } from './modal.js';

const CANCELLING: readonly number[] = [Softkey.Cancel, Softkey.Back, Softkey.Close, Softkey.Exit, Softkey.No];

export function isCancel(input: Input): boolean {
  return input.kind === 'escape' || (input.kind === 'command' && CANCELLING.includes(input.command));
}

/** Moves the highlight. Returns whether the user selected the highlighted item, by key or by a tap on it. */
export function steer(list: ListView, input: Input): boolean {
  if (input.kind === 'key') return !list.handleKey(input.key.code) && input.key.code === Key.Select;
  const index = input.kind === 'tap' ? list.indexAt(input.point) : undefined;
  if (index === list.scroller.current) return true;
  if (index !== undefined) list.scroller.moveTo(index);
  return false;
}

/** An application's say on a key: it answers for the user, swallows the key, or leaves it alone. */
export type KeyAnswer = 'accept' | 'cancel' | 'consumed' | undefined;

export interface Choice {
  readonly heading: string;
  /** A tab separates an item's two lines. */
  readonly items: readonly string[];
  readonly first?: number;
  readonly softkeys?: number;
  readonly filterKey?: (event: KeyEvent) => Task<KeyAnswer>;
}

/** The index of the item that the user chose. */
export function chooseL(run: DialogRun, choice: Choice): Task<number | undefined> {
  const { heading, items, first = 0, softkeys = softkeysResource('SELECT_CANCEL'), filterKey } = choice;
  const look = currentLook(run.guest);
  const style = items.some((item) => item.includes('\t')) ? LIST_STYLES.popupDouble : LIST_STYLES.popupSingle;
  const list = Object.assign(new ListView(look, style, textItems(items)), { focused: true });
  const popup = new Popup(look, 'dialog', [Object.assign(new Heading(look), { text: heading }), list]);
  list.refresh();
  list.scroller.moveTo(first);
  return run.showL(popup, softkeys, function* (modal) {
    for (;;) {
      const input = yield* modal.next();
      const answer = input.kind === 'key' && filterKey ? yield* filterKey(input.event) : undefined;
      if (answer === 'cancel' || isCancel(input)) return undefined;
      if (answer === 'consumed') continue;
      if (answer === 'accept' || input.kind === 'command' || steer(list, input)) return list.scroller.current;
    }
  });
}

/** An Options menu. */
export function menuL<Text extends string>(run: DialogRun, texts: readonly Text[]): Task<Text | undefined> {
  const menu = new Menu(
    currentLook(run.guest),
    texts.map((text) => ({ text })),
  );
  return run.showL(menu, softkeysResource('SELECT_CANCEL'), function* (modal) {
    for (;;) {
      const input = yield* modal.next();
      if (isCancel(input)) return undefined;
      const code = input.kind === 'key' ? input.key.code : Key.Select;
      const request = input.kind === 'tap' ? menu.handleTap(input.point) : menu.handleKey(code);
      if (request) return request.action === 'choose' ? request.item.text : undefined;
    }
  });
}

export function confirmL(run: DialogRun, text: string): Task<boolean> {
  const look = currentLook(run.guest);
  const popup = new Popup(look, 'query', [Object.assign(new Prompt(look), { text, icon: 'question' })]);
  return run.showL(popup, softkeysResource('YES_NO'), function* (modal) {
    for (;;) {
      const input = yield* modal.next();
      if (isCancel(input)) return false;
      if (input.kind === 'command' || (input.kind === 'key' && input.key.code === Key.Select)) return true;
    }
  });
}

/** It does not wait. */
export function inform({ kernel }: Guest, text: string): void {
  showGlobalNote(displayOf(kernel), 'information', text);
}

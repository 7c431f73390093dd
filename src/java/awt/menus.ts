// epocuke.awt.Menus: Java describes a menu item by item, and the host works it until something is chosen.
import type { Point } from '../../graphics/geometry.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { MenuBar, type NestedMenuItem } from '../../ui/menu-bar.js';
import { Menu, type MenuRequest } from '../../ui/menu.js';
import { WidgetWindow } from '../../ui/widget-window.js';
import { type JavaThread, type Jvm, natives } from '../api.js';
import { applicationOf, Layer } from './application.js';

interface Item extends NestedMenuItem<Item> {
  /** How many were added before it. */
  readonly index: number;
  readonly items: Item[];
  endsGroup?: boolean;
}

class Draft {
  outermost: Item[] = [];
  count = 0;

  /** The list that the next item of that depth goes in. */
  listAt(depth: number): Item[] {
    return depth === 0 ? this.outermost : this.listAt(depth - 1).at(-1)!.items;
  }

  take(): Item[] {
    const { outermost } = this;
    this.outermost = [];
    this.count = 0;
    return outermost;
  }
}

const draftOf = lazyState((_vm: Jvm) => new Draft());

function open(vm: Jvm, menu: Menu<Item> | MenuBar<Item>): void {
  const application = applicationOf(vm);
  const serve = (request: MenuRequest<Item> | undefined): void => {
    if (request?.action === 'close') return application.setMenu(undefined);
    if (request?.action === 'choose' && !request.item.dimmed) {
      application.setMenu(undefined);
      return application.post({ kind: 'menuChoice', values: [request.item.index] });
    }
    if (request?.action === 'openSubmenu' && !request.item.dimmed) menu.openSubmenu(request.item.items);
    shown.refresh();
  };
  const onTap = (point: Point): void => serve(menu.handleTap(point));
  const shown = new WidgetWindow(application.group, menu, { isPopup: true, onTap });
  shown.window.setOrdinalPosition(0, Layer.Menu);
  application.setMenu({ press: (code) => serve(menu.handleKey(code)), close: () => shown.close() });
}

export const menus = natives('epocuke/awt/Menus', {
  'add(int, String?, String, boolean, boolean, boolean)'(
    depth: number,
    text: string | null,
    shortcut: string,
    isEnabled: boolean,
    marked: boolean,
    hasSubmenu: boolean,
    { vm }: JavaThread,
  ) {
    const draft = draftOf(vm);
    const item = { text: text ?? '', shortcut, dimmed: !isEnabled, marked, hasSubmenu };
    draft.listAt(depth).push({ ...item, index: draft.count++, items: [] });
  },

  'addSeparator(int)'(depth: number, { vm }: JavaThread) {
    const last = draftOf(vm).listAt(depth).at(-1);
    if (last) last.endsGroup = true;
  },

  'showBar()'({ vm }: JavaThread) {
    const titles = draftOf(vm).take();
    if (titles.length > 0) open(vm, new MenuBar(applicationOf(vm).look, titles));
  },

  'showAt(int, int, int)'(x: number, y: number, selected: number, { vm }: JavaThread) {
    const menu = new Menu(applicationOf(vm).look, draftOf(vm).take());
    menu.dropFrom({ x, y });
    menu.selected = selected;
    if (menu.items.length > 0) open(vm, menu);
  },

  'close()': ({ vm }: JavaThread) => applicationOf(vm).setMenu(undefined),
});

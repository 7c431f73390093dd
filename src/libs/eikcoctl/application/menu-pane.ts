// CEikMenuPane: a list of commands, which pops up and may open others as cascades.
import { bool32, type Descriptor, HostState, int32, pointerTo, type Task } from '../../../abi/index.js';
import type { Point } from '../../../graphics/geometry.js';
import { Panic } from '../../../kernel/failures.js';
import { Key } from '../../../ui/keys.js';
import { Menu, type MenuRequest } from '../../../ui/menu.js';
import { required } from '../../cone/panics.js';
import { currentLook, PaintedWindow } from '../../cone/widget-control.js';
import { EEikCmdCanceled } from '../../eikcore/commands.js';
import { MenuObserver, MenuPart } from '../../eikcore/observers.js';
import { type MenuItem, MenuItemFlag, readMenuPane } from '../../eikcore/resource-structures.js';
import { BorderedControl } from '../bordered-control.js';
import { EntryArray, PaneItem } from './menu-entries.js';

const EEikPanicNoSuchMenuItem = 8;

/** An item as it was when the menu opened. */
interface Row {
  readonly text: string;
  readonly hasSubmenu: boolean;
  readonly marked: boolean;
  readonly command: number;
  readonly cascade: number;
  /** What choosing it puts in the buffer for special characters. */
  readonly symbol?: string;
}

const EAknCmdEditMenuSctSelected = 4054;
const SYMBOLS: readonly Row[] = Array.from('.,?!\'"-@', (symbol) => {
  return { text: symbol, symbol, command: EAknCmdEditMenuSctSelected, cascade: 0, hasSubmenu: false, marked: false };
});

interface PaneState {
  shown?: PaintedWindow<Menu<Row>>;
  cascade?: MenuPane;
  /** If it is set, the menu ends with an item that offers special characters. */
  symbolBuffer?: Descriptor;
  /** Takes the menu down for whoever put it up. */
  dismiss?: () => Task;
}

const states = new HostState<PaneState>('CEikMenuPane');

export function noSuchMenuItem(detail: string): Panic {
  return new Panic('EIKCOCTL', EEikPanicNoSuchMenuItem, detail);
}

export class MenuPane extends BorderedControl.extend('CEikMenuPane', {
  observer: ['iMenuObserver', pointerTo(() => MenuObserver)],
  /** An editor with the focus, which adds commands of its own. */
  editObserver: ['iEditMenuObserver', pointerTo(() => MenuObserver)],
  owner: ['iOwner', pointerTo(() => BorderedControl)],
  array: ['iItemArray', pointerTo(() => EntryArray)],
  isArrayOwnedExternally: ['iArrayOwnedExternally', bool32],
  firstSelected: ['iSelectedItem', int32],
}) {
  get pane(): PaneState {
    return states.find(this) ?? states.set(this, {});
  }

  get items(): PaneItem[] {
    return this.array?.words.map((address) => new PaneItem(this.guest, address)) ?? [];
  }

  get menu(): Menu<Row> | undefined {
    return this.pane.shown?.widget;
  }

  /** -1 if there is none. */
  find(command: number): number {
    return this.items.findIndex(({ data }) => data.command === command);
  }

  indexOf(command: number): number {
    const index = this.find(command);
    if (index < 0) throw noSuchMenuItem(`the menu has no item for command ${command}`);
    return index;
  }

  itemFor(command: number): PaneItem {
    return this.items[this.indexOf(command)];
  }

  /** A dimmed item is left out of the menu. */
  setDimmed(command: number, isDimmed: boolean): void {
    const { data } = this.itemFor(command);
    data.flags = isDimmed ? data.flags | MenuItemFlag.Dimmed : data.flags & ~MenuItemFlag.Dimmed;
  }

  *insertL(items: readonly MenuItem[], index: number = this.items.length): Task {
    const array = (this.array ??= this.guest.createL(EntryArray).construct());
    for (const [offset, item] of items.entries())
      yield* array.adoptL(index + offset, PaneItem.createL(this.guest, item));
  }

  insertFromResourceL(id: number, index?: number): Task {
    return this.insertL(this.coeEnv.resources.parse(id, readMenuPane), index);
  }

  *deleteAt(index: number): Task {
    if (this.array) yield* this.array.destroyAt(index);
  }

  *removeDimmed(): Task {
    for (const [index, { data }] of [...this.items.entries()].reverse()) {
      if (data.flags & MenuItemFlag.Dimmed) yield* this.deleteAt(index);
    }
  }

  *reset(): Task {
    if (!this.isArrayOwnedExternally) yield* this.guest.delete(this.array);
    this.array = null;
  }

  /** Fills it from a resource, and lets the observers change it. */
  *restoreL(id: number): Task {
    yield* required(this.observer, 'the menu has no observer').callVirtual('RestoreMenuL', this, id, MenuPart.Pane);
    if (this.editObserver) yield* this.editObserver.callVirtual('DynInitMenuPaneL', id, this);
    yield* this.removeDimmed();
  }

  showL(dismiss?: () => Task): void {
    const menu = new Menu(currentLook(this.guest), this.rows);
    menu.selected = Math.max(0, Math.min(this.firstSelected, menu.items.length - 1));
    this.closeWindow();
    Object.assign(this.pane, { dismiss, shown: new PaintedWindow(this, menu, true) });
  }

  *close(): Task {
    const { pane } = this;
    yield* this.guest.delete(pane.cascade);
    Object.assign(pane, { shown: undefined, cascade: undefined, symbolBuffer: undefined });
    this.closeWindow();
  }

  /** After the screen has turned. Cascades close. */
  relayOut(): void {
    const { menu, pane } = this;
    if (menu)
      pane.shown?.refresh(Object.assign(new Menu(currentLook(this.guest), menu.items), { selected: menu.selected }));
  }

  *pressL(code: number): Task {
    const { observer } = this;
    const request = this.menu?.handleKey(code);
    yield* this.fulfilL(request);
    if (code === Key.Escape && request && observer) yield* observer.processCommandL(EEikCmdCanceled);
  }

  tapL({ x, y }: Point): Task {
    return this.fulfilL(this.menu?.handleTap({ x: x + this.position.x, y: y + this.position.y }));
  }

  private get rows(): Row[] {
    const rows = this.items.map(({ text, data: { command, cascade, flags } }) => {
      return { text, command, cascade, hasSubmenu: cascade !== 0, marked: (flags & MenuItemFlag.SymbolOn) !== 0 };
    });
    return this.pane.symbolBuffer
      ? [...rows, { text: 'Insert symbol', command: 0, cascade: 0, hasSubmenu: true, marked: false }]
      : rows;
  }

  /** It is the observer that closes the menu when it gets a command, and it may delete this pane too. */
  private *fulfilL(request: MenuRequest<Row> | undefined): Task {
    const { observer, editObserver, pane } = this;
    if (request?.action === 'openSubmenu') yield* this.openCascadeL(request.item.cascade);
    pane.shown?.refresh();
    if (request?.action === 'close') yield* pane.dismiss?.() ?? this.close();
    if (request?.action !== 'choose') return;
    if (request.item.symbol) pane.symbolBuffer?.setText(request.item.symbol);
    if (editObserver) yield* editObserver.processCommandL(request.item.command);
    if (observer) yield* observer.processCommandL(request.item.command);
  }

  private *openCascadeL(id: number): Task {
    const { guest, pane, observer, editObserver } = this;
    if (id === 0) return this.menu?.openSubmenu(SYMBOLS);
    yield* guest.delete(pane.cascade);
    pane.cascade = undefined;
    const cascade = (pane.cascade = guest.createL(MenuPane).construct());
    Object.assign(cascade, { observer, editObserver, owner: this });
    yield* cascade.restoreL(id);
    this.menu?.openSubmenu(cascade.rows);
  }
}

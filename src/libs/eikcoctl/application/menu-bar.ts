// CEikMenuBar: gathers the panes that a MENU_BAR resource lists into the Options menu, and shows it.
import { declareExports, HostState, inherited, int32, pointerTo, type Task, valueStruct } from '../../../abi/index.js';
import { TMargins } from '../../egul/border.js';
import { EventType } from '../../../services/display/events.js';
import { Key } from '../../../ui/keys.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { doNothing } from '../../cone/defaults.js';
import { required } from '../../cone/panics.js';
import { ResourceChange } from '../../cone/resource-changes.js';
import { softkeysResource } from '../../cone/system-resources/softkeys.js';
import { Softkey } from '../../eikcore/commands.js';
import { CommandObserver, MenuObserver, MenuPart } from '../../eikcore/observers.js';
import { readMenuBar, readMenuPane } from '../../eikcore/resource-structures.js';
import { BorderedControl } from '../bordered-control.js';
import { BarTitle, TitleArray } from './menu-entries.js';
import { MenuPane } from './menu-pane.js';
import { createSoftkeysL, SoftkeyContainer } from './softkeys.js';

const EKeyMenu = 0xf836;
const NOTHING_SELECTED = -1;

interface BarState {
  contextResourceId: number;
  menuType: number;
  ownsTitles: boolean;
}

const states = new HostState<BarState>('CEikMenuBar');

const Cursor = valueStruct({ pane: int32, item: int32 });

export class MenuBar extends BorderedControl.extend('CEikMenuBar', {
  cursor: ['iCursor', Cursor],
  softkeys: ['iMenuCba', pointerTo(() => SoftkeyContainer)],
  observer: ['iMenuObserver', pointerTo(() => MenuObserver)],
  editObserver: ['iEditMenuObserver', pointerTo(() => MenuObserver)],
  pane: ['iMenuPane', pointerTo(() => MenuPane)],
  resourceId: ['iMenuTitleResourceId', int32],
  titleArray: ['iTitleArray', pointerTo(() => TitleArray)],
}) {
  get bar(): BarState {
    return states.find(this) ?? states.set(this, { contextResourceId: 0, menuType: 0, ownsTitles: true });
  }

  get isDisplayed(): boolean {
    return this.pane?.menu !== undefined;
  }

  get titles(): BarTitle[] {
    return this.titleArray?.words.map((address) => new BarTitle(this.guest, address)) ?? [];
  }

  constructL(observer: MenuObserver | null, resourceId: number): void {
    Object.assign(this, { observer, resourceId });
    this.setFlag('isInvisible', true);
    this.titleArray = this.guest.createL(TitleArray).construct();
    this.pane = Object.assign(this.guest.createL(MenuPane).construct(), { observer, mopParent: this.provider });
  }

  /** A menu with no items does not show. */
  *displayL(resourceId: number = this.resourceId): Task {
    const { guest, observer } = this;
    if (this.isDisplayed) return;
    const pane = required(this.pane, 'the menu bar has not been constructed');
    guest.cleanup.pushAction(this.address, () => this.stopDisplaying());
    yield* this.fillL(pane, required(observer, 'the menu bar has no observer'), resourceId);
    if (pane.items.length > 0) {
      pane.firstSelected = 0;
      pane.showL(() => this.stopDisplaying());
      this.setFlag('isInvisible', false);
      this.softkeys = yield* createSoftkeysL(
        this.coeEnv,
        this.asBase(CommandObserver),
        softkeysResource('SELECT_CANCEL'),
      );
      yield* this.emphasise(true);
    }
    guest.cleanup.pop();
  }

  *stopDisplaying(): Task {
    const { pane, softkeys, isDisplayed } = this;
    this.softkeys = null;
    yield* this.guest.delete(softkeys);
    this.setFlag('isInvisible', true);
    if (pane) yield* pane.close();
    if (pane) yield* pane.reset();
    if (this.titleArray && this.bar.ownsTitles) yield* this.titleArray.destroyAll();
    if (isDisplayed) yield* this.emphasise(false);
  }

  /** The last title's items come first. */
  private *fillL(pane: MenuPane, observer: MenuObserver, resourceId: number): Task {
    const { editObserver } = this;
    pane.editObserver = editObserver;
    yield* observer.callVirtual('RestoreMenuL', this, resourceId, MenuPart.Bar);
    const [first, ...others] = this.titles.map((title) => title.pane).reverse();
    yield* first === undefined ? pane.reset() : pane.restoreL(first);
    for (const id of others) {
      yield* pane.insertFromResourceL(id);
      for (const each of [observer, editObserver]) if (each) yield* each.callVirtual('DynInitMenuPaneL', id, pane);
      yield* pane.removeDimmed();
    }
  }

  private *emphasise(on: boolean): Task {
    const { observer, pane } = this;
    for (const each of [observer, pane?.editObserver]) if (each) yield* each.callVirtual('SetEmphasis', this, on);
  }
}

/** The caller puts it on the control stack, where it must refuse the focus. */
export function createMenuBarL(observer: MenuObserver, resourceId: number): MenuBar {
  const { guest } = observer;
  const bar = guest.cleanup.push(guest.createL(MenuBar).construct());
  bar.constructL(observer, resourceId);
  return guest.cleanup.popped(bar);
}

const { method, inert, declarations } = declareExports({
  'CEikMenuBar::SCursor': Cursor,
  CEikMenuPaneTitle: BorderedControl,
  TMargins,
  CEikMenuBar: MenuBar,
  'CEikMenuBar::CTitleArray': TitleArray,
  MEikMenuObserver: MenuObserver,
  TResourceReader: GuestResourceReader,
});

method('CEikMenuBar::CEikMenuBar()', (bar) => bar.construct());
method('CEikMenuBar::ConstructL(MEikMenuObserver*, int, int)', (bar, observer, _hotKeys, id) =>
  bar.constructL(observer, id),
);

method('CEikMenuBar::~CEikMenuBar()', function* (bar, guest) {
  yield* guest.delete(bar.softkeys);
  yield* guest.delete(bar.pane);
  if (bar.bar.ownsTitles) yield* guest.delete(bar.titleArray);
});

method('CEikMenuBar::ConstructFromResourceL(TResourceReader&)', function* (bar, reader, guest) {
  const array = (bar.titleArray ??= guest.createL(TitleArray).construct());
  if (bar.bar.ownsTitles) yield* array.destroyAll();
  for (const title of reader.read(readMenuBar)) yield* array.adoptL(array.count, BarTitle.createL(guest, title));
});

method('CEikMenuBar::TryDisplayMenuBarL()', (bar) => bar.displayL());
method('CEikMenuBar::TryDisplayMenuBarWithoutFepMenusL()', (bar) => bar.displayL());
method('CEikMenuBar::TryDisplayContextMenuBarL()', displayContextMenuL);
method('CEikMenuBar::StopDisplayingMenuBar()', (bar) => bar.stopDisplaying());
method('CEikMenuBar::CloseState()', (bar) => bar.stopDisplaying());
method('CEikMenuBar::IsDisplayed()', (bar) => bar.isDisplayed);
method('CEikMenuBar::MenuPane()', (bar) => bar.pane);
method('CEikMenuBar::TitleArray()', (bar) => bar.titleArray);
method('CEikMenuBar::SetMenuTitleResourceId(int)', (bar, id) => void (bar.resourceId = id));
method('CEikMenuBar::SetContextMenuTitleResourceId(int)', ({ bar }, id) => void (bar.contextResourceId = id));
method('CEikMenuBar::SetMenuType(CEikMenuBar::TMenuType)', ({ bar }, type) => void (bar.menuType = type));
method('CEikMenuBar::GetMenuType() const', ({ bar }) => bar.menuType);
method('CEikMenuBar::SetTitleArrayOwnedExternally(int)', ({ bar }, on) => void (bar.ownsTitles = !on));
method('CEikMenuBar::SetEditMenuObserver(MEikMenuObserver*)', (bar, observer) => void (bar.editObserver = observer));
method('CEikMenuBar::SelectedTitle()', (bar) => (bar.isDisplayed ? 0 : NOTHING_SELECTED));
method('CEikMenuBar::SelectedItem()', ({ pane }) => pane?.menu?.selected ?? NOTHING_SELECTED);
method('CEikMenuBar::ItemSpecificCommandsEnabled() const', () => true);
// Series 60 has no hot keys.
inert('CEikMenuBar::SetHotKeyTable(CEikHotKeyTable*)', 0);

method('CEikMenuBar::RemoveEditMenuObserver(MEikMenuObserver*)', (bar, observer) => {
  for (const holder of [bar, bar.pane])
    if (holder && holder.editObserver?.address === observer?.address) holder.editObserver = null;
});

method('CEikMenuBar::SetMenuCursor(CEikMenuBar::SCursor const&) -> CEikMenuBar::SCursor', (bar, cursor) => {
  const previous = bar.cursor;
  bar.cursor = cursor;
  return previous;
});

// The title above a pane is another thing that Series 60 never shows.
method('CEikMenuPaneTitle::CEikMenuPaneTitle(CEikMenuBar*)', (title) => title.construct());
method('CEikMenuPaneTitle::Margins() const -> TMargins', () => ({ left: 0, right: 0, top: 0, bottom: 0 }));

method(
  'CEikMenuBar::FindCommandIdInResourceL(int, int&, int&)',
  ({ titles, coeEnv }, command, paneIndex, itemIndex) => {
    const found = titles.map(({ pane }) =>
      coeEnv.resources.parse(pane, readMenuPane).findIndex((item) => item.command === command),
    );
    paneIndex.value = found.findIndex((index) => index >= 0);
    itemIndex.value = found[paneIndex.value] ?? NOTHING_SELECTED;
  },
);

method('CEikMenuBar::OfferKeyEventL(TKeyEvent const&, TEventCode)', function* (bar, { code }, type) {
  const { pane, isDisplayed } = bar;
  if (type !== EventType.Key) return isDisplayed;
  if (pane && isDisplayed) yield* pane.pressL(code);
  else if (code === EKeyMenu) yield* bar.displayL();
  return isDisplayed || code === EKeyMenu;
});

method('CEikMenuBar::ProcessCommandL(int)', ({ pane }, command) =>
  pane?.pressL(command === Softkey.Cancel ? Key.RightSoftkey : Key.Select),
);

method('CEikMenuBar::HandleResourceChange(int)', function* (bar, type) {
  if (type === ResourceChange.Layout) bar.pane?.relayOut();
  if (type === ResourceChange.FocusLost && bar.isDisplayed) yield* bar.stopDisplaying();
});

export function* displayContextMenuL(bar: MenuBar): Task {
  if (bar.bar.contextResourceId !== 0) yield* bar.displayL(bar.bar.contextResourceId);
}

export const menuBarExports = [
  ...declarations,
  // Series 60 has no bar on the screen, so it draws nothing and takes no room.
  ...doNothing(
    'CEikMenuBar',
    'Draw(TRect const&) const',
    'DrawItem(int) const',
    'ReduceRect(TRect&) const',
    'ChangeMenuBarL(int, int, int)',
    'MoveHighlightToL(int, int)',
    'Reserved_1()',
    'SetMenuTitleArray(CEikMenuBar::CTitleArray*)',
    'Reserved_2()',
  ),
  ...doNothing(
    'CEikMenuPaneTitle',
    'ConstructL()',
    'SetSelectedTitle(int)',
    'Close()',
    'Draw(TRect const&) const',
    'HandlePointerEventL(TPointerEvent const&)',
    'HandleResourceChange(int)',
  ),
  ...inherited('CEikMenuPaneTitle', 'ExtensionInterface(TUid)', 'GetColorUseListL(CArrayFix<TCoeColorUse>&) const'),
  ...inherited(
    'CEikMenuBar',
    'ExtensionInterface(TUid)',
    'MopSupplyObject(TTypeUid)',
    'InputCapabilities() const',
    'HandlePointerEventL(TPointerEvent const&)',
    'GetColorUseListL(CArrayFix<TCoeColorUse>&) const',
  ),
];

// CEikMenuPane as applications use it, mostly from DynInitMenuPaneL.
import { declareExports, inherited, type Task } from '../../../abi/index.js';
import { KErrArgument } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { EventType, type KeyEvent, PointerAction } from '../../../services/display/events.js';
import { Key } from '../../../ui/keys.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { doNothing } from '../../cone/defaults.js';
import { Input, NO_INPUT, TCoeInputCapabilities } from '../../cone/input-capabilities.js';
import { ResourceChange } from '../../cone/resource-changes.js';
import { MenuObserver } from '../../eikcore/observers.js';
import { MenuItemFlag, readMenuPane } from '../../eikcore/resource-structures.js';
import { TPointerEvent } from '../../ws32/event.js';
import { EntryArray, ItemData } from './menu-entries.js';
import { MenuPane, noSuchMenuItem } from './menu-pane.js';

const SYMBOL_FLAGS = MenuItemFlag.SymbolOn | MenuItemFlag.SymbolIndeterminate;

function* offerKeyL(pane: MenuPane, { code }: KeyEvent, type: number): Task<boolean> {
  if (type === EventType.Key) yield* pane.pressL(code);
  return true;
}

function select(pane: MenuPane, index: number): void {
  pane.firstSelected = index < pane.items.length ? index : 0;
  if (pane.menu) pane.menu.selected = Math.max(0, pane.firstSelected);
  pane.pane.shown?.refresh();
}

const { method, inert, declarations } = declareExports({
  CEikMenuPane: MenuPane,
  'CEikMenuPane::CItemArray': EntryArray,
  'CEikMenuPaneItem::SData': ItemData,
  MEikMenuObserver: MenuObserver,
  TCoeInputCapabilities,
  TPointerEvent,
  TResourceReader: GuestResourceReader,
});

method(
  'CEikMenuPane::CEikMenuPane(MEikMenuObserver*)',
  (pane, observer) => void (pane.construct().observer = observer),
);
method('CEikMenuPane::ConstructL(CEikMenuPane*, MEikMenuObserver*)', (pane, owner, editObserver) => {
  Object.assign(pane, { owner, editObserver });
});

method('CEikMenuPane::~CEikMenuPane()', function* (pane) {
  yield* pane.close();
  yield* pane.reset();
});

method('CEikMenuPane::ConstructFromResourceL(TResourceReader&)', function* (pane, reader) {
  yield* pane.reset();
  pane.isArrayOwnedExternally = false;
  yield* pane.insertL(reader.read(readMenuPane));
});

method('CEikMenuPane::AddMenuItemL(CEikMenuPaneItem::SData const&)', (pane, data) => pane.insertL([data.value]));
method('CEikMenuPane::AddMenuItemL(CEikMenuPaneItem::SData const&, int)', (pane, data, previous) =>
  pane.insertL([data.value], pane.indexOf(previous) + 1),
);
method('CEikMenuPane::InsertMenuItemL(CEikMenuPaneItem::SData const&, int)', (pane, data, index) =>
  pane.insertL([data.value], index),
);
method('CEikMenuPane::AddMenuItemsL(int, int, int)', (pane, id, previous) =>
  pane.insertFromResourceL(id, previous === 0 ? undefined : pane.indexOf(previous) + 1),
);

method('CEikMenuPane::DeleteMenuItem(int)', function* (pane, command) {
  if (pane.find(command) >= 0) yield* pane.deleteAt(pane.find(command));
});

method('CEikMenuPane::DeleteBetweenMenuItems(int, int)', function* (pane, first, last) {
  if (first < 0 || first > last || last >= pane.items.length)
    throw noSuchMenuItem(`the menu has no items ${first} to ${last}`);
  for (let index = last; index >= first; index--) yield* pane.deleteAt(index);
});

method('CEikMenuPane::SetItemDimmed(int, int)', (pane, command, on) => pane.setDimmed(command, on !== 0));
method(
  'CEikMenuPane::SetItemTextL(int, TDesC16 const&)',
  (pane, command, text) => void (pane.itemFor(command).text = text.text),
);
method('CEikMenuPane::SetItemTextL(int, int)', (pane, command, id) => {
  pane.itemFor(command).text = pane.coeEnv.resources.text(id);
});

method('CEikMenuPane::SetItemButtonState(int, int)', (pane, command, state) => {
  const { data } = pane.itemFor(command);
  data.flags = (data.flags & ~SYMBOL_FLAGS) | (state & SYMBOL_FLAGS);
});

method('CEikMenuPane::ItemData(int)', (pane, command) => pane.itemFor(command).data);
method('CEikMenuPane::NumberOfItemsInPane() const', (pane) => pane.items.length);

method('CEikMenuPane::ItemDataByIndexL(int)', ({ items }, index) => {
  if (!(index in items)) throw new Leave(KErrArgument);
  return items[index].data;
});

method('CEikMenuPane::MenuItemCommandId(int) const', ({ items }, index) => {
  if (!(index in items)) throw noSuchMenuItem(`the menu has no item ${index}`);
  return items[index].data.command;
});

method('CEikMenuPane::ItemAndPos(int, int&)', (pane, command, position) => {
  position.value = pane.indexOf(command);
  return pane.itemFor(command);
});

method('CEikMenuPane::MenuItemExists(int, int&)', (pane, command, position) => {
  const index = pane.find(command);
  position.value = index < 0 ? pane.items.length : index;
  return index >= 0;
});

method('CEikMenuPane::SetItemArray(CEikMenuPane::CItemArray*)', function* (pane, array) {
  yield* pane.reset();
  pane.array = array;
});

method('CEikMenuPane::SetItemArrayOwnedExternally(int)', (pane, on) => void (pane.isArrayOwnedExternally = on !== 0));
method('CEikMenuPane::ConstructMenuSctRowL(TDes16&)', ({ pane }, buffer) => void (pane.symbolBuffer = buffer));
method('CEikMenuPane::Reset()', (pane) => pane.reset());
method('CEikMenuPane::Close()', (pane) => pane.close());
method('CEikMenuPane::SelectedItem() const', (pane) => pane.menu?.selected ?? pane.firstSelected);
method('CEikMenuPane::SetSelectedItem(int)', select);
method('CEikMenuPane::MoveHighlightTo(int)', select);
method('CEikMenuPane::NavigateToNextItem()', (pane) => pane.pressL(Key.Down));
method('CEikMenuPane::IsCascadeMenuPane() const', (pane) => pane.owner !== null);
method('CEikMenuPane::CascadeMenuPane()', ({ menu, pane }) => (menu?.active === menu ? null : (pane.cascade ?? null)));

method('CEikMenuPane::CloseCascadeMenu()', function* (pane) {
  while (pane.menu?.active !== pane.menu) yield* pane.pressL(Key.Left);
});

method(
  'CEikMenuPane::StartDisplayingMenuPane(CEikHotKeyTable const*, TPoint const&, CEikMenuPaneTitle const*, int, TPopupTargetPosType)',
  (pane) => pane.showL(),
);

method('CEikMenuPane::OfferKeyEventL(TKeyEvent const&, TEventCode)', offerKeyL);
method('CEikMenuPane::OfferKeyEventL(TKeyEvent const&, TEventCode, int)', offerKeyL);
method('CEikMenuPane::InputCapabilities() const -> TCoeInputCapabilities', () => ({
  ...NO_INPUT,
  capabilities: Input.AllText,
}));

method('CEikMenuPane::HandlePointerEventL(TPointerEvent const&)', function* (pane, { action, position }) {
  if (action === PointerAction.Up) yield* pane.tapL(position);
});

method('CEikMenuPane::HandleResourceChange(int)', (pane, type) => {
  if (type === ResourceChange.Layout) pane.relayOut();
});

// The skin decides how a menu scrolls, and there are no single-tap menus to keep an item out of.
for (const name of ['EnableMarqueeL', 'SetArrowHeadScrollBar', 'SetScrollBarOnLeft'])
  inert(`CEikMenuPane::${name}(int)`);
inert('CEikMenuPane::SetItemSpecific(int, int)');
inert('CEikMenuPane::SetLaunchingButton(CEikButtonBase*)');

export const menuPaneExports = [
  ...declarations,
  ...doNothing('CEikMenuPane', 'Draw(TRect const&) const', 'FocusChanged(TDrawNow)', 'Reserved_1()', 'Reserved_2()'),
  ...inherited(
    'CEikMenuPane',
    'ExtensionInterface(TUid)',
    'MopSupplyObject(TTypeUid)',
    'CountComponentControls() const',
    'ComponentControl(int) const',
    'GetColorUseListL(CArrayFix<TCoeColorUse>&) const',
  ),
];

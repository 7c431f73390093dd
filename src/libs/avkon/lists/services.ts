// AknFind, AknSelectionService and AknListBoxUtils: what applications with lists of their own would all have to write.
import { declareExports, Des16, newHeapDescriptorL, type Ref, type Task } from '../../../abi/index.js';
import { EventType, type KeyEvent } from '../../../services/display/events.js';
import { isPrintable, Key } from '../../../ui/keys.js';
import { isWordSeparator, matchesFind, nextLetters } from '../../../ui/lists/find-pane.js';
import { Control } from '../../cone/control.js';
import { MenuPane } from '../../eikcoctl/application/menu-pane.js';
import { bitFlagsAt } from '../../eikcoctl/list/cell-settings.js';
import { itemsRemoved } from '../../eikcoctl/list/list-box-exports.js';
import { ListBox } from '../../eikcoctl/list/list-box.js';
import { redraw, widgetOf } from '../../eikcoctl/shown-widget.js';
import { EAknCmdEditListMenu, EAknCmdFindPopupActivated, EAknCmdMark, EAknCmdUnmark } from '../../eikcore/commands.js';
import { EAknMarkAll, EAknUnmarkAll, Softkey } from '../../eikcore/commands.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { Context } from '../../gdi/context.js';
import { SearchField } from './search-field.js';

const LINE = 'TAknWindowLineLayout const&';
const HASH = '#'.charCodeAt(0);

/** Letters and Clear go to the find pane. One that pops up does so at the first letter, and goes when it is empty. */
export function* offerKeyToFindL(
  key: KeyEvent,
  type: number,
  field: SearchField | null | undefined,
  popsUp = field?.popsUp,
): Task<boolean> {
  const erases = key.code === Key.Backspace;
  if (type !== EventType.Key || !field || field.isDimmed || key.code === HASH || !(erases || isPrintable(key.code)))
    return false;
  if (erases && field.text === '') return false;
  yield* field.edwin.offerKeyL(key, type);
  if (popsUp) yield* field.makeVisible(field.text !== '');
  return true;
}

/** The find pane goes along the bottom. One that pops up covers the list; a fixed one shortens it. */
function* layOutWithFind(
  parent: Control | null,
  listBox: ListBox | null,
  field: SearchField | null,
  shortens: boolean,
): Task {
  if (!parent) return;
  const { rect } = parent;
  const top = rect.bottom - (field ? widgetOf(field).heightFor(0, 0) : 0);
  if (listBox) yield* listBox.setRect(shortens || field?.isVisible ? { ...rect, bottom: top } : rect);
  if (field) yield* field.setRect({ ...rect, top });
  redraw(parent);
}

export function* processMarkCommandL(command: number, listBox: ListBox | null): Task {
  if (!listBox) return;
  const { current, count } = (yield* listBox.sync()).scroller;
  if (count === 0) return;
  if (command === EAknCmdMark || command === Softkey.Mark) yield* listBox.mark(current, true);
  if (command === EAknCmdUnmark || command === Softkey.Unmark) yield* listBox.mark(current, false);
  if (command === EAknMarkAll) yield* listBox.setMarks(Array.from({ length: count }, (_, index) => index));
  if (command === EAknUnmarkAll) yield* listBox.setMarks([]);
}

/** Hides those of the marking commands that would do nothing. */
export function* dimMarkCommands(pane: MenuPane | null, listBox: ListBox | null): Task {
  if (!pane || !listBox) return;
  const { current, count } = (yield* listBox.sync()).scroller;
  const { marks } = listBox;
  const hidden = [
    [EAknCmdMark, marks.includes(current)],
    [EAknCmdUnmark, !marks.includes(current)],
    [EAknMarkAll, marks.length === count],
    [EAknUnmarkAll, marks.length === 0],
    [EAknCmdEditListMenu, count === 0],
  ] as const;
  for (const [command, isHidden] of hidden) if (pane.find(command) >= 0) pane.setDimmed(command, isHidden);
}

function* repositionAfterRemoval(listBox: ListBox | null, oldCurrent: number, removed: readonly number[]): Task {
  if (!listBox) return;
  listBox.view.current = Math.max(0, oldCurrent - removed.filter((index) => index < oldCurrent).length);
  yield* itemsRemoved(listBox, [...removed, ...listBox.marks]);
}

/** Adds to a heap descriptor, in upper case, those of the letters that it lacks. */
function addLettersL(pointer: Ref<number>, letters: readonly string[]): void {
  const { guest, value: address } = pointer;
  const all = new Set([...new Des16(guest, address).text, ...letters.map((letter) => letter.toUpperCase())]);
  pointer.value = newHeapDescriptorL(guest, Des16, [...all].join('')).address;
  guest.heap.free(address);
}

const { func, declarations } = declareExports({
  'CArrayFix<int>': FixedArray,
  CAknColumnListBox: ListBox,
  CAknSearchField: SearchField,
  CCoeControl: Control,
  CEikListBox: ListBox,
  CEikMenuPane: MenuPane,
  CGraphicsContext: Context,
});
export const listServiceExports = declarations;

func('AknFind::IsFindMatch(TDesC16 const&, TDesC16 const&)', (item, typed) => matchesFind(item.text, typed.text));
func('AknFind::IsAdaptiveFindMatch(TDesC16 const&, TDesC16 const&, HBufC16*&)', (item, typed, next) => {
  addLettersL(next, nextLetters(item.text, typed.text));
  return matchesFind(item.text, typed.text);
});
func('AknFind::UpdateNextCharsFromString(HBufC16*&, TDesC16 const&)', (next, item) =>
  addLettersL(next, nextLetters(item.text, '')),
);
func(
  'AknFind::UpdateItemTextAccordingToFlag(TDesC16 const&, TBitFlagsT<unsigned long>, TDes16&)',
  (item, flags, result, guest) => {
    const wanted = bitFlagsAt(guest, flags);
    const columns = item.text.split('\t').filter((_, index) => wanted & (1 << index));
    result.append(columns.join(' ').toUpperCase());
  },
);
func('AknFind::IsFindWordSeparator(TChar)', (code) => isWordSeparator(String.fromCharCode(code)));
func(
  'AknFind::HandleFixedFindSizeChanged(CCoeControl*, CAknColumnListBox*, CAknSearchField*)',
  (parent, listBox, field) => layOutWithFind(parent, listBox, field, true),
);
func('AknFind::HandlePopupFindSizeChanged(CCoeControl*, CEikListBox*, CAknSearchField*)', (parent, listBox, field) =>
  layOutWithFind(parent, listBox, field, false),
);
func(
  'AknFind::HandleFindSizeChanged(CCoeControl*, CEikListBox*, CAknSearchField*, int, int, int, int, int)',
  (parent, listBox, field, popsUp) => layOutWithFind(parent, listBox, field, !popsUp),
);
func(
  `AknFind::HandleFindSizeChangedLayouts(CCoeControl*, CEikListBox*, CAknSearchField*, ${LINE}, ${LINE}, int, ${LINE})`,
  (parent, listBox, field, _findLine, _listLine, popsUp) => layOutWithFind(parent, listBox, field, !popsUp),
);
func(
  'AknFind::HandleFindOfferKeyEventL(TKeyEvent const&, TEventCode, CCoeControl*, CEikListBox*, CAknSearchField*, int, int&)',
  function* (key, type, _parent, _listBox, field, popsUp, needsRefresh) {
    const wasVisible = field?.isVisible;
    const isUsed = yield* offerKeyToFindL(key, type, field, popsUp !== 0);
    needsRefresh.value = Number(field?.isVisible !== wasVisible);
    return isUsed;
  },
);
func(
  'AknFind::HandleFindPopupProcessCommandL(int, CEikListBox*, CAknSearchField*, CCoeControl*)',
  function* (command, listBox, field, parent) {
    if (command !== EAknCmdFindPopupActivated || !field) return;
    yield* field.makeVisible(true);
    yield* layOutWithFind(parent, listBox, field, false);
  },
);

func('AknSelectionService::HandleMarkableListProcessCommandL(int, CEikListBox*)', processMarkCommandL);
func('AknSelectionService::HandleMultiselectionListProcessCommandL(int, CEikListBox*)', processMarkCommandL);
func(
  'AknSelectionService::HandleMenuListOfferKeyEventL(TKeyEvent const&, TEventCode, CEikListBox*)',
  (key, type, listBox) => {
    const isSwallowed = key.code === Key.Delete || /\d/.test(String.fromCharCode(key.code));
    return isSwallowed || (listBox?.callVirtual('OfferKeyEventL', key, type) ?? false);
  },
);
func(
  'AknListUtils::DrawSeparator(CGraphicsContext&, TRect const&, TRgb const&, MAknsSkinInstance*)',
  (gc, item, color) => gc.draw((painter) => painter.fillRect({ ...item, top: item.bottom - 1 }, color)),
);
// The skin draws no lines between a list's columns.
func('AknListBoxUtils::ListBoxLinesShown(MAknsSkinInstance*, MAknsControlContext*)', () => false);
func('AknSelectionService::HandleSelectionListProcessCommandL(int, CEikListBox*)', () => {});
func('AknSelectionService::HandleMarkableListUpdateAfterCommandExecution(CEikListBox*)', (listBox) =>
  listBox?.setMarks([]),
);
func('AknSelectionService::HandleMarkableListDynInitMenuPane(int, CEikMenuPane*, CEikListBox*)', (_id, pane, listBox) =>
  dimMarkCommands(pane, listBox),
);
func(
  'AknSelectionService::HandleMarkableListDynInitMenuItem(CEikMenuPane*, CEikListBox*, int, int)',
  (pane, listBox, command, suitsSeveral) => {
    if (pane && listBox) pane.setDimmed(command, !suitsSeveral && listBox.marks.length > 0);
  },
);

for (const owner of ['AknSelectionService', 'AknListBoxUtils'] as const) {
  func(`${owner}::HandleItemRemovalAndPositionHighlightL(CEikListBox*, int, int)`, (listBox, oldCurrent) =>
    repositionAfterRemoval(listBox, oldCurrent, []),
  );
  func(
    `${owner}::HandleItemRemovalAndPositionHighlightL(CEikListBox*, int, CArrayFix<int>&)`,
    (listBox, oldCurrent, removed) => repositionAfterRemoval(listBox, oldCurrent, removed.words),
  );
}

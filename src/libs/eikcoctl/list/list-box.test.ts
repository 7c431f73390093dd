import { expect, it } from 'vitest';
import { Des16, GuestObject, TPoint, TRect } from '../../../abi/index.js';
import { rectAt } from '../../../graphics/geometry.js';
import { LIST_RECT, override, showList } from '../../../phone/lists.test-support.js';
import { createFlatArrayL } from '../../euser/collections/array-views.js';
import { newControlL } from '../stock-controls.js';
import { ListData } from './data.js';
import { TextDrawer } from './drawer.js';
import { ListFlag } from './list-box.js';

const FRUIT = ['Apple', 'Banana', 'Blueberry', 'Cherry'];
const numbers = (count) => Array.from({ length: count }, (_, index) => `Item ${index}`);
const listOf = (phone) => phone.widgets.find(({ items, kind }) => items && kind !== 'menu');
const textsOf = (phone) => listOf(phone).items.map(({ text }) => text);
const MOVE_TO = 'CListBoxView::VerticalMoveToItemL(int, CListBoxView::TSelectionMode)';

function observerOf(guest, className, member, body) {
  const observer = new GuestObject(guest, guest.allocL(4));
  guest.runtime.classes.installVtables(className, observer.address);
  override(observer, className, member, body);
  return observer;
}

it('goes to the item that starts with what is typed, and back when a letter is undone', async () => {
  const { result } = await showList(
    'CEikTextListBox',
    { texts: FRUIT, flags: ListFlag.IncrementalMatching },
    function* ({ call, listBox, guest }) {
      const seen = [];
      for (const letter of 'bxl') {
        yield* call('CEikListBox::MatchTypedCharL(unsigned int)', listBox, letter.charCodeAt(0));
        seen.push([listBox.view.current, yield* call('CEikListBox::LastCharMatched() const', listBox)]);
      }
      const matcher = yield* call('CEikListBox::MatchBuffer() const', listBox);
      const typed = new Des16(guest, yield* call('RIncrMatcherPtr::MatchDes()', matcher)).text;
      const matches = yield* call('RIncrMatcherBase::IsMatchF(TDesC16 const&) const', matcher, 'BLUE');
      yield* call('CEikListBox::UndoLastChar()', listBox);
      return [seen.join(' '), typed, matches, listBox.view.current];
    },
  );
  expect(result).toEqual(['1,1 1,0 2,1', 'bl', 1, 1]);
});

it('marks a run of items from the anchor, and shortens it again', async () => {
  const { result } = await showList(
    'CEikTextListBox',
    { texts: FRUIT, flags: ListFlag.MultipleSelection },
    function* ({ call, listBox }) {
      const marks = [];
      for (const [index, mode] of [
        [1, 1],
        [3, 2],
        [0, 2],
        [1, 3],
        [2, 0],
      ]) {
        yield* call(MOVE_TO, listBox.view, index, mode);
        marks.push(listBox.marks.toSorted().join(''));
      }
      return marks;
    },
  );
  expect(result).toEqual(['1', '123', '01', '0', '0']);
});

it('tells its observers of changed items until they are removed', async () => {
  const { result } = await showList('CEikTextListBox', { texts: FRUIT }, function* ({ call, listBox, guest }) {
    let told = 0;
    const observer = observerOf(guest, 'MListBoxItemChangeObserver', 'ListBoxItemsChanged', () => void told++);
    yield* call('CEikListBox::AddItemChangeObserverL(MListBoxItemChangeObserver*)', listBox, observer);
    yield* call('CEikListBox::HandleItemAdditionL()', listBox);
    yield* call('CEikListBox::HandleItemRemovalL()', listBox);
    const removed = yield* call(
      'CEikListBox::RemoveItemChangeObserver(MListBoxItemChangeObserver*)',
      listBox,
      observer,
    );
    yield* call('CEikListBox::HandleItemAdditionL()', listBox);
    return [told, removed];
  });
  expect(result).toEqual([2, 1]);
});

it('puts its items within the margins and the view rectangle that it is given', async () => {
  const { result } = await showList('CEikTextListBox', { texts: numbers(20) }, function* ({ call, callFor, listBox }) {
    yield* call('CEikListBox::SetItemHeightL(int)', listBox, 20);
    yield* call('CEikListBox::SetHorizontalMargin(int)', listBox, 30);
    yield* call('CEikListBox::SetVerticalMargin(int)', listBox, 40);
    const inMargins = yield* callFor(TPoint, 'CListBoxView::ItemPos(int) const', listBox.view, 1);
    const { bottom } = listBox.view;
    yield* call('CListBoxView::SetViewRect(TRect const&)', listBox.view, rectAt(10, 10, 100, 60));
    const margins = yield* call('CEikListBox::ListBoxMargins() const', listBox);
    return [inMargins, bottom, listBox.view.bottom, margins];
  });
  expect(result).toEqual([{ x: 30, y: 60 }, 7, 2, 0x0028_001e]);
});

it('follows the thumb of a scroll bar, and a drag', async () => {
  const { result } = await showList('CEikTextListBox', { texts: numbers(30) }, function* ({ call, listBox, guest }) {
    const bar = yield* newControlL(guest, 'CEikScrollBar');
    yield* call('CEikScrollBar::SetModelThumbPosition(int)', bar, 12);
    yield* call('CEikListBox::HandleScrollEventL(CEikScrollBar*, TEikScrollEvent)', listBox, bar, 4);
    const { top } = listBox.view;
    yield* call('CEikListBox::HandleDragEventL(TPoint)', listBox, { x: 50, y: listBox.list.itemRect(14).top });
    return [top, listBox.view.current];
  });
  expect(result).toEqual([12, 14]);
});

it('places a pop-out so that the target item is where it was asked for', async () => {
  const { result } = await showList('CEikTextListBox', { texts: FRUIT }, function* ({ call, listBox, guest }) {
    const rect = guest.temporary(TRect, rectAt(5, 0, 100, 0));
    yield* call('CEikListBox::SetItemHeightL(int)', listBox, 20);
    yield* call('CEikListBox::CalculatePopoutRect(int, int, TRect&, int)', listBox, 2, 100, rect, 1);
    const uses = createFlatArrayL(guest, guest.layouts.of('TCoeColorUse').size);
    yield* listBox.callVirtual('GetColorUseListL', uses);
    return [rect.value, uses.count];
  });
  expect(result).toEqual([rectAt(5, 60, 100, 80), 5]);
});

it.each([
  ['Select', ['Apple', 'Fig', 'Blueberry', 'Cherry']],
  ['Escape', FRUIT],
])('edits an item in its place until %s', async (key, texts) => {
  const { phone } = await showList('CEikTextListBox', { texts: FRUIT }, function* ({ call, listBox }) {
    yield* listBox.setCurrentIndex(1);
    yield* call('CEikListBox::EditItemL(int)', listBox, 20);
  });
  expect(phone.controlTree).toMatch(/editor.*"Banana"/);
  await phone.type('Fig');
  await phone.press(key);
  expect(textsOf(phone)).toEqual(texts);
  expect(phone.controlTree).not.toMatch(/editor/);
});

it('edits one column of an item', async () => {
  const { phone } = await showList(
    'CAknSingleHeadingStyleListBox',
    { texts: ['Home\t555'] },
    function* ({ call, listBox }) {
      yield* call('CEikColumnListBox::EditItemL(int, int)', listBox, 0, 20);
    },
  );
  await phone.type('Work');
  await phone.press('Select');
  expect(listOf(phone).items).toMatchObject([{ text: '555', details: ['Work'] }]);
});

it('snakes down one column and on into the next', async () => {
  const { phone } = await showList('CEikSnakingTextListBox', { texts: numbers(20) }, function* ({ call, listBox }) {
    yield* call('CEikListBox::SetItemHeightL(int)', listBox, 50);
    yield* call('CEikSnakingListBox::SetColumnWidth(int)', listBox, 110);
  });
  await phone.press('Right');
  await phone.press('Down');
  expect(listOf(phone).selected).toBe(5);
  expect(listOf(phone).items[5].rect).toEqual(rectAt(110, LIST_RECT.top + 50, 110, 50));
  await phone.highlight('Item 18');
  expect([phone.shows('Item 12'), listOf(phone).items[11].rect]).toEqual([true, undefined]);
});

it('lets a view be used with no list box, and leaves nothing on the heap', async () => {
  const { phone, result } = await showList('CEikTextListBox', { texts: FRUIT }, function* ({ call, listBox, guest }) {
    const { model, win, coeEnv } = listBox;
    const before = guest.heap.gaps;
    const drawer = TextDrawer.createL(guest, TextDrawer, model, ListData);
    const view = new GuestObject(guest, guest.heap.allocZeroed(guest.layouts.of('CListBoxView').size));
    yield* call('CListBoxView::CListBoxView()', view);
    yield* call(
      'CListBoxView::ConstructL(MListBoxModel*, CListItemDrawer*, CWsScreenDevice*, RWindowGroup*, RWindow*, TRect const&, int)',
      view,
      model,
      drawer,
      coeEnv.screen,
      coeEnv.rootWindow,
      win,
      rectAt(0, 0, 100, 60),
      30,
    );
    yield* call(MOVE_TO, view, 3, 0);
    const top = yield* call('CListBoxView::TopItemIndex() const', view);
    yield* guest.delete(view);
    return [top, guest.heap.gaps.join() === before.join()];
  });
  expect(result).toEqual([2, true]);
  expect(phone.shows('Cherry')).toBe(true);
});

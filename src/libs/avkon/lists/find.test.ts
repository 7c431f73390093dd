import { expect, it } from 'vitest';
import { constantSpan, Des16, GuestObject, int32, newHeapDescriptorL, uint32 } from '../../../abi/index.js';
import { rectAt } from '../../../graphics/geometry.js';
import { pixelsOf, showList } from '../../../phone/lists.test-support.js';
import { MenuItemFlag } from '../../eikcore/resource-structures.js';
import { MenuPane } from '../../eikcoctl/application/menu-pane.js';
import { textOfSpan } from '../../eikcoctl/list/model.js';
import { EAknCmdUnmark } from '../../eikcore/commands.js';
import { FilteredModel } from './filter.js';
import { SearchField, SearchStyle } from './search-field.js';

const PEOPLE = ['\tAda\tLondon', '\tLinus\tHelsinki', '\tAlan\tWilmslow'];
const FILTER = 'CAknListBoxFilterItems';
const textsOf = (phone) => phone.widgets.find(({ kind }) => kind === 'list').items.map(({ text }) => text);

function* fieldFor(listBox) {
  const field = yield* SearchField.createL(listBox, SearchStyle.Fixed, 20);
  yield* FilteredModel.of(listBox).createFilterL(listBox, field);
  return field;
}

it.each([
  [-1, ['Ada', 'Linus']],
  [1 << 1, ['Linus']],
  [1 << 2, ['Ada']],
])('searches the columns %i', async (columns, found) => {
  const { phone, result } = await showList(
    'CAknDoubleStyleListBox',
    { texts: PEOPLE },
    function* ({ call, callFor, listBox, guest }) {
      const field = yield* fieldFor(listBox);
      yield* call(
        'CAknSearchField::SetListColumnFilterFlags(TBitFlagsT<unsigned long>)',
        field,
        guest.temporary(int32, columns),
      );
      yield* field.setText('l');
      return yield* callFor(int32, 'CAknSearchField::ListColumnFilterFlags() const', field);
    },
  );
  expect([textsOf(phone), result]).toEqual([found, columns]);
});

it("keeps an item's colour with it when others are hidden", async () => {
  const { phone } = await showList('CAknDoubleStyleListBox', { texts: PEOPLE }, function* ({ call, listBox }) {
    yield* call(
      'CFormattedCellListBoxItemDrawer::SetPropertiesL(int, TListItemProperties)',
      listBox.drawer,
      2,
      [0, 0xffff0000],
    );
    yield* (yield* fieldFor(listBox)).setText('w');
  });
  expect(pixelsOf(phone, '#ff0000', rectAt(0, 60, 240, 50))).toBeGreaterThan(0);
});

it('filters for a model that asks it, and tidies texts for matching', async () => {
  const { result } = await showList(
    'CEikTextListBox',
    { texts: PEOPLE },
    function* ({ call, callFor, listBox, guest }) {
      const field = yield* SearchField.createL(listBox, SearchStyle.Fixed, 20);
      const filter = new GuestObject(guest, guest.heap.allocZeroed(guest.layouts.of(FILTER).size));
      yield* call(
        `${FILTER}::${FILTER}(CEikListBox*, CAknSearchField*, MListBoxModel*, CListBoxView*)`,
        filter,
        listBox,
        field,
        listBox.model,
        listBox.view,
      );
      yield* call(`${FILTER}::ConstructL()`, filter);
      yield* field.setText('al');
      const span = yield* listBox.model.span(0);
      const tidy = yield* callFor(constantSpan, `${FILTER}::DefaultMatchableItemFromItem(TPtrC16)`, filter, span);
      const count = yield* call(`${FILTER}::FilteredNumberOfItems() const`, filter);
      return [count, yield* call(`${FILTER}::FilteredItemIndex(int) const`, filter, 0), textOfSpan(filter, tidy)];
    },
  );
  expect(result).toEqual([1, 2, 'Ada London']);
});

it('collects the letters that could be typed next', async () => {
  const { result } = await showList('CEikTextListBox', { texts: [] }, function* ({ call, guest }) {
    const letters = guest.temporary(uint32, newHeapDescriptorL(guest, Des16, 'D').address);
    const matches = yield* call(
      'AknFind::IsAdaptiveFindMatch(TDesC16 const&, TDesC16 const&, HBufC16*&)',
      'Ada Alan Grace',
      'a',
      letters,
    );
    return [matches, new Des16(guest, letters.value).text];
  });
  expect(result).toEqual([1, 'DL']);
});

it('shows its hint while nothing is typed', async () => {
  const { phone } = await showList('CAknSingleStyleListBox', { texts: PEOPLE }, function* ({ call, listBox }) {
    const field = yield* SearchField.createL(listBox, SearchStyle.Fixed, 20);
    yield* call('CAknSearchField::SetInfoTextL(TDesC16 const&)', field, 'Type a name');
    field.createWindowL();
    yield* field.edwin.setContainerWindowL(field);
    yield* field.setRect(rectAt(0, 260, 240, 30));
    yield* field.activateL();
  });
  expect(phone.shows('Type a name')).toBe(true);
});

it('hides only the marking commands that a menu has', async () => {
  const { result } = await showList('CAknSingleStyleListBox', { texts: PEOPLE }, function* ({ call, listBox, guest }) {
    const pane = new MenuPane(guest, guest.heap.allocZeroed(guest.layouts.of('CEikMenuPane').size));
    yield* call('CEikMenuPane::CEikMenuPane(MEikMenuObserver*)', pane, null);
    yield* pane.insertL([{ command: EAknCmdUnmark, text: 'Unmark', flags: 0, cascade: 0, extraText: '' }]);
    yield* call(
      'AknSelectionService::HandleMarkableListDynInitMenuPane(int, CEikMenuPane*, CEikListBox*)',
      0,
      pane,
      listBox,
    );
    return pane.items[0].data.flags;
  });
  expect(result).toBe(MenuItemFlag.Dimmed);
});

it('numbers items, and decorates their texts', async () => {
  const { result } = await showList(
    'CAknSingleNumberStyleListBox',
    { texts: ['9\tAda', '\tAlan'] },
    function* ({ call, callFor, listBox, guest }) {
      const numbers = new GuestObject(guest, guest.heap.allocZeroed(guest.layouts.of('CListBoxNumbers').size));
      yield* call('CListBoxNumbers::CListBoxNumbers(CEikTextListBox*)', numbers, listBox);
      yield* call('CListBoxNumbers::ConstructL()', numbers);
      const DECORATOR = 'CAknListBoxLayoutDecorator';
      const decorator = yield* call(`${DECORATOR}::NewL()`);
      yield* call(`${DECORATOR}::SetArray(MDesC16Array const*)`, decorator, listBox.model.textModel.source);
      yield* call(`${DECORATOR}::SetLeadingDecorationTextL(TDesC16 const&)`, decorator, '<');
      yield* call(`${DECORATOR}::SetTrailingDecorationTextL(TDesC16 const&)`, decorator, '>');
      const texts = [];
      for (const index of [0, 1]) {
        yield* call(`${DECORATOR}::SetActive(int)`, decorator, index);
        texts.push(
          textOfSpan(listBox, yield* callFor(constantSpan, `${DECORATOR}::MdcaPoint(int) const`, decorator, index)),
        );
      }
      return texts;
    },
  );
  expect(result).toEqual(['1\tAda', '<2\tAlan>']);
});

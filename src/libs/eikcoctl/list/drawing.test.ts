import { expect, it } from 'vitest';
import { Des16, GuestObject, int32, Ref, TPoint, TRect, TSize } from '../../../abi/index.js';
import { SP } from '../../../cpu/cpu.js';
import { rectAt } from '../../../graphics/geometry.js';
import { LIST_RECT, override, pixelsOf, showList } from '../../../phone/lists.test-support.js';
import { currentLook } from '../../cone/widget-control.js';
import { guestFontFor } from '../../fbscli/font.js';
import { GuestFont } from '../../gdi/font.js';
import { TFormattedColors } from './celled-lists.js';
import { ItemFlag, USUAL_COLORS } from './data.js';
import { ListFlag } from './list-box.js';

const [RED, GREEN] = [0xffff0000, 0xff00ff00];
const PEOPLE = ['\tAda\tLondon', '\tAlan\tWilmslow'];
const [CELLS, COLUMNS] = ['CFormattedCellListBoxData', 'CColumnListBoxData'];
const dataOf = (listBox) => listBox.drawer.listData;
const fontOfSize = (guest, size) => guestFontFor(guest, currentLook(guest).fonts.get({ size }));
const unchanged = function* () {};
const hashOf = async (...list) => (await showList(...list)).phone.screenshot().cropped(LIST_RECT).hash;

it("draws through an application's own drawer, whose context keeps its settings", async () => {
  const { phone } = await showList('CEikTextListBox', { texts: ['3\tAda', '7\tAlan'] }, function* ({ listBox, guest }) {
    const { drawer } = listBox;
    yield* drawer.gc.callVirtual('SetBrushColor', RED);
    override(drawer, 'CListItemDrawer', 'DrawActualItem', function* ([, rect, isCurrent]) {
      if (isCurrent) yield* drawer.gc.callVirtual('Clear(TRect const&)', new Ref(guest, rect, TRect).value);
    });
  });
  await phone.highlight('Alan');
  const [first, second] = phone.widgets.find(({ kind }) => kind === 'list').items.map(({ rect }) => rect);
  expect([pixelsOf(phone, '#ff0000', first), pixelsOf(phone, '#ff0000', second) > 4000]).toEqual([0, true]);
});

it.each([
  ['CAknDoubleStyleListBox', CELLS],
  ['CAknSingleStyleListBox', COLUMNS],
])("in a %s, hands each item's text to an application's own data class", async (className, dataClass) => {
  const drawn = new Set();
  const { phone } = await showList(className, { texts: PEOPLE }, function* ({ listBox, guest }) {
    override(dataOf(listBox), dataClass, 'Draw', (words) => {
      // The formatted list passes the properties by value, which moves the text to the stack.
      const text = dataClass === CELLS ? guest.memory.readU32(guest.registers[SP]) : words[2];
      drawn.add(new Des16(guest, text).text);
    });
  });
  expect([...drawn]).toEqual(PEOPLE);
  expect(phone.screenshot().hash).not.toBe(
    (await showList(className, { texts: PEOPLE }, unchanged)).phone.screenshot().hash,
  );
});

it("asks an application's own view to draw each item", async () => {
  const drawn = new Set();
  await showList('CEikTextListBox', { texts: PEOPLE }, function* ({ listBox }) {
    override(listBox.view, 'CListBoxView', 'DrawItem', ([index]) => void drawn.add(index));
  });
  expect([...drawn]).toEqual([0, 1]);
});

it("says where a style's cells are, and lets them be changed until the next layout", async () => {
  const { result } = await showList(
    'CAknDoubleStyleListBox',
    { texts: PEOPLE },
    function* ({ call, callFor, listBox, guest }) {
      const data = dataOf(listBox);
      const position = (cell) => callFor(TPoint, `${CELLS}::SubCellPosition(int) const`, data, cell);
      const [first, second] = [yield* position(1), yield* position(2)];
      const font = fontOfSize(guest, 9);
      yield* call(`${CELLS}::SetSubCellFontL(int, CFont const*)`, data, 2, font);
      yield* call(`${CELLS}::SetSubCellPositionL(int, TPoint)`, data, 2, { x: 90, y: 30 });
      const hasFont = (yield* call(`${CELLS}::SubCellFont(int) const`, data, 2)) === font.address;
      const { x } = yield* position(2);
      yield* listBox.callVirtual('SizeChanged');
      return [first.x === second.x, first.y < second.y, hasFont, x, (yield* position(2)).x === second.x];
    },
  );
  expect(result).toEqual([true, true, true, 90, true]);
});

it("paints with the drawer's and the cells' colours when the skin is off", async () => {
  const { phone, result } = await showList(
    'CAknDoubleStyleListBox',
    { texts: PEOPLE },
    function* ({ call, listBox, guest }) {
      const data = dataOf(listBox);
      const colors = guest.temporary(TFormattedColors, { ...USUAL_COLORS, back: GREEN });
      yield* call(`${CELLS}::SetSkinEnabledL(int)`, data, 0);
      yield* call(`${CELLS}::SetSubCellColorsL(int, ${CELLS}::TColors const&)`, data, 2, colors);
      yield* call('CListBoxView::SetBackColor(TRgb)', listBox.view, RED);
      const backOf = function* (cell) {
        return new Ref(guest, yield* call(`${CELLS}::SubCellColors(int) const`, data, cell), TFormattedColors).value
          .back;
      };
      return [yield* backOf(2), yield* backOf(1), yield* call(`${CELLS}::SkinBackgroundContext() const`, data)];
    },
  );
  expect(result).toEqual([GREEN, USUAL_COLORS.back, 0]);
  expect([phone.colorAt(120, 250), pixelsOf(phone, '#00ff00') > 2000]).toEqual(['#ff0000', true]);
});

it('constructs the colours of a column list in no more than their own four words', async () => {
  const { result } = await showList('CEikColumnListBox', { texts: [] }, function* ({ call, guest }) {
    const place = guest.stackAlloc(20);
    yield* call(`${COLUMNS}::TColors::TColors()`, place);
    return guest.memory.readU32(place + 16);
  });
  expect(result).toBe(0);
});

const underline = function* ({ call, listBox }) {
  yield* call('CFormattedCellListBoxItemDrawer::SetPropertiesL(int, TListItemProperties)', listBox.drawer, 1, [
    ItemFlag.Underlined,
    0xff000000,
  ]);
};
const setting = (member, ...values) =>
  function* ({ call, listBox, guest }) {
    yield* call(
      `${CELLS}::${member}`,
      dataOf(listBox),
      ...values.map((each) => (typeof each === 'function' ? each(guest) : each)),
    );
  };

it('draws differently for each setting of a cell', async () => {
  const changes = [
    unchanged,
    underline,
    function* (list) {
      yield* underline(list);
      yield* setting('SetSubcellUnderlined(TBitFlagsT<unsigned long>)', (guest) => guest.temporary(int32, 1 << 2))(
        list,
      );
    },
    setting('SetSubCellMarginsL(int, TMargins)', 1, [20, 0, 0, 0]),
    setting('SetSubCellAlignmentL(int, CGraphicsContext::TTextAlign)', 1, 2),
    setting('SetSubCellBaselinePosL(int, int)', 1, 14),
    setting('SetSubCellFontForRowL(int, int, CFont const*)', 1, 1, (guest) => fontOfSize(guest, 9)),
    setting('SetSubCellRightSeparatorStyleL(int, CGraphicsContext::TPenStyle)', 1, 1),
    setting('SetRespectFocus(int)', 1),
    setting('SetDrawBackground(int)', 0),
    function* ({ call, listBox }) {
      yield* call('CEikFormattedCellListBox::HideSecondRow(int)', listBox, 1);
    },
    ({ call, listBox }) => call('CTextListItemDrawer::SetSearchStringL(TDesC16 const*)', listBox.drawer, 'LA'),
  ];
  const hashes = [];
  for (const change of changes) {
    const body = function* (list) {
      list.listBox.setFlag('isFocused', false);
      yield* change(list);
    };
    hashes.push(await hashOf('CAknDoubleStyleListBox', { texts: PEOPLE }, body));
  }
  expect(hashes.map((hash) => hashes.indexOf(hash))).toEqual(hashes.map((_, index) => index));
});

it('draws no tick when it is told to draw no marks', async () => {
  const hashWith = (marks, draws) =>
    hashOf(
      'CAknSingleStyleListBox',
      { texts: ['\tAda'], flags: ListFlag.MultipleSelection },
      function* ({ call, listBox }) {
        yield* listBox.setMarks(marks);
        yield* call('CListItemDrawer::SetDrawMark(int)', listBox.drawer, draws);
      },
    );
  const plain = await hashWith([], 1);
  expect([(await hashWith([0], 0)) === plain, (await hashWith([0], 1)) === plain]).toEqual([true, false]);
});

it('lines columns up, says which were cut short, and scrolls sideways to the rest', async () => {
  const texts = ['A name that is much too long\tMiddle\tFar away'];
  const { result } = await showList('CEikColumnListBox', { texts }, function* ({ call, callFor, listBox, guest }) {
    const data = dataOf(listBox);
    for (const column of [2, 0, 1]) yield* call(`${COLUMNS}::SetColumnWidthPixelL(int, int)`, data, column, 100);
    const rect = guest.temporary(TRect, rectAt(10, 0, 240, 20));
    yield* call(`${COLUMNS}::MakeColumnRect(int, TRect&)`, data, 2, rect);
    yield* listBox.drawNow();
    const clipped = yield* call(`${COLUMNS}::CurrentItemTextWasClipped() const`, data);
    yield* call('CListBoxView::HScroll(int)', listBox.view, 500);
    const { width } = yield* callFor(TSize, 'CListBoxView::ItemSize(int) const', listBox.view, 0);
    return [rect.value, clipped, width + (yield* call('CListBoxView::HScrollOffset() const', listBox.view))];
  });
  expect(result).toEqual([rectAt(210, 0, 100, 20), 0b1, 300]);
});

it('gives bold items the bold font that a data class has constructed, at the height asked for', async () => {
  const { result } = await showList('CEikTextListBox', { texts: PEOPLE }, function* ({ call, listBox, guest }) {
    const data = dataOf(listBox);
    const bold = new GuestObject(guest, data.address + guest.layouts.offsetOf('CListBoxData', 'iBoldFont'));
    const fontFor = (flags) => call('CListBoxData::Font(TListItemProperties const&) const', data, { flags, color: 0 });
    yield* call(
      'CListBoxData::ConstructFontL(CFont const*, TFontStyle, CListBoxData::CFontsWithStyle&)',
      data,
      fontOfSize(guest, 12),
      [2, 0, 0],
      bold,
    );
    yield* call('CListBoxData::SetFontHeight(int)', data, 200);
    const { weight, size } = new GuestFont(guest, yield* fontFor(ItemFlag.Bold)).font.spec;
    const bounds = yield* call('CListBoxData::FontBoundValues() const', data);
    return [weight, size > 12, guest.memory.readI32(bounds + 4) === size, yield* fontFor(0)];
  });
  expect(result).toEqual(['bold', true, true, 0]);
});

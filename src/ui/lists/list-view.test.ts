import { expect, it } from 'vitest';
import { centerOf, intersects } from '../../graphics/geometry.js';
import { Key } from '../keys.js';
import { painted, SCREENS, testLook, textsPaintedBy } from '../look.test-support.js';
import { LIST_STYLES } from './list-styles.js';
import { ListView, textItems } from './list-view.js';

function listOf(texts, style = LIST_STYLES.plain, look = testLook()) {
  const list = new ListView(look, style, textItems(texts));
  list.place(look.mainPane);
  list.refresh();
  return list;
}

const numbers = (count) => Array.from({ length: count }, (_, index) => `${index}`);

it('scrolls only as far as the highlight needs, and goes round', () => {
  const list = listOf(numbers(10));
  for (let presses = 0; presses < 8; presses++) list.handleKey(Key.Down);
  expect(textsPaintedBy(list)).toEqual(numbers(9).slice(1));
  list.handleKey(Key.Down);
  list.handleKey(Key.Down);
  expect(list.scroller).toMatchObject({ current: 0, top: 0 });
});

it('fills the view again when items go', () => {
  const list = listOf(numbers(20));
  list.handleKey(Key.Up);
  list.items = textItems(numbers(9));
  expect(textsPaintedBy(list)).toEqual(numbers(9).slice(1));
  expect(list.scroller.current).toBe(8);
});

it('describes each item by its main text, whole, and finds the one under a tap', () => {
  const long = 'Charles Antony Richard Hoare, FRS';
  const list = listOf(['1\tAda\tMobile', `2\t${long}\t`], LIST_STYLES.doubleNumber);
  const [{ items }] = list.describe();
  expect(items).toMatchObject([{ text: 'Ada', details: ['1', 'Mobile'] }, { text: long }]);
  expect(textsPaintedBy(list).at(-1)).toMatch(/^Charles.*…$/);
  expect(list.indexAt(centerOf(items[1].rect))).toBe(1);
});

it('shows its empty text', () => {
  const list = Object.assign(listOf([]), { emptyText: 'No contacts\nAdd one from Options' });
  expect(textsPaintedBy(list)).toEqual(['No contacts', 'Add one from Options']);
});

const GRID = { lanes: 3, lines: 2, cell: { width: 40, height: 30 }, gap: { width: 2, height: 0 } };

it('fills a grid by columns from the right, and turns the keys to match', () => {
  const list = listOf(numbers(7));
  list.grid = { ...GRID, byColumns: true, fromRight: true };
  list.edges.secondary = 'stops';
  const visited = [Key.Down, Key.Left, Key.Right, Key.Right].map((key) => {
    list.handleKey(key);
    return list.scroller.current;
  });
  expect(visited).toEqual([1, 4, 1, 1]);
  const [first, fifth] = [list.itemRect(0), list.itemRect(4)];
  expect([first.left - fifth.left, fifth.top - first.top]).toEqual([42, 30]);
});

it('moves about a grid whose last row is short', () => {
  const list = listOf(numbers(7));
  list.grid = GRID;
  list.edges.secondary = 'incrementsLineAndLoops';
  const visited = [Key.Right, Key.Down, Key.Down, Key.Up, Key.Up, Key.Up, Key.Right].map((key) => {
    list.handleKey(key);
    return list.scroller.current;
  });
  expect(visited).toEqual([1, 4, 2, 4, 1, 6, 0]);
});

it.each(SCREENS)('lets no texts overlap in any style on a $width x $height screen', (screen) => {
  for (const [name, style] of Object.entries(LIST_STYLES)) {
    const row = style.columns.map((kind) => (kind === 'compulsory' ? '*' : 'Wide '.repeat(30))).join('\t');
    const { runs } = painted(listOf([row, row], style, testLook(screen))).text;
    const overlapping = runs.filter((run) => runs.some((other) => other !== run && intersects(run.box, other.box)));
    expect(overlapping, name).toEqual([]);
    expect(runs.length, name).toBeGreaterThanOrEqual(2);
  }
});

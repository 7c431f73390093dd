import { expect, it } from 'vitest';
import { Layouts, layoutsFor } from '../layouts.js';
import { newerVirtual } from './newer-virtuals.js';

const layouts = layoutsFor('eka1');
const rows = (text) => text.trim().replace(/\n +/g, '\n').replaceAll(' | ', '\t');
const namesIn = (layout) => [...layout.vtables].map(([offset, slots]) => [offset, slots.map(({ name }) => name)]);

it('has the sizes and slots that real programs were compiled with', () => {
  expect(['CActive', 'CCoeControl', 'CAknAppUi'].map((name) => layouts.of(name).size)).toEqual([24, 48, 96]);
  expect(layouts.findVirtual('CCoeControl', 'Draw')).toMatchObject({ vptrOffset: 0, index: 24 });
  expect(layouts.findVirtual('CAknAppUi', 'ProcessCommandL')).toMatchObject({ vptrOffset: 20, index: 0 });
  expect(layouts.findVirtual('CActive', '~')).toMatchObject({ vptrOffset: 0, index: 0 });
});

it("lays out a class that only Symbian 9's table has by the old rules", () => {
  const newer = new Layouts(
    rows(`
      class | CRoot | 12
      slot | 0 | 0 | CRoot::~CRoot()
      slot | 0 | 1 | CRoot::~CRoot() | x | deleting
      slot | 0 | 2 | CRoot::Added()
      class | MSide | 4
      slot | 0 | 0 | MSide::Tell()
      class | CLeaf | 20
      base | 0 | CRoot
      base | 12 | MSide
      field | 16 | iCount | TInt
      slot | 0 | 0 | CLeaf::~CLeaf()
      slot | 0 | 1 | CLeaf::~CLeaf() | x | deleting
      slot | 0 | 2 | CLeaf::Added()
      slot | 0 | 3 | CLeaf::Tell()
      slot | 0 | 4 | CLeaf::Own()
      slot | 12 | 0 | CLeaf::Tell()`),
  );
  const older = new Layouts(rows('class | CRoot | 8\nslot | 0 | 0 | CRoot::~CRoot()'), 'eka1', newer);
  expect([older.of('CLeaf').size, older.offsetOf('CLeaf', 'iCount')]).toEqual([16, 12]);
  expect(namesIn(older.of('CLeaf'))).toEqual([
    [0, ['CLeaf::~CLeaf()', 'CLeaf::Own()']],
    [8, ['CLeaf::Tell()']],
  ]);
  const added = newerVirtual(older, { className: 'CLeaf', offset: 8 }, { name: 'CRoot::Added()' });
  expect(added).toMatchObject({ name: 'CLeaf::Added()', thunkOffset: 8 });
});

it('knows where an object starts, though its vptr follows its fields', () => {
  expect([layouts.partWithVptr('RCameraServ', 8), layouts.partWithVptr('CEikAppUi', 20)]).toEqual([0, 20]);
});

import { expect, it } from 'vitest';
import { layoutsFor } from './layouts.js';

const layouts = layoutsFor('eka2');

it('finds fields of bases and of embedded objects', () => {
  expect([layouts.offsetOf('CTimer', 'iLink.iPriority'), layouts.baseOffset('CAknAppUi', 'MObjectProvider')]).toEqual([
    20, 40,
  ]);
});

it('fills a vtable with inherited slots, and keeps one for each further base', () => {
  const { vtables } = layouts.of('CAknAppUi');
  expect([...vtables.keys()]).toEqual([0, 24, 36, 40, 88, 92, 100]);
  expect([vtables.get(0).length, vtables.get(0)[24].name, vtables.get(24)[0].name]).toEqual([
    45,
    'CEikAppUi::HandleCommandL(int)',
    'CAknAppUi::ProcessCommandL(int)',
  ]);
});

it('finds a virtual function in a further base, and insists on parameters for an overloaded one', () => {
  expect(layouts.findVirtual('CAknAppUi', 'DynInitMenuPaneL')).toMatchObject({
    vptrOffset: 24,
    index: 7,
    parameters: ['int', 'CEikMenuPane*'],
  });
  expect(() => layouts.findVirtual('CEikAppUi', 'ProcessCommandParametersL')).toThrow('overloaded');
});

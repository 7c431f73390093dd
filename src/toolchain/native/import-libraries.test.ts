import { expect, it } from 'vitest';
import { systemLibrary } from './import-libraries.js';

it('finds a member that a later SDK made const', () => {
  const { ordinals } = systemLibrary('ws32')!;
  expect(ordinals.get('_ZNK10RWsSession8GetEventER8TWsEvent')).toBeGreaterThan(0);
  expect(ordinals.get('_ZNK10RWsSession8GetEventER8TWsEvent')).toBe(
    ordinals.get('_ZN10RWsSession8GetEventER8TWsEvent'),
  );
});

it('keeps a const member apart from its overload', () => {
  const { ordinals } = systemLibrary('cone')!;
  expect(ordinals.get('_ZNK11CCoeControl6ParentEv')).not.toBe(ordinals.get('_ZN11CCoeControl6ParentEv'));
});

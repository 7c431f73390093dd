import { expect, it } from 'vitest';
import { ON_EKA1, runGuest } from '../../libs/test-guest.js';
import { CBase, destruct, int32 } from '../index.js';

class Active extends CBase.extend('CActive', { spare: ['iSpare', int32] }) {}

it('keeps a field that came with Symbian 9 outside the object, until the object is destroyed', () =>
  runGuest(function* (guest) {
    const [one, other] = [guest.createL(Active), guest.createL(Active)];
    const bytes = () => [...guest.memory.readable(one.address, guest.layoutOf(Active).size + 4)];
    const [before, cells] = [bytes(), guest.heap.cells.size];
    one.spare = 5;
    expect([one.spare, other.spare, bytes(), guest.heap.cells.size]).toEqual([5, 0, before, cells]);
    yield* destruct(guest, 'CActive', one.address);
    expect(one.spare).toBe(0);
  }, ON_EKA1));

import { describe, expect, it } from 'vitest';
import { compareRows } from './compare-tables.js';

const ADA = ['Ada', 'Lovelace'];
const ALAN = ['Alan', 'Turing'];
const GRACE = ['Grace', 'Hopper'];
const compare = (expected, actual, expectation) =>
  compareRows('People', ['first', 'last'], expected, actual, expectation);

describe('compareRows', () => {
  it('pairs a wrong row with its nearest, and marks the cells that differ', () => {
    expect(compare([ALAN, ADA], [GRACE, ['Ada', 'Lovelase'], ALAN], 'in any order')).toBe(
      [
        'People: 2 rows expected, 3 rows on the phone (- expected, + on the phone, [differing cell]).',
        '  | first | last       |',
        '  | Alan  | Turing     |',
        '- | Ada   | [Lovelace] |',
        '+ | Ada   | [Lovelase] |',
        '+ | Grace | Hopper     |',
      ].join('\n'),
    );
  });

  it('minds the order only when asked to', () => {
    expect(compare([ADA, ALAN], [ALAN, ADA], 'in any order')).toBeUndefined();
    expect(compare([ADA, ALAN], [ADA, ALAN], 'in order')).toBeUndefined();
    expect(compare([GRACE, ADA, ALAN], [GRACE, ALAN, ADA], 'in order')).toContain('another order, from row 2');
  });

  it('counts repeated rows', () => {
    expect(compare([ADA], [ADA, ALAN], 'include')).toBeUndefined();
    expect(compare([ADA, ADA], [ADA, ALAN, GRACE], 'include')).toContain('- | Ada ');
    expect(compare([ADA], [ADA, ADA], 'in any order')).toContain('+ | Ada ');
  });

  it('stays short however many rows differ', () => {
    const rows = (name) => Array.from({ length: 3000 }, (_, index) => [name, String(index)]);
    const lines = compare(rows('a'), rows('b'), 'in any order').split('\n');
    expect(lines.length).toBeLessThan(70);
    expect(lines.at(-1)).toBe('  and 5,940 more rows');
  });
});

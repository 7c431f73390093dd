import { expect, it } from 'vitest';
import { EDGE_RULES, stepAcrossLines, stepAlongLine } from './grid-moves.js';

//  . 1 2
//  3 4 5
//  6 7
const at = (current) => ({ first: 1, count: 8, columns: 3, current });

it.each([
  ['stops', [5, 7, 1], [6, 7, 7, 1]],
  ['followsGrid', [3, 6, 2], [1, 1, 7, 1]],
  ['followsItemsAndStops', [6, 7, 1], [1, 7, 7, 1]],
  ['followsItemsAndLoops', [6, 1, 7], [1, 1, 7, 1]],
  ['incrementsLineAndStops', [6, 7, 1], [1, 2, 5, 3]],
  ['incrementsLineAndLoops', [6, 1, 7], [1, 2, 3, 5]],
])('at the edges, %s', (rule, along, across) => {
  expect([stepAlongLine(at(5), 1, rule), stepAlongLine(at(7), 1, rule), stepAlongLine(at(1), -1, rule)]).toEqual(along);
  const down = [6, 7, 5].map((from) => stepAcrossLines(at(from), 1, rule));
  expect([...down, stepAcrossLines(at(3), -1, rule)]).toEqual(across);
});

it('never leads to an empty cell', () => {
  for (const rule of EDGE_RULES)
    for (let columns = 1; columns <= 4; columns++)
      for (let count = 1; count <= 9; count++)
        for (let first = 0; first < count; first++) {
          const items = Array.from({ length: count - first }, (_, offset) => first + offset);
          const reached = items.flatMap((current) =>
            [stepAlongLine, stepAcrossLines].flatMap((step) =>
              [-1, 1].map((direction) => step({ first, count, columns, current }, direction, rule)),
            ),
          );
          expect(reached.filter((index) => !items.includes(index))).toEqual([]);
        }
});

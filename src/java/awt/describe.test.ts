import { expect, it } from 'vitest';
import { rectAt } from '../../graphics/geometry.js';
import type { WidgetKind } from '../../services/display/widget-description.js';
import { withLabelsAsHeadings } from './describe.js';

const at = (kind: WidgetKind, text: string, x: number, y: number) => ({ kind, text, rect: rectAt(x, y, 50, 20) });

it('names a field by the label on its left, or else above it, and by no label twice', () => {
  const controls = [
    at('label', 'Above', 60, 0),
    at('label', 'Left', 0, 20),
    at('editor', 'first', 60, 20),
    at('editor', 'second', 120, 20),
    at('editor', 'below Left', 0, 40),
    at('label', 'Top', 200, 60),
    at('choice', 'third', 200, 82),
  ];
  expect(withLabelsAsHeadings(controls).map(({ heading, text }) => [heading, text])).toEqual([
    [undefined, 'Above'],
    ['Left', 'first'],
    [undefined, 'second'],
    [undefined, 'below Left'],
    ['Top', 'third'],
  ]);
});

// Where an arrow key takes a grid's highlight, above all at the edges. Items fill a line, and then the next.

/** In the order of `CAknGridView::TScrollingType`. */
export const EDGE_RULES = [
  'followsItemsAndStops',
  'followsItemsAndLoops',
  /** Comes back at the other end of the same row or column. */
  'followsGrid',
  'stops',
  /** Goes on to the next row or column. */
  'incrementsLineAndStops',
  'incrementsLineAndLoops',
] as const;

export type EdgeRule = (typeof EDGE_RULES)[number];

export interface GridItems {
  /** The cells before this one are empty. */
  readonly first: number;
  readonly count: number;
  /** How many items a line holds. */
  readonly columns: number;
  readonly current: number;
}

const loops = (rule: EdgeRule): boolean => rule.endsWith('Loops');

function nearest({ first, count }: GridItems, index: number): number {
  return Math.max(first, Math.min(index, count - 1));
}

/** To the item before or after. */
export function stepAlongLine(items: GridItems, direction: -1 | 1, rule: EdgeRule): number {
  const { first, count, columns, current } = items;
  const next = current + direction;
  const lineStart = current - (current % columns);
  const isItem = nearest(items, next) === next;
  if (isItem && next >= lineStart && next < lineStart + columns) return next;
  if (rule === 'stops') return current;
  if (rule === 'followsGrid') return nearest(items, direction > 0 ? lineStart : lineStart + columns - 1);
  if (isItem) return next;
  return loops(rule) ? (direction > 0 ? first : count - 1) : current;
}

/** The first item, coming from the far edge, of the next lane that has any. */
function startOfNextLane({ first, count, columns, current }: GridItems, direction: -1 | 1, goesRound: boolean): number {
  for (let distance = 1; distance <= columns; distance++) {
    const unwrapped = (current % columns) + direction * distance;
    const lane = (unwrapped + columns) % columns;
    if (lane !== unwrapped && !goesRound) break;
    const start = first + ((lane - (first % columns) + columns) % columns);
    if (start < count) return direction > 0 ? start : start + Math.floor((count - 1 - start) / columns) * columns;
  }
  return current;
}

/** To the line before or after. */
export function stepAcrossLines(items: GridItems, direction: -1 | 1, rule: EdgeRule): number {
  const { first, count, columns, current } = items;
  const next = current + direction * columns;
  if (nearest(items, next) === next) return next;
  if (rule.startsWith('incrementsLine')) return startOfNextLane(items, direction, loops(rule));
  const lineOf = (index: number): number => Math.floor(index / columns);
  const [ahead, behind] = direction > 0 ? [count - 1, first] : [first, count - 1];
  if (lineOf(current) !== lineOf(ahead)) return ahead;
  const inLane = (lane: number): number => nearest(items, lineOf(behind) * columns + lane);
  if (rule === 'stops') return current;
  if (rule === 'followsGrid') return inLane(current % columns);
  if (current !== ahead) return inLane((current % columns) + direction);
  return loops(rule) ? behind : current;
}

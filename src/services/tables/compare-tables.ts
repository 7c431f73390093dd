// Compares the rows that a step expects with those on the phone, and shows a mismatch with the differing cells marked.
import { counted } from '../../formats/wording.js';

export type Cells = readonly string[];

/** `include` allows other rows as well. */
export type Expectation = 'in order' | 'in any order' | 'include';

interface Line {
  readonly sign: ' ' | '-' | '+';
  readonly cells: Cells;
}

const MOST_DIFFERENCES = 20;
const MOST_CONTEXT_ROWS = 10;

/** Nothing if the rows agree. `subject` is what they are rows of, as in "The contacts". */
export function compareRows(
  subject: string,
  columns: Cells,
  expected: readonly Cells[],
  actual: readonly Cells[],
  expectation: Expectation,
): string | undefined {
  if (expected.length === actual.length && expected.every((row, index) => isSameRow(row, actual[index])))
    return undefined;
  const { matched, missing, others } = matchRows(expected, actual);
  if (missing.length === 0 && (others.length === 0 || expectation === 'include')) {
    const first = expectation === 'in order' ? expected.findIndex((row, index) => !isSameRow(row, actual[index])) : -1;
    if (first < 0) return undefined;
    const shown = expected
      .slice(first, first + MOST_CONTEXT_ROWS)
      .flatMap((row, offset) => pair(row, actual[first + offset]));
    return `${subject}: the right rows in another order, from row ${first + 1} (- expected, + on the phone).\n${render(columns, shown)}`;
  }

  const differences = missing.slice(0, MOST_DIFFERENCES).flatMap((row) => pair(row, takeClosest(row, others)));
  const rest = others.slice(0, expectation === 'include' ? MOST_CONTEXT_ROWS : MOST_DIFFERENCES);
  const context = matched.slice(0, MOST_CONTEXT_ROWS);
  const lines = [
    ...context.map((cells): Line => ({ sign: ' ', cells })),
    ...differences,
    ...rest.map((cells): Line => ({ sign: expectation === 'include' ? ' ' : '+', cells })),
  ];
  const hidden =
    matched.length - context.length + Math.max(0, missing.length - MOST_DIFFERENCES) + others.length - rest.length;
  const totals = `${counted(expected.length, 'row')} expected, ${counted(actual.length, 'row')} on the phone`;
  const more = hidden > 0 ? `\n  and ${counted(hidden, 'more row')}` : '';
  return `${subject}: ${totals} (- expected, + on the phone, [differing cell]).\n${render(columns, lines)}${more}`;
}

/** As Gherkin writes a table. */
export function formatTable(rows: readonly Cells[]): string[] {
  const escaped = rows.map((row) => row.map((cell) => cell.replace(/[\\|]/g, '\\$&').replaceAll('\n', '\\n')));
  const widths = rows[0].map((_, column) => escaped.reduce((width, row) => Math.max(width, row[column].length), 0));
  return escaped.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
}

function isSameRow(one: Cells, other: Cells): boolean {
  return one.every((cell, column) => cell === other[column]);
}

function keyOf(row: Cells): string {
  return JSON.stringify(row);
}

/** Each row on the phone answers for one expected row at most. */
function matchRows(
  expected: readonly Cells[],
  actual: readonly Cells[],
): Record<'matched' | 'missing' | 'others', Cells[]> {
  const unclaimed = new Map<string, number>();
  for (const key of actual.map(keyOf)) unclaimed.set(key, (unclaimed.get(key) ?? 0) + 1);
  const claim = (row: Cells): boolean => {
    const key = keyOf(row);
    const left = unclaimed.get(key) ?? 0;
    unclaimed.set(key, left - 1);
    return left > 0;
  };
  const [matched, missing]: Cells[][] = [[], []];
  for (const row of expected) (claim(row) ? matched : missing).push(row);
  return { matched, missing, others: actual.filter(claim) };
}

/** Removes and gives the row that shares most text with this one; or the only one left, however unlike. */
function takeClosest(row: Cells, candidates: Cells[]): Cells | undefined {
  let best = { index: candidates.length === 1 ? 0 : -1, score: 0 };
  candidates.forEach((candidate, index) => {
    const score = row.reduce((sum, cell, column) => sum + likeness(cell, candidate[column]), 0);
    if (score > best.score) best = { index, score };
  });
  return best.index < 0 ? undefined : candidates.splice(best.index, 1)[0];
}

function likeness(one: string, other: string): number {
  let shared = 0;
  while (shared < one.length && one[shared] === other[shared]) shared++;
  const share = shared === 0 ? 0 : shared / Math.max(one.length, other.length);
  return share < 0.5 ? 0 : share;
}

function pair(expected: Cells, actual: Cells | undefined): Line[] {
  if (actual === undefined) return [{ sign: '-', cells: expected }];
  if (isSameRow(expected, actual)) return [{ sign: ' ', cells: expected }];
  const marked = (row: Cells): Cells =>
    row.map((cell, column) => (expected[column] === actual[column] ? cell : `[${cell}]`));
  return [
    { sign: '-', cells: marked(expected) },
    { sign: '+', cells: marked(actual) },
  ];
}

function render(columns: Cells, lines: readonly Line[]): string {
  const signs = [' ', ...lines.map(({ sign }) => sign)];
  const rows = formatTable([columns, ...lines.map(({ cells }) => cells)]);
  return rows.map((row, index) => `${signs[index]} ${row}`).join('\n');
}

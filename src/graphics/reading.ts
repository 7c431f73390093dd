// Turns text runs into the strings that a reader would find, in reading order.
import { boundingRect, heightOf } from './geometry.js';
import type { Rect } from './geometry.js';
import { isLegible } from './text-layer.js';
import type { Paragraph, TextRun } from './text-layer.js';

export interface VisibleText {
  /** For a paragraph that shows all of its lines, the string before it was wrapped or cut short. */
  readonly text: string;
  readonly box: Rect;
}

/** Each unbroken stretch of legible characters. */
function fragmentsOf(run: TextRun): VisibleText[] {
  const fragments: VisibleText[] = [];
  for (let start = 0; start < run.text.length; start++) {
    let end = start;
    while (end < run.text.length && isLegible(run, end)) end++;
    const text = run.text.slice(start, end).trim();
    if (text !== '') fragments.push({ text, box: run.cells.slice(start, end).reduce(boundingRect) });
    start = end;
  }
  return fragments;
}

function isWhole(run: TextRun): boolean {
  return run.cells.every((_, index) => isLegible(run, index) || run.text[index] === ' ');
}

/** Top to bottom; strings whose first lines share a row go left to right. */
function inReadingOrder(found: (VisibleText & { firstLine: Rect })[]): VisibleText[] {
  const rows: (typeof found)[] = [];
  for (const item of found.toSorted((a, b) => a.firstLine.top - b.firstLine.top)) {
    const row = rows.at(-1);
    const middle = item.firstLine.top + heightOf(item.firstLine) / 2;
    if (row && middle <= row[0].firstLine.bottom) row.push(item);
    else rows.push([item]);
  }
  return rows.flatMap((row) => row.sort((a, b) => a.box.left - b.box.left)).map(({ text, box }) => ({ text, box }));
}

export function readText(runs: readonly TextRun[]): VisibleText[] {
  const groups = new Map<Paragraph | TextRun, TextRun[]>();
  for (const run of runs) groups.set(run.paragraph ?? run, [...(groups.get(run.paragraph ?? run) ?? []), run]);
  return inReadingOrder(
    [...groups.values()].flatMap((lines) => {
      const { paragraph } = lines[0];
      if (paragraph?.lineCount !== lines.length || !lines.every(isWhole)) {
        return lines.flatMap(fragmentsOf).map((fragment) => ({ ...fragment, firstLine: fragment.box }));
      }
      const boxes = lines.map((line) => line.box).sort((a, b) => a.top - b.top);
      return { text: paragraph.text.trim(), box: boxes.reduce(boundingRect), firstLine: boxes[0] };
    }),
  );
}

// Remembers which strings can still be read on a bitmap, through clipping, overdrawing and blitting.
//
// Each character has four probe points. Whatever covers a probe removes it, and a character is legible while two
// remain. So a cursor or a rule across a word leaves it readable, and a background painted line by line does not.
import { boundingRect, contains, encloses, intersects, sameRect } from './geometry.js';
import type { Rect } from './geometry.js';
import { Region } from './region.js';

/** The string that some lines were wrapped or cut short from. */
export interface Paragraph {
  readonly text: string;
  readonly lineCount: number;
}

export interface TextRun {
  readonly text: string;
  /** The body of each UTF-16 unit: its advance by the height of a capital. */
  readonly cells: readonly Rect[];
  /** For each cell, a bit for each probe that still shows. */
  readonly probes: Uint8Array;
  readonly box: Rect;
  readonly paragraph?: Paragraph;
}

export type PointTest = (x: number, y: number) => boolean;

const PROBE_COUNT = 4;
const ALL_PROBES = (1 << PROBE_COUNT) - 1;
/** Bounds the work of a program that draws text for ever on a bitmap that it clears behind our back. */
const MOST_RUNS = 1024;

export function textRun(text: string, cells: readonly Rect[], paragraph?: Paragraph): TextRun {
  return {
    text,
    cells,
    probes: new Uint8Array(cells.length).fill(ALL_PROBES),
    box: cells.reduce(boundingRect),
    paragraph,
  };
}

/** The run with only those probes that pass the test, or nothing if none does. */
function keepProbes(run: TextRun, shows: PointTest): TextRun | undefined {
  const probes = run.probes.map((bits, index) => {
    const { left, top, right, bottom } = run.cells[index];
    const [insetX, insetY] = [(right - left) >> 2, (bottom - top) >> 2];
    for (let probe = 0; probe < PROBE_COUNT && bits !== 0; probe++) {
      const x = probe & 1 ? Math.max(left, right - 1 - insetX) : left + insetX;
      const y = probe & 2 ? Math.max(top, bottom - 1 - insetY) : top + insetY;
      if (!shows(x, y)) bits &= ~(1 << probe);
    }
    return bits;
  });
  return probes.some((bits) => bits !== 0) ? { ...run, probes } : undefined;
}

/** The part of the run that lies in the region, if any. */
export function clipRun(run: TextRun, region: Region): TextRun | undefined {
  if (region.rects.some((rect) => encloses(rect, run.box))) return run;
  return region.intersects(run.box) ? keepProbes(run, (x, y) => region.contains(x, y)) : undefined;
}

export function transformRun(run: TextRun, transform: (rect: Rect) => Rect): TextRun {
  return { ...run, cells: run.cells.map(transform), box: transform(run.box) };
}

export function isLegible(run: TextRun, index: number): boolean {
  const bits = run.probes[index];
  return (bits & (bits - 1)) !== 0;
}

export class TextLayer {
  private kept: TextRun[] = [];

  get runs(): readonly TextRun[] {
    return this.kept;
  }

  /** A string that is drawn a piece at a time, under different clips, becomes one run again. */
  add(run: TextRun): void {
    const index = this.kept.findIndex((other) => other.text === run.text && sameRect(other.box, run.box));
    if (index >= 0) {
      const earlier = this.kept[index].probes;
      this.kept[index] = { ...run, probes: run.probes.map((bits, at) => bits | earlier[at]) };
    } else if (this.kept.push(run) > MOST_RUNS) this.kept.shift();
  }

  /** Forgets what lies under `rect`, or under those of its points that `covers` accepts. */
  erase(rect: Rect, covers?: PointTest): void {
    if (!this.kept.some((run) => intersects(run.box, rect))) return;
    const shows: PointTest = (x, y) => !contains(rect, x, y) || (covers !== undefined && !covers(x, y));
    this.kept = this.kept.flatMap((run) => {
      if (!intersects(run.box, rect)) return run;
      return !covers && encloses(rect, run.box) ? [] : (keepProbes(run, shows) ?? []);
    });
  }

  /** The parts of runs that lie inside `rect`. */
  within(rect: Rect): TextRun[] {
    return this.kept.flatMap((run) => clipRun(run, Region.ofDisjoint([rect])) ?? []);
  }
}

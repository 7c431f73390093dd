// What the review page may ask of the server.
import { InputError } from '../../formats/input-error.js';
import { counted } from '../../formats/wording.js';
import { compareScreens, diffLines } from '../goldens/compare.js';
import type { GoldenContent } from '../goldens/golden-file.js';
import type { LocalSite } from '../pages/local-server.js';
import { pngDataUrl } from '../pages/page.js';
import type { Decision, Review, ReviewItem } from './review.js';

export interface Picture {
  readonly url: string;
  readonly width: number;
  readonly height: number;
}

export type Side = Picture | string;

export interface Comparison {
  readonly expected?: Side;
  readonly actual?: Side;
  readonly diff?: Side;
  readonly summary: string;
}

export type ReviewCalls = {
  items(): readonly ReviewItem[];
  compare(path: string): Comparison;
  decide(choice: { path: string; decision: Decision }): readonly ReviewItem[];
};

const DECISIONS: readonly Decision[] = ['approved', 'rejected', 'undecided'];

export function reviewSite(review: Review, onDecision: (item: ReviewItem) => void): LocalSite {
  // The page can only name what is already on the list, so no path of its making reaches the disk.
  function itemAt(path: string): ReviewItem {
    const item = review.items.find((each) => each.path === path);
    if (!item) throw new InputError('That golden is not up for review.');
    return item;
  }
  const calls: ReviewCalls = {
    items: () => review.items,
    compare: (path) => compare(review.expected(itemAt(path)), review.actual(itemAt(path))),
    decide({ path, decision }) {
      if (!DECISIONS.includes(decision)) throw new InputError(`A decision is one of: ${DECISIONS.join(', ')}.`);
      review.decide(itemAt(path), decision);
      onDecision(itemAt(path));
      return review.items;
    },
  };
  return { page: 'review', title: 'epocuke review', calls };
}

function compare(expected?: GoldenContent, actual?: GoldenContent): Comparison {
  const sides = { expected: expected && sideOf(expected), actual: actual && sideOf(actual) };
  if (typeof expected === 'object' && typeof actual === 'object') {
    const { pixels, diff } = compareScreens(expected, actual);
    return { ...sides, diff: sideOf(diff), summary: counted(pixels, 'pixel differs', 'pixels differ') };
  }
  if (typeof expected === 'string' && typeof actual === 'string') {
    const lines = diffLines(expected, actual, expected.length);
    const starting = (sign: string): number => lines.filter((line) => line.startsWith(sign)).length;
    const summary = `${counted(starting('+'), 'line')} added, ${starting('-')} removed`;
    return { ...sides, diff: lines.join('\n'), summary };
  }
  return { ...sides, summary: actual ? 'There is no golden yet' : 'No scenario uses this golden' };
}

function sideOf(content: GoldenContent): Side {
  if (typeof content === 'string') return content;
  return { url: pngDataUrl(content.toPng()), width: content.width, height: content.height };
}

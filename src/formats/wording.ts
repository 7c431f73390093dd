// Small pieces of English that failure messages share.
import { distance } from 'fastest-levenshtein';

/** As `1 contact` or `2,000 contacts`. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${grouped(count)} ${count === 1 ? singular : plural}`;
}

/** As `2,000,000`. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** In double quotes, with line breaks and other control characters made visible. */
export function quoted(text: string): string {
  return JSON.stringify(text).replaceAll('\\\\', '\\');
}

export function quotedList(texts: readonly string[]): string {
  return texts.map(quoted).join(', ');
}

export function indented(text: string, spaces = 2): string {
  return text.replace(/^(?=.)/gm, ' '.repeat(spaces));
}

/** The candidate that `wanted` is most likely a slip for, if any is near enough. */
export function closest(wanted: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.ceil(wanted.length / 2) + 1;
  for (const candidate of candidates) {
    const apart = distance(wanted.toLowerCase(), candidate.toLowerCase());
    if (apart < bestDistance && apart < wanted.length) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

/** A line that names the closest candidate, to follow a message; or nothing. */
export function closestHint(wanted: string, candidates: Iterable<string>): string {
  const nearest = closest(wanted, candidates);
  return nearest === undefined ? '' : `\nClosest: ${quoted(nearest)}.`;
}

/** Without control characters other than tabs and line ends, so that a guest's text cannot drive a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, '');
}

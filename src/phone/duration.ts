// Lengths of phone time, as people write and read them.
import { InputError } from '../formats/input-error.js';

/** Milliseconds, or text such as `5s`, `1.5 hours` or `14 days`. */
export type Duration = number | string;

const UNITS = [
  { symbol: 'd', spelling: /^(d|days?)$/, milliseconds: 86_400_000 },
  { symbol: 'h', spelling: /^(h|hrs?|hours?)$/, milliseconds: 3_600_000 },
  { symbol: 'min', spelling: /^(m|mins?|minutes?)$/, milliseconds: 60_000 },
  { symbol: 's', spelling: /^(s|secs?|seconds?)$/, milliseconds: 1000 },
  { symbol: 'ms', spelling: /^(ms|milliseconds?)$/, milliseconds: 1 },
];

export function millisecondsOf(duration: Duration): number {
  const milliseconds = typeof duration === 'number' ? duration : parse(duration);
  if (Number.isFinite(milliseconds) && milliseconds >= 0) return milliseconds;
  throw new InputError(`"${duration}" is not a length of time. Write it as 500ms, 5s, 2min, 1h or 3d.`);
}

function parse(text: string): number {
  const [, amount, spelled = ''] = /^(\d*\.?\d+)\s*([a-z]+)$/.exec(text.trim().toLowerCase()) ?? [];
  return Number(amount) * (UNITS.find((unit) => unit.spelling.test(spelled))?.milliseconds ?? NaN);
}

/** In the largest unit that fits, as `5 s` or `12.5 ms`. */
export function formatDuration(milliseconds: number): string {
  const unit = UNITS.find((candidate) => milliseconds >= candidate.milliseconds) ?? UNITS[UNITS.length - 1];
  return `${Number((milliseconds / unit.milliseconds).toFixed(2))} ${unit.symbol}`;
}

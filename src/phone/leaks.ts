// What a program still held when it ended.
import { counted } from '../formats/wording.js';
import type { Backtrace } from '../kernel/backtrace.js';
import type { Driver } from './driver.js';
import { withFrames } from './guest-failure.js';
import type { Session } from './session.js';

export interface Leak {
  /** `heap cell`, or a kind of handle, such as `timer handle`. */
  readonly kind: string;
  /** Of a heap cell. */
  readonly bytes?: number;
  /** Where it was allocated or opened, innermost call first. */
  readonly backtrace: readonly string[];
}

const MOST_PLACES = 20;

/** The backtraces are empty unless the phone tracks origins. */
export function leaksOfApp({ app, symbols }: Driver): Leak[] {
  if (!app) return [];
  const leak = (kind: string, origin?: Backtrace, bytes?: number): Leak => ({
    kind,
    bytes,
    backtrace: symbols.format(origin),
  });
  const handles = [...(app.mainThread?.handlesOpenAtExit ?? []), ...app.handlesOpenAtExit];
  return [
    ...app.heaps.flatMap((heap) => [...heap.cells.values()]).map(({ size, origin }) => leak('heap cell', origin, size)),
    ...handles.map(({ object, origin }) => leak(`${object.kind} handle`, origin)),
  ];
}

/** Tracking origins is slow, so it is done in a replay, and only once there is a leak to explain. */
export async function findLeaks(session: Session): Promise<Leak[]> {
  await session.perform('closeApp');
  session.driver.throwNewFailure();
  if (leaksOfApp(session.driver).length === 0) return [];
  return session.withTwin({ ...session.options.probes, tracksOrigins: true }, async (twin) => {
    await twin.replay(session.inputs);
    return leaksOfApp(twin.driver);
  });
}

/** Leaks from one place are listed together. */
export function describeLeaks(leaks: readonly Leak[]): string {
  const places = new Map<string, Leak[]>();
  for (const leak of leaks) {
    const key = [leak.kind, ...leak.backtrace].join('\n');
    if (!places.has(key)) places.set(key, []);
    places.get(key)!.push(leak);
  }
  const lines = [...places.values()].slice(0, MOST_PLACES).map((group) => {
    const bytes = group.reduce((sum, leak) => sum + (leak.bytes ?? 0), 0);
    const how = bytes > 0 ? ` (${counted(bytes, 'byte')}), allocated` : ', opened';
    return withFrames(counted(group.length, group[0].kind) + how, group[0].backtrace);
  });
  if (places.size > MOST_PLACES) lines.push(`and others from ${counted(places.size - MOST_PLACES, 'more place')}`);
  return lines.join('\n');
}

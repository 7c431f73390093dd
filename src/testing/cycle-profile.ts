// Where a phone's cycles went, function by function, sampled in a replay so that the test itself pays nothing.
import { counted } from '../formats/wording.js';
import type { Thread } from '../kernel/thread.js';
import { threadName } from '../phone/guest-failure.js';
import type { Phone } from '../phone/phone.js';

export interface CycleProfile {
  /** In speedscope's format. */
  readonly json: string;
  /** The costliest functions, one to a line. */
  readonly summary: string;
}

interface Frame {
  readonly name: string;
  readonly file: string;
}

interface ThreadSamples {
  /** Each a stack of indexes of frames, outermost first. */
  readonly samples: number[][];
  readonly weights: number[];
}

const MOST_SAMPLES = 20_000;
/** Prime, so that it does not keep step with a loop. */
const SHORTEST_INTERVAL = 101;
const SUMMARY_LENGTH = 5;

export async function profileCycles({ session }: Phone, title: string): Promise<CycleProfile> {
  const { symbols, busyCycles } = session.driver;
  const frames = new Map<string, Frame & { index: number; ownCycles: number }>();
  const threads = new Map<string, ThreadSamples>();

  function sample(thread: Thread, cycles: number): void {
    const stack = thread.kernel.backtraceOf(thread).map((frame) => {
      const name = symbols.functionName(frame);
      const key = `${frame.module} ${name}`;
      if (!frames.has(key)) frames.set(key, { name, file: frame.module, index: frames.size, ownCycles: 0 });
      return frames.get(key)!;
    });
    if (stack.length === 0) return;
    stack[0].ownCycles += cycles;
    const taken = threads.get(threadName(thread)) ?? { samples: [], weights: [] };
    threads.set(threadName(thread), taken);
    taken.samples.push(stack.map(({ index }) => index).reverse());
    taken.weights.push(cycles);
  }

  const interval = Math.max(SHORTEST_INTERVAL, Math.ceil(busyCycles / MOST_SAMPLES) | 1);
  await session.withTwin({ sampler: { interval, sample } }, (twin) => twin.replay(session.inputs));

  const costliest = [...frames.values()]
    .filter(({ ownCycles }) => ownCycles > 0)
    .sort((a, b) => b.ownCycles - a.ownCycles);
  const lines = costliest
    .slice(0, SUMMARY_LENGTH)
    .map(({ name, ownCycles }) => `${((100 * ownCycles) / busyCycles).toFixed(1).padStart(6)}% ${name}`);
  return {
    json: speedscopeFile(title, [...frames.values()], threads),
    summary: [`${counted(busyCycles, 'busy cycle')}:`, ...lines].join('\n'),
  };
}

function speedscopeFile(title: string, frames: readonly Frame[], threads: ReadonlyMap<string, ThreadSamples>): string {
  return JSON.stringify({
    $schema: 'https://www.speedscope.app/file-format-schema.json',
    name: title,
    exporter: 'epocuke',
    shared: { frames: frames.map(({ name, file }) => ({ name, file })) },
    profiles: [...threads].map(([name, { samples, weights }]) => ({
      type: 'sampled',
      name: `${name} (cycles)`,
      unit: 'none',
      startValue: 0,
      endValue: weights.reduce((sum, weight) => sum + weight, 0),
      samples,
      weights,
    })),
  });
}

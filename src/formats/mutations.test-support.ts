// Seeded damage for parsers: whatever the input, they must give a result or an InputError.
import { InputError } from './input-error.js';
import { SeededRandom } from './seeded-random.js';

const AWKWARD_BYTES = [0, 1, 0x7f, 0x80, 0xff];

function mutate(original: Uint8Array, random: SeededRandom): Uint8Array {
  const bytes = [...original];
  for (let count = 1 + random.below(3); count > 0 && bytes.length > 0; count--) {
    const at = random.below(bytes.length);
    const from = random.below(bytes.length);
    random.pick<() => unknown>([
      () => (bytes[at] ^= 1 << random.below(8)),
      () => (bytes[at] = random.pick(AWKWARD_BYTES)),
      () => (bytes[at] = bytes[from]),
      () => bytes.fill(0xff, at, at + 4),
      () => bytes.splice(at, random.below(2) ? random.below(8) : bytes.length),
      () => bytes.splice(at, 0, ...bytes.slice(from, from + random.below(16))),
    ])();
  }
  return Uint8Array.from(bytes);
}

/** Gives `read` damaged copies, and returns how many it refused. Any other kind of error is thrown on. */
export function refusedMutations(
  original: Uint8Array,
  read: (bytes: Uint8Array) => unknown,
  rounds: number = 1500,
): number {
  const random = new SeededRandom(original.length);
  let refused = 0;
  for (let round = 0; round < rounds; round++) {
    try {
      read(mutate(original, random));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused++;
    }
  }
  return refused;
}

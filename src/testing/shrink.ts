// Finds a short part of a failing sequence that still fails.

/** Removes ever smaller runs. With enough tries, no single step of the result can be left out. */
export async function shrink<Step>(
  steps: readonly Step[],
  stillFails: (candidate: readonly Step[]) => Promise<boolean>,
  tries: number,
): Promise<readonly Step[]> {
  let best = steps;
  let left = tries;
  for (let run = Math.ceil(best.length / 2); run > 0;) {
    const { length } = best;
    for (let start = 0; start < best.length && left > 0; left--) {
      const candidate = best.toSpliced(start, run);
      if (await stillFails(candidate)) best = candidate;
      else start += run;
    }
    if (run > 1 || best.length === length) run >>= 1;
  }
  return best;
}

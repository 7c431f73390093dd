// The condition flags, packed in four bits as they lie at the top of the CPSR, and the conditions that test them.

export const N = 8;
export const Z = 4;
export const C = 2;
export const V = 1;
export const ALL_FLAGS = N | Z | C | V;

/** EQ, CS, MI, VS, HI, GE, GT and AL. The odd condition after each is its opposite. */
function holds(condition: number, flags: number): boolean {
  const [n, z, c, v] = [N, Z, C, V].map((flag) => (flags & flag) !== 0);
  return [z, c, n, v, c && !z, n === v, !z && n === v, true][condition >> 1] !== (condition % 2 === 1);
}

/** For each condition, a mask whose bit `flags` says whether it passes. */
export const PASSING_FLAGS: readonly number[] = Array.from({ length: 15 }, (_, condition) => {
  let mask = 0;
  for (let flags = 0; flags <= ALL_FLAGS; flags++) if (holds(condition, flags)) mask |= 1 << flags;
  return mask;
});

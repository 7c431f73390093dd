/** Towards zero, saturating, and NaN gives 0. */
export function toInteger(value: number, least: bigint, most: bigint): bigint {
  if (Number.isNaN(value)) return 0n;
  return value <= least ? least : value >= most ? most : BigInt(Math.trunc(value));
}

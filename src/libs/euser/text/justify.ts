// `TAlign`.
export const ELeft = 0;
export const ECenter = 1;
export const ERight = 2;

export const KDefaultJustifyWidth = -1;
/** More than any descriptor holds, so that a wild width panics as an overflow instead of exhausting the host. */
const WIDEST = 0x400_0000;

/** Exactly `width` characters: text that is too long is cut. */
export function justify(text: string, width: number, alignment: number, fill: number): string {
  if (width === KDefaultJustifyWidth) return text;
  const total = Math.min(Math.max(width, 0), WIDEST);
  const spare = Math.max(0, total - text.length);
  const before = alignment === ELeft ? 0 : alignment === ECenter ? spare >> 1 : spare;
  const filler = String.fromCharCode(fill);
  return filler.repeat(before) + text.slice(0, total) + filler.repeat(spare - before);
}

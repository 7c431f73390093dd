// StringLoader's placeholders: %U for a string, %N for a number, %0U and %1N by position, %U[12] with a length limit.

export type Substitute = string | number;

const PLACEHOLDER = /%(\d*)([UN])(?:\[(\d+)\])?/g;
const ELLIPSIS = '…';

/** `choose` gives the value for a placeholder, or undefined to leave it for a later call. */
function fill(
  template: string,
  choose: (position: number | undefined, kind: string) => Substitute | undefined,
): string {
  return template.replace(PLACEHOLDER, (placeholder: string, position: string, kind: string, limit?: string) => {
    const value = choose(position === '' ? undefined : Number(position), kind);
    if (value === undefined) return placeholder;
    const text = String(value);
    return limit === undefined || text.length <= Number(limit) ? text : text.slice(0, Number(limit) - 1) + ELLIPSIS;
  });
}

function kindOf(value: Substitute): string {
  return typeof value === 'number' ? 'N' : 'U';
}

/** Fills the placeholders that carry no position, each with the value of its kind. */
export function fillUnnumbered(template: string, ...values: Substitute[]): string {
  return fill(template, (position, kind) =>
    position === undefined ? values.find((value) => kindOf(value) === kind) : undefined,
  );
}

export function fillPosition(template: string, wanted: number, value: Substitute): string {
  return fill(template, (position, kind) => (position === wanted && kind === kindOf(value) ? value : undefined));
}

/** Strings and numbers share one sequence of positions: each list fills the positions of its kind, lowest first. */
export function fillNumbered(template: string, strings: readonly string[], numbers: readonly number[]): string {
  const positionsOf = (wanted: string): number[] => {
    const found = [...template.matchAll(PLACEHOLDER)].filter(([, position, kind]) => position && kind === wanted);
    return [...new Set(found.map(([, position]) => Number(position)))].sort((a, b) => a - b);
  };
  return fill(template, (position, kind) =>
    position === undefined ? undefined : (kind === 'U' ? strings : numbers)[positionsOf(kind).indexOf(position)],
  );
}

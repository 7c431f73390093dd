// The shape of a table of system resources.

/** Each id with a function that builds the bytes that a compiled resource file would hold for it. */
export type SystemResources = readonly (readonly [id: number, build: () => Uint8Array])[];

/** A TBUF: its characters and nothing else. */
export function textResources(texts: Iterable<readonly [number, string]>): SystemResources {
  return [...texts].map(([id, text]) => [id, () => Buffer.from(text, 'utf16le')]);
}

/** Pairs values with consecutive ids. */
export function numberedFrom<T>(firstId: number, values: readonly T[]): [number, T][] {
  return values.map((value, index) => [firstId + index, value]);
}

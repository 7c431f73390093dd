// A vCard as plain data: its properties, freed of their encodings, escapes and folding.

export interface VCardProperty {
  /** In upper case, without its group. */
  readonly name: string;
  /** What ties `item1.TEL` to `item1.X-ABLabel`. */
  readonly group?: string;
  /** The bare parameters and the values of `TYPE`, in upper case. */
  readonly types: readonly string[];
  /** The other parameters, by upper-case name. */
  readonly parameters: Readonly<Record<string, string>>;
  /** Text split at its semicolons, binary data, or an agent's card. */
  readonly value: readonly string[] | Uint8Array | VCard;
}

export interface VCard {
  readonly properties: readonly VCardProperty[];
}

/** The parts of a text value, or none for any other. */
export function partsOf({ value }: VCardProperty): readonly string[] {
  return Array.isArray(value) ? value : [];
}

export function textOf(property: VCardProperty): string {
  return partsOf(property).join(';');
}

/** These hold several values with semicolons between; in any other, version 2.1 takes a semicolon as text. */
export const STRUCTURED_PROPERTIES: ReadonlySet<string> = new Set(['N', 'ADR', 'ORG', 'SOUND', 'X-CHILDREN']);

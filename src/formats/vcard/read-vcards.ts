// Reads vCard 2.1, 3.0 and 4.0, as forgivingly as the programs that write them require.
import { InputError } from '../input-error.js';
import { PropertyReader } from './property-reader.js';
import type { VCard, VCardProperty } from './vcard.js';

export interface ReadVCard extends VCard {
  /** The line of its `BEGIN`. */
  readonly line: number;
  /** The offset of the byte after it, in a file of 8-bit text. */
  readonly end: number;
}

const DEEPEST_AGENT = 8;

/** Yields each card as it is read, so that a caller can keep those that come before a fault. */
export function* readVCards(bytes: Uint8Array, codePage?: string): Generator<ReadVCard> {
  const reader = new CardReader(bytes, 'vCard', codePage);
  while (!reader.atEnd) {
    if (isMarker(reader.nextLine(), 'BEGIN')) yield reader.card(0);
  }
}

function isMarker(line: string, marker: 'BEGIN' | 'END'): boolean {
  return line.length < 32 && line.replace(/[^\w:]/g, '').toUpperCase() === `${marker}:VCARD`;
}

class CardReader extends PropertyReader {
  card(depth: number): ReadVCard {
    const line = this.line;
    if (depth > DEEPEST_AGENT) throw new InputError(`line ${line}: agents' cards are nested too deeply`);
    this.version = /^VERSION: *([\d.]+)|^END:VCARD/im.exec(this.text.slice(this.offset))?.[1] ?? '2.1';
    const properties: VCardProperty[] = [];
    while (!this.atEnd) {
      const text = this.nextLine();
      if (isMarker(text, 'END')) return { properties, line, end: this.offset };
      if (isMarker(text, 'BEGIN')) {
        const agent = properties.pop();
        if (agent?.name !== 'AGENT') break;
        properties.push({ ...agent, value: this.card(depth + 1) });
      } else if (text.trim() !== '') {
        properties.push(this.property(text));
      }
    }
    throw new InputError(`the card that begins on line ${line} has no END:VCARD. The file may have been cut short.`);
  }
}

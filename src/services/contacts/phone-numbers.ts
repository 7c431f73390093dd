// Finds contacts by telephone number as a phone does: by the last digits, whatever the punctuation and prefix.
import { type ContactField, type ContactItem, hasType } from './contact.js';
import { FieldType } from './uids.js';

const INDEXED_DIGITS = 7;
const LONGEST_MATCH = 15;

/** The digits that are dialled: none of a service prefix such as `#31#`, and none after a pause. */
export function dialledDigits(number: string): string {
  const [, dialled = ''] = /^\s*(?:[*#][\d*#]*[*#]|[*#])?\(?\+?([^pw+]*)/i.exec(number) ?? [];
  return /[*#]/.test(dialled) ? '' : dialled.replace(/\D/g, '');
}

function isNumberField(field: ContactField): boolean {
  return hasType(field, FieldType.phoneNumber) || hasType(field, FieldType.fax) || hasType(field, FieldType.sms);
}

export class NumberIndex {
  private readonly itemsByEnding = new Map<string, Set<ContactItem>>();

  add(item: ContactItem): void {
    for (const digits of numbersOf(item)) {
      const ending = digits.slice(-INDEXED_DIGITS);
      this.itemsByEnding.set(ending, (this.itemsByEnding.get(ending) ?? new Set<ContactItem>()).add(item));
    }
  }

  remove(item: ContactItem): void {
    for (const digits of numbersOf(item)) this.itemsByEnding.get(digits.slice(-INDEXED_DIGITS))?.delete(item);
  }

  /** Seven digits are always compared. Beyond them, up to `length`, a number that ends sooner still matches. */
  match(number: string, length: number): number[] {
    const wanted = dialledDigits(number).slice(-Math.min(Math.max(length, INDEXED_DIGITS), LONGEST_MATCH));
    const agrees = (digits: string): boolean =>
      digits.endsWith(wanted) || (digits.length >= INDEXED_DIGITS && wanted.endsWith(digits));
    const candidates = [...(this.itemsByEnding.get(wanted.slice(-INDEXED_DIGITS)) ?? [])];
    return candidates.flatMap((item) => (numbersOf(item).some(agrees) ? [item.id] : [])).sort((a, b) => a - b);
  }
}

function numbersOf(item: ContactItem): string[] {
  const texts = item.fields.filter(isNumberField).map(({ value }) => (typeof value === 'string' ? value : ''));
  return texts.map(dialledDigits).filter((digits) => digits !== '');
}

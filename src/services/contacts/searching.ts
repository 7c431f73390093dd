// The tests by which contacts are found and views are narrowed: text, words, boundaries and kinds of address.
import { baseLetters, compareUnits } from '../../formats/unicode.js';
import { type ContactDraft, type ContactField, hasType } from './contact.js';
import { collationKey } from './sorting.js';
import { FieldType, Mapping, Qualifier } from './uids.js';

/** `CContactDatabase::TContactViewFilter` */
export const ViewFilter = {
  mailable: 0x1,
  smsable: 0x2,
  landLine: 0x4,
  faxable: 0x8,
  phonable: 0x10,
  work: 0x20,
  home: 0x40,
  ringTone: 0x80,
  voiceDial: 0x100,
  imAddress: 0x200,
  wirelessVillage: 0x400,
} as const;

const LOCATION_FILTERS = ViewFilter.work | ViewFilter.home;
/** Extended attributes 0x8 to 0x40 of a field are the custom filters 0x800 to 0x4000. */
const CUSTOM_FILTER_ATTRIBUTES = 0x78;
const CUSTOM_FILTER_SHIFT = 8;

/** Whether any text field of these types, or of any type if none is given, contains the text. */
export function containsText(item: ContactDraft, text: string, types: readonly number[] = []): boolean {
  const wanted = baseLetters(text);
  const anyType = types.length === 0 || types.includes(FieldType.matchAll);
  return item.fields.some(
    (field) =>
      typeof field.value === 'string' &&
      (anyType || types.some((type) => hasType(field, type))) &&
      baseLetters(field.value).includes(wanted),
  );
}

/** Whether every word is in one of the texts: anywhere, or at its start. */
export function matchesWords(texts: readonly string[], words: readonly string[], prefixOnly: boolean): boolean {
  const searched = texts.map(baseLetters);
  return words
    .map(baseLetters)
    .every((word) => searched.some((text) => (prefixOnly ? text.startsWith(word) : text.includes(word))));
}

/** Whether each of the prefixes begins a word of its own. */
export function startsDistinctWords(words: readonly string[], prefixes: readonly string[]): boolean {
  const left = words.map(baseLetters);
  // A longer prefix has fewer words to choose from, so it chooses first.
  return prefixes
    .map(baseLetters)
    .sort((one, other) => other.length - one.length)
    .every((prefix) => {
      const index = left.findIndex((word) => word.startsWith(prefix));
      return index >= 0 && left.splice(index, 1);
    });
}

/** The test for a sub view's boundary, such as `>=d`; or nothing if it is not one. */
export function boundaryTest(boundary: string): ((fields: readonly string[]) => boolean) | undefined {
  const [, direction, orEqual, text] = /^([<>])(=?)(.+)$/s.exec(boundary) ?? [];
  if (text === undefined) return undefined;
  const limit = collationKey([text]);
  return (fields) => {
    const order = compareUnits(collationKey([fields.join('')]), limit);
    return order === 0 ? orEqual !== '' : order < 0 === (direction === '<');
  };
}

/** The `ViewFilter` bits that an item's fields earn it. */
export function hintOf(item: ContactDraft): number {
  return item.fields.reduce((hint, field) => hint | fieldHint(field), 0);
}

/** Home and work must both be met if asked for; of the other bits, any one. */
export function hintMatches(hint: number, filter: number): boolean {
  if (filter === 0) return true;
  return (filter & ~hint & LOCATION_FILTERS) === 0 && (filter & hint & ~LOCATION_FILTERS) !== 0;
}

function fieldHint(field: ContactField): number {
  const flag = (type: number, bits: number): number => (hasType(field, type) ? bits : 0);
  const line =
    flag(Qualifier.CELL, ViewFilter.smsable) || flag(Qualifier.PAGER, ViewFilter.smsable) || ViewFilter.landLine;
  const reach =
    flag(FieldType.email, ViewFilter.mailable) |
    (flag(FieldType.fax, ViewFilter.faxable) || flag(Qualifier.FAX, ViewFilter.faxable)) |
    flag(FieldType.phoneNumber, ViewFilter.phonable | line) |
    flag(FieldType.sms, ViewFilter.phonable | ViewFilter.smsable);
  return (
    reach |
    (reach && flag(Qualifier.WORK, ViewFilter.work) | flag(Qualifier.HOME, ViewFilter.home)) |
    flag(FieldType.ringTone, ViewFilter.ringTone) |
    flag(FieldType.voiceDial, ViewFilter.voiceDial) |
    flag(FieldType.imAddress, ViewFilter.imAddress | flag(Mapping.wirelessVillage, ViewFilter.wirelessVillage)) |
    ((field.extendedAttributes & CUSTOM_FILTER_ATTRIBUTES) << CUSTOM_FILTER_SHIFT)
  );
}

// A contact item as the database holds it: a list of typed, labelled fields. Items never change; a new one replaces them.
import { NULL_TIME, type SymbianTime } from '../../formats/symbian-time.js';
import { FieldType, ItemType, Qualifier } from './uids.js';

export const NO_CONTACT = -1;
export const SYSTEM_TEMPLATE_ID = 0;
/** How a field's text ends a line. */
export const PARAGRAPH = '\u2029';

export const FieldAttribute = {
  hidden: 0x1,
  readOnly: 0x2,
  synchronize: 0x4,
  disabled: 0x8,
  overridesLabel: 0x100,
  usesTemplateTypes: 0x200,
  userAdded: 0x400,
  template: 0x800,
  labelUnspecified: 0x4000_0000,
  deleted: 1 << 31,
} as const;
export const ExtendedAttribute = { private: 0x1, speedDial: 0x2 } as const;
export const ItemAttribute = { system: 0x1, hidden: 0x2, deleted: 0x8 } as const;

export interface ContentType {
  /** What the field is comes first, then what qualifies it. */
  readonly types: readonly number[];
  /** The vCard property that it is exported as. */
  readonly mapping: number;
}

/** Text, binary data, the id of an agent's card, or a date. */
export type FieldValue = string | Uint8Array | number | SymbianTime;

export interface ContactField extends ContentType {
  readonly value: FieldValue;
  readonly label: string;
  readonly attributes: number;
  readonly extendedAttributes: number;
}

/** What a caller supplies to add or change an item. */
export interface ContactDraft {
  readonly fields: readonly ContactField[];
  readonly type?: number;
  readonly templateId?: number;
  readonly attributes?: number;
  readonly accessCount?: number;
  readonly guid?: string;
}

export interface ContactItem extends Required<ContactDraft> {
  readonly id: number;
  readonly created: SymbianTime;
  readonly modified: SymbianTime;
}

export function hasType(content: ContentType, type: number): boolean {
  return content.mapping === type || content.types.includes(type);
}

/** The first type must be the same; the others may come in any order. */
export function isSameContent(one: ContentType, other: ContentType): boolean {
  return (
    one.mapping === other.mapping &&
    one.types.length === other.types.length &&
    one.types[0] === other.types[0] &&
    one.types.every((type) => other.types.includes(type))
  );
}

export function isFull(value: FieldValue): boolean {
  if (typeof value === 'bigint') return value !== NULL_TIME;
  return typeof value === 'number' ? value !== NO_CONTACT : value.length > 0;
}

/** The first text of a type, or nothing. */
export function textOfType(item: ContactDraft, type: number): string {
  for (const field of item.fields) {
    if (typeof field.value === 'string' && field.value !== '' && hasType(field, type)) return field.value;
  }
  return '';
}

export function isPerson(item: ContactItem): boolean {
  return item.type === ItemType.card || item.type === ItemType.ownCard;
}

/** The name by which a phone shows an item: given and family name, or else the company, or a group's label. */
export function nameOf(item: ContactDraft): string {
  const name = `${textOfType(item, FieldType.givenName)} ${textOfType(item, FieldType.familyName)}`.trim();
  return name || textOfType(item, FieldType.companyName) || textOfType(item, FieldType.templateLabel);
}

export function isSpeedDialType(type: number): boolean {
  return type >= FieldType.speedDialOne && type < FieldType.speedDialOne + 9;
}

/** What a phone adds to a number or address, and a synchronisation partner knows nothing of. */
export function isLocalMark(type: number): boolean {
  return type === Qualifier.PREF || type === FieldType.voiceDial || isSpeedDialType(type);
}

/** The one field of a new group, and the first of a card template. */
export function labelField(text: string, label: string): ContactField {
  const attributes = FieldAttribute.synchronize | FieldAttribute.overridesLabel;
  return { types: [FieldType.templateLabel], mapping: 0, value: text, label, attributes, extendedAttributes: 0 };
}

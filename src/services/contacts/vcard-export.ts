// Turns a contact item into the vCard that a Symbian phone would send.
import { formatDate, formatDateTime } from '../../formats/symbian-time.js';
import type { VCard, VCardProperty } from '../../formats/vcard/vcard.js';
import {
  type ContactField,
  type ContactItem,
  ExtendedAttribute,
  FieldAttribute,
  isFull,
  isSameContent,
} from './contact.js';
import { kindOf, type Location } from './field-kinds.js';
import { FieldType, Mapping } from './uids.js';
import * as vcard from './vcard-mapping.js';

export interface ExportOptions {
  /** Labels and flags, as Symbian's own parameters. */
  readonly includeExtensions?: boolean;
  /** Numbers the fields that share a content type, as `TEL;CELL;2`. */
  readonly numberRepeats?: boolean;
  readonly excludeUid?: boolean;
  readonly excludePrivate?: boolean;
  readonly findAgent?: (id: number) => ContactItem | undefined;
}

const ADDRESS_LOCATIONS: readonly (Location | undefined)[] = ['home', 'work', undefined];

export function contactToVCard(
  item: Pick<ContactItem, 'fields' | 'guid' | 'modified'>,
  options: ExportOptions = {},
): VCard {
  const isWithheld = (field: ContactField): boolean =>
    options.excludePrivate === true && (field.extendedAttributes & ExtendedAttribute.private) !== 0;
  const fields = item.fields.filter((field) => isFull(field.value) && !isWithheld(field));
  const properties = [
    plain('REV', `${formatDateTime(item.modified).replace(/[-:]/g, '').replace(' ', 'T')}Z`),
    ...(options.excludeUid ? [] : [plain('UID', item.guid)]),
    ...structured('N', fields, options),
    ...structured('SOUND', fields, options),
    ...ADDRESS_LOCATIONS.flatMap((location) => structured('ADR', fields, options, location)),
    ...structured('ORG', fields, options),
    ...fields.flatMap((field) => single(field, fields, options) ?? []),
  ];
  return { properties };
}

function plain(name: string, text: string): VCardProperty {
  return { name, types: [], parameters: {}, value: [text] };
}

/** A contact with two companies or two home addresses gets the property twice. */
function structured(
  name: keyof typeof vcard.PARTS,
  fields: readonly ContactField[],
  options: ExportOptions,
  location?: Location,
): VCardProperty[] {
  const candidates = vcard.PARTS[name].map((base) =>
    fields.filter((field) => kindOf(field)?.base === base && kindOf(field)?.location === location),
  );
  const types = name === 'SOUND' ? [vcard.NAME_READING] : location ? [location.toUpperCase()] : [];
  return Array.from({ length: Math.max(...candidates.map(({ length }) => length)) }, (_, repeat) => {
    const parts = candidates.map((part) => part.at(repeat));
    const labels = parts.flatMap((field, index) =>
      field && hasOwnLabel(field, options) ? [[vcard.partLabelParameter(index), field.label]] : [],
    );
    const value = parts.map((field) => (typeof field?.value === 'string' ? lineFeeds(field.value) : ''));
    return { name, types, parameters: Object.fromEntries(labels), value };
  });
}

function single(field: ContactField, all: readonly ContactField[], options: ExportOptions): VCardProperty | undefined {
  const name = vcard.PROPERTY_BY_MAPPING.get(field.mapping);
  const value = valueOf(field, options);
  if (name === undefined || value === undefined) return undefined;
  const qualifiers = field.types.flatMap((type) => vcard.PARAMETER_BY_QUALIFIER.get(type) ?? []);
  const format = qualifiers.find((qualifier) => vcard.IMAGE_FORMATS.includes(qualifier));
  const types = qualifiers.filter((qualifier) => qualifier !== format);
  const parameters: Record<string, string> = format ? { TYPE: format } : {};
  if (field.mapping === Mapping.email && field.types.includes(FieldType.email)) types.unshift('INTERNET');
  if (hasOwnLabel(field, options)) parameters[vcard.FIELD_LABEL] = field.label;
  if (options.includeExtensions && field.attributes & FieldAttribute.hidden) types.push(vcard.FIELD_HIDDEN);
  if (options.includeExtensions && field.attributes & FieldAttribute.readOnly) types.push(vcard.FIELD_READ_ONLY);
  const repeats = options.numberRepeats ? all.filter((other) => isSameContent(field, other)) : [];
  if (repeats.length > 1) types.push(String(repeats.indexOf(field) + 1));
  return { name, types, parameters, value };
}

function valueOf({ value }: ContactField, options: ExportOptions): VCardProperty['value'] | undefined {
  if (typeof value === 'string') return [lineFeeds(value)];
  if (typeof value === 'bigint') return [formatDate(value).replaceAll('-', '')];
  if (typeof value !== 'number') return value;
  const agent = options.findAgent?.(value);
  return agent && contactToVCard(agent, { ...options, findAgent: undefined });
}

function hasOwnLabel(field: ContactField, options: ExportOptions): boolean {
  return (
    options.includeExtensions === true && (field.attributes & FieldAttribute.overridesLabel) !== 0 && !!field.label
  );
}

/** Symbian's editors end a line with a paragraph or line separator. */
export function lineFeeds(text: string): string {
  return text.replace(/\r\n?|[\u2028\u2029]/g, '\n');
}

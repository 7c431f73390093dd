// Turns a vCard into contact fields, including what Outlook, Apple, Google and Android write under names of their own.
import { parseSpelledDate } from '../../formats/date-spelling.js';
import { partsOf, textOf, type VCard, type VCardProperty } from '../../formats/vcard/vcard.js';
import { type ContactField, FieldAttribute, type FieldValue, isFull } from './contact.js';
import { FIELD_KINDS, type FieldKind, kindNamed, type Location, newField } from './field-kinds.js';
import { Mapping, Qualifier } from './uids.js';
import * as vcard from './vcard-mapping.js';

/** A contact on its way in from a file or a table. */
export interface NewContact {
  readonly fields: readonly ContactField[];
  readonly groups: readonly string[];
  readonly guid?: string;
  readonly agent?: NewContact;
}

/** By property name, once any maker's prefix is off it. Apple's labels for dates and relations are looked up here too. */
const KIND_BY_NAME: ReadonlyMap<string, string> = new Map([
  ...FIELD_KINDS.flatMap(({ mapping, base }): [string, string][] => {
    const property = vcard.PROPERTY_BY_MAPPING.get(mapping);
    return property === undefined ? [] : [[plainName(property), base]];
  }),
  ...['IMPP', 'IMADDRESS', 'AIM', 'GTALK', 'ICQ', 'JABBER', 'MSN', 'QQ', 'SKYPE', 'SKYPE-USERNAME', 'YAHOO'].map(
    (name): [string, string] => [name, 'im address'],
  ),
  ['TEL', 'phone'],
  ['SIP', 'sip'],
  ['NICKNAME', 'nickname'],
  ['CHILD', 'children'],
  ['ASSISTANTPHONE', 'assistant phone'],
  ['PHONETIC-FIRST-NAME', 'first name reading'],
  ['PHONETIC-LAST-NAME', 'last name reading'],
]);

/** The first parameter that a number has, in this order, says what kind it is. */
const NUMBER_KINDS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  phone: {
    FAX: 'fax',
    PAGER: 'pager',
    CELL: 'mobile',
    IPHONE: 'mobile',
    MOBILE: 'mobile',
    VIDEO: 'video',
    CAR: 'car phone',
    ASSISTANT: 'assistant phone',
  },
  sip: { VOIP: 'internet phone', POC: 'push to talk', SWIS: 'share view' },
};
const KEPT_QUALIFIERS = ['PREF', 'MSG', 'BBS', 'MODEM', 'ISDN', ...vcard.IMAGE_FORMATS];
const LABELLED_ONLY = ['X-ABDATE', 'X-ABRELATEDNAMES', 'RELATED'];
/** Every contact that Google or Android exports is in these. */
const AUTOMATIC_GROUP = /^\*? ?(?:my ?contacts|starred(?: in android)?)$/i;

export function vCardToContact(card: VCard): NewContact {
  const named = (name: string): VCardProperty[] => card.properties.filter((property) => property.name === name);
  const groupLabels = new Map(
    named('X-ABLABEL').map((label) => [label.group, textOf(label).replace(/^_\$!<|>!\$_$/g, '')]),
  );
  const fields = card.properties
    .flatMap((property) => fieldsOf(property, property.group && groupLabels.get(property.group)))
    .filter((field) => isFull(field.value));

  const formattedName = named('FN').map(textOf)[0]?.trim();
  const isNamed = fields.some((field) => field.mapping === Mapping.name || field.value === formattedName);
  if (formattedName && !isNamed) fields.unshift(...nameFields(formattedName));

  const agent = named('AGENT').flatMap(({ value }) => ('properties' in value ? [vCardToContact(value)] : []))[0];
  const groups = groupNames(named('CATEGORIES').flatMap((property) => textOf(property).split(',')));
  return { fields, groups, agent, guid: named('UID').map(textOf)[0] };
}

/** The last word of a whole name is the family name; a single word is a given name. */
export function nameFields(name: string): ContactField[] {
  const [, given = name, family = ''] = /^(.+) (\S+)$/.exec(name) ?? [];
  return [newField(kindNamed('last name'), family), newField(kindNamed('first name'), given)];
}

export function groupNames(names: readonly string[]): string[] {
  return names.map((name) => name.trim()).filter((name) => name !== '' && !AUTOMATIC_GROUP.test(name));
}

/** The kind that a label or type such as "Home Fax" makes of a general one. */
export function qualifiedKind(base: string, words: readonly string[]): FieldKind {
  const location: Location | undefined = words.includes('WORK') ? 'work' : words.includes('HOME') ? 'home' : undefined;
  const narrower = Object.entries(NUMBER_KINDS[base] ?? {}).find(([word]) => words.includes(word));
  return kindNamed(narrower?.[1] ?? base, location);
}

function fieldsOf(property: VCardProperty, groupLabel: string | undefined): ContactField[] {
  const { name, types, parameters } = property;
  if (name === 'N' || name === 'ORG' || name === 'ADR' || (name === 'SOUND' && types.includes(vcard.NAME_READING))) {
    return vcard.PARTS[name].map((base, index) => {
      const label = parameters[vcard.partLabelParameter(index)];
      return newField(qualifiedKind(base, types), partsOf(property).at(index)?.trim() ?? '', label);
    });
  }
  const spelledLabel = (groupLabel ?? types[0] ?? '').toUpperCase();
  const isNamedByLabel = LABELLED_ONLY.includes(name) || (name === 'TEL' && spelledLabel === 'ASSISTANTPHONE');
  const base = KIND_BY_NAME.get(isNamedByLabel ? spelledLabel : plainName(name));
  if (base === undefined) return [];

  const kind = qualifiedKind(base, groupLabel ? [...types, spelledLabel] : types);
  const field = newField(
    kind,
    valueOf(property, kind),
    parameters[vcard.FIELD_LABEL] ?? (isNamedByLabel ? undefined : groupLabel),
  );
  const kept = Object.entries(Qualifier).filter(([word]) => KEPT_QUALIFIERS.includes(word) && types.includes(word));
  const flags =
    (types.includes(vcard.FIELD_HIDDEN) ? FieldAttribute.hidden : 0) |
    (types.includes(vcard.FIELD_READ_ONLY) ? FieldAttribute.readOnly : 0);
  const allTypes = kept.length > 0 ? [...kind.types, ...kept.map(([, uid]) => uid)] : kind.types;
  return [{ ...field, types: allTypes, attributes: field.attributes | flags }];
}

function valueOf(property: VCardProperty, kind: FieldKind): FieldValue {
  if (kind.empty instanceof Uint8Array) return property.value instanceof Uint8Array ? property.value : kind.empty;
  const text = textOf(property).trim();
  if (typeof kind.empty === 'string')
    return kind.mapping === Mapping.note ? text : text.replace(/^(?:tel|mailto|geo):/i, '');
  // Version 4.0 allows "circa 1800" and a bare year, for which a phone has no place.
  const isNoDay = text === '' || property.parameters.VALUE?.toLowerCase() === 'text' || /^\d{4}(?:-\d\d)?$/.test(text);
  return isNoDay ? kind.empty : parseSpelledDate(text);
}

function plainName(property: string): string {
  return property.replace(/^X-(?:MS-|EVOLUTION-)?/, '');
}

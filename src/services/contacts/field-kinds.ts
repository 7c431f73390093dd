// The kinds of field that an S60 phone knows, under the names that steps use, and the system template made of them.
import { NULL_TIME } from '../../formats/symbian-time.js';
import { type ContactField, type ContentType, FieldAttribute, type FieldValue, hasType, PARAGRAPH } from './contact.js';
import { FieldType as Type, Mapping, Qualifier } from './uids.js';

export type Location = 'home' | 'work';

export interface FieldKind extends ContentType {
  /** As `work email`. */
  readonly name: string;
  /** As `email`. */
  readonly base: string;
  readonly location?: Location;
  readonly label: string;
  /** Its value in a template, which also gives its storage type. */
  readonly empty: FieldValue;
  /** Kinds outside the system template are kept, exported and shown, but no app finds them in the template. */
  readonly inTemplate: boolean;
}

type Row = [name: string, label: string, mapping: number, types: number[], empty?: FieldValue];

const NO_DATA = new Uint8Array(0);

const NAMES: Row[] = [
  ['last name', 'Last name', Mapping.name, [Type.familyName]],
  ['first name', 'First name', Mapping.name, [Type.givenName]],
  ['prefix', 'Title', Mapping.name, [Type.prefixName]],
  ['suffix', 'Suffix', Mapping.name, [Type.suffixName]],
  ['nickname', 'Nickname', Mapping.secondName, [Type.secondName]],
  ['company', 'Company', Mapping.organisation, [Type.companyName]],
  ['job title', 'Job title', Mapping.title, [Type.jobTitle]],
];

/** Each also has a home and a work form. */
const LOCATED: Row[] = [
  ['mobile', 'Mobile', Mapping.telephone, [Type.phoneNumber, Qualifier.CELL]],
  ['phone', 'Telephone', Mapping.telephone, [Type.phoneNumber, Qualifier.VOICE]],
  ['video', 'Video call', Mapping.telephone, [Type.phoneNumber, Qualifier.VIDEO]],
  ['internet phone', 'Internet telephone', Mapping.sipId, [Type.sipId, Qualifier.VOIP]],
  ['fax', 'Fax', Mapping.telephone, [Type.fax, Qualifier.FAX]],
  ['email', 'E-mail', Mapping.email, [Type.email]],
  ['url', 'Web address', Mapping.url, [Type.url]],
  ['po box', 'P.O. Box', Mapping.postOffice, [Type.postOffice]],
  ['address extension', 'Extension', Mapping.extendedAddress, [Type.extendedAddress]],
  ['street', 'Street', Mapping.street, [Type.address]],
  ['postal code', 'Postal/ZIP code', Mapping.postCode, [Type.postCode]],
  ['city', 'City', Mapping.locality, [Type.locality]],
  ['state', 'State/Province', Mapping.region, [Type.region]],
  ['country', 'Country/Region', Mapping.country, [Type.country]],
  ['address label', 'Address', Mapping.label, [Type.address]],
];

const OTHERS: Row[] = [
  ['pager', 'Pager', Mapping.telephone, [Type.phoneNumber, Qualifier.PAGER]],
  ['sip', 'SIP', Mapping.sipId, [Type.sipId, Mapping.sipId]],
  ['push to talk', 'Push to talk', Mapping.sipId, [Type.sipId, Qualifier.POC]],
  ['share view', 'Share view', Mapping.sipId, [Type.sipId, Qualifier.SWIS]],
  ['dtmf', 'DTMF', Mapping.unknown, [Type.dtmf]],
  ['birthday', 'Birthday', Mapping.birthday, [Type.birthday], NULL_TIME],
  ['note', 'Note', Mapping.note, [Type.note]],
  ['picture file', 'Picture', Mapping.unknown, [Type.picture]],
  ['photo', 'Thumbnail', Mapping.photo, [Type.picture], NO_DATA],
  ['ringing tone', 'Ringing tone', Mapping.unknown, [Type.ringTone]],
];

const OUTSIDE_TEMPLATE: Row[] = [
  ['middle name', 'Middle name', Mapping.name, [Type.additionalName]],
  ['last name reading', 'Last name reading', Mapping.name, [Type.familyNamePronunciation]],
  ['first name reading', 'First name reading', Mapping.name, [Type.givenNamePronunciation]],
  ['department', 'Department', Mapping.department, [Type.department]],
  ['role', 'Role', Mapping.role, [Type.definedText]],
  ['car phone', 'Car phone', Mapping.telephone, [Type.phoneNumber, Qualifier.CAR]],
  ['assistant', "Assistant's name", Mapping.assistant, [Type.assistant]],
  ['assistant phone', "Assistant's phone", Mapping.assistantTelephone, [Type.phoneNumber]],
  ['anniversary', 'Anniversary', Mapping.anniversary, [Type.anniversary], NULL_TIME],
  ['spouse', 'Spouse', Mapping.spouse, [Type.spouse]],
  ['children', 'Children', Mapping.children, [Type.children]],
  ['im address', 'User ID', Mapping.wirelessVillage, [Type.imAddress]],
  ['geo', 'Coordinates', Mapping.geo, [Type.geo]],
];

function kindFrom([base, label, mapping, types, empty = '']: Row, location?: Location): FieldKind {
  const kind = { name: base, base, label, mapping, types, empty, inTemplate: true };
  if (location === undefined) return kind;
  const [qualifier, suffix] = location === 'home' ? [Qualifier.HOME, 'home'] : [Qualifier.WORK, 'business'];
  return {
    ...kind,
    location,
    name: `${location} ${base}`,
    label: `${label} (${suffix})`,
    types: [...types, qualifier],
  };
}

export const FIELD_KINDS: readonly FieldKind[] = [
  ...NAMES.map((row) => kindFrom(row)),
  ...LOCATED.flatMap((row) => [kindFrom(row), kindFrom(row, 'home'), kindFrom(row, 'work')]),
  ...OTHERS.map((row) => kindFrom(row)),
  ...OUTSIDE_TEMPLATE.map((row) => ({ ...kindFrom(row), inTemplate: false })),
];

const KINDS_BY_NAME = new Map(FIELD_KINDS.map((kind) => [kind.name, kind]));

/** A base that has no such location gives its only form. */
export function kindNamed(base: string, location?: Location): FieldKind {
  const kind = (location && KINDS_BY_NAME.get(`${location} ${base}`)) ?? KINDS_BY_NAME.get(base);
  if (kind === undefined) throw new RangeError(`There is no field kind "${base}"`);
  return kind;
}

export function newField(kind: FieldKind, value: FieldValue = kind.empty, label = kind.label): ContactField {
  const attributes = FieldAttribute.synchronize | (label === kind.label ? 0 : FieldAttribute.overridesLabel);
  const stored = typeof value === 'string' ? value.replaceAll('\n', PARAGRAPH) : value;
  return { types: kind.types, mapping: kind.mapping, value: stored, label, attributes, extendedAttributes: 0 };
}

export const SYSTEM_TEMPLATE_FIELDS: readonly ContactField[] = FIELD_KINDS.filter((kind) => kind.inTemplate).map(
  (kind) => newField(kind),
);

const KINDS_BY_TYPE_LIST = new Map(FIELD_KINDS.map((kind) => [kind.types, kind]));
const kindsByContent = new Map<string, FieldKind | undefined>();

/** The kind that fits best. Apps leave out the mapping or a qualifier, and add types of their own. */
export function kindOf(content: ContentType): FieldKind | undefined {
  const source = KINDS_BY_TYPE_LIST.get(content.types);
  if (source?.mapping === content.mapping) return source;
  const key = `${content.mapping} ${content.types.join()}`;
  if (!kindsByContent.has(key)) {
    const scores = FIELD_KINDS.map((kind) => fit(kind, content));
    const best = Math.max(...scores);
    kindsByContent.set(key, best > 0 ? FIELD_KINDS[scores.indexOf(best)] : undefined);
  }
  return kindsByContent.get(key);
}

/** A qualifier says more than a mapping, and a mapping more than a type. */
function fit(kind: FieldKind, content: ContentType): number {
  const [type, ...qualifiers] = kind.types;
  const required = qualifiers.filter((qualifier) => qualifier !== Qualifier.VOICE && qualifier !== kind.mapping);
  if (!required.every((qualifier) => hasType(content, qualifier))) return 0;
  const typed = content.types.includes(type);
  const mapped = hasType(content, kind.mapping);
  const mappingIsShared = kind.mapping === Mapping.name || kind.mapping === Mapping.unknown;
  if (!typed && (!mapped || mappingIsShared)) return 0;
  return (typed ? 2 : 0) + (mapped ? 3 : 0) + 6 * required.length - (kind.location ? 2 : 0);
}

// The columns of a contacts table: their names, with those that Outlook and Google use, and the fields behind each.
import { headingKey, unknownName } from '../tables/table.js';
import { FIELD_KINDS, type FieldKind, kindNamed } from './field-kinds.js';

export interface Column {
  /** `name`, `address` and `groups` are made of several fields, or of none. */
  readonly shows: 'field' | 'name' | 'address' | 'groups';
  /** For `address`, the street of the same place. */
  readonly kind: FieldKind;
  /** 0 for the first field of its kind, 1 for `mobile 2`. */
  readonly repeat: number;
}

const field = (kind: FieldKind): Column => ({ shows: 'field', kind, repeat: 0 });

const COLUMNS: ReadonlyMap<string, Column> = new Map<string, Column>([
  ['name', { ...field(kindNamed('first name')), shows: 'name' }],
  ['groups', { ...field(kindNamed('note')), shows: 'groups' }],
  ['address', { ...field(kindNamed('street')), shows: 'address' }],
  ['home address', { ...field(kindNamed('street', 'home')), shows: 'address' }],
  ['work address', { ...field(kindNamed('street', 'work')), shows: 'address' }],
  ...FIELD_KINDS.map((kind): [string, Column] => [kind.name, field(kind)]),
]);

/** Other names for a column. Each may also follow "home", "work", "business" or "other". */
const ALIASES: Readonly<Record<string, string>> = {
  name: 'full name, display name, contact name',
  groups: 'group, categories, labels, group membership',
  'first name': 'given name, forename, first',
  'last name': 'family name, surname, last',
  'middle name': 'additional name',
  'first name reading': 'phonetic first name, given name yomi, given yomi',
  'last name reading': 'phonetic last name, family name yomi, surname yomi',
  prefix: 'title, name prefix',
  suffix: 'name suffix',
  company: 'company name, organization, organisation, organization name',
  'job title': 'organization title, position',
  department: 'organization department',
  role: 'profession, occupation',
  phone:
    'phone number, telephone, telephone number, tel, primary phone, callback, radio phone, isdn, tty tdd phone, telex',
  'work phone': 'company main phone',
  mobile: 'mobile phone, mobile number, cell, cell phone, cellular',
  fax: 'fax number',
  pager: 'pager number',
  'assistant phone': "assistant's phone",
  assistant: "assistant's name",
  email: 'email address, mail, primary email, secondary email',
  url: 'web page, web address, website, personal web page',
  'im address': 'im',
  street: 'street address',
  'po box': 'address po box',
  'address extension': 'extended address',
  'postal code': 'postcode, zip, zip code',
  state: 'region, province',
  country: 'country region',
  'address label': 'formatted',
  birthday: 'date of birth, birth date, dob',
  note: 'notes',
};

const NAMES_BY_KEY: ReadonlyMap<string, string> = new Map([
  ...[...COLUMNS.keys()].map((name): [string, string] => [headingKey(name), name]),
  ...Object.entries(ALIASES).flatMap(([name, aliases]) =>
    aliases.split(',').map((alias): [string, string] => [headingKey(alias), name]),
  ),
]);
const PLACES: Readonly<Record<string, string>> = { home: 'home ', work: 'work ', business: 'work ', other: '' };
const USUAL_NAMES =
  'first name,last name,company,job title,phone,mobile,home phone,work phone,email,address,birthday,note';

export const COLUMN_NAMES: readonly string[] = [...COLUMNS.keys()];

export function findColumn(heading: string): Column | undefined {
  const key = headingKey(heading).replace(/\d+/, '');
  const [, place = '', rest = key] = /^(home|work|business|other)(.+)$/.exec(key) ?? [];
  const column = COLUMNS.get(NAMES_BY_KEY.get(key) ?? `${PLACES[place]}${NAMES_BY_KEY.get(rest)}`);
  return column && { ...column, repeat: Math.max(0, Number(/\d+/.exec(heading) ?? 1) - 1) };
}

/** A heading that stands twice means the first and the second such field. */
export function columnsOf(headings: readonly string[]): Column[] {
  const columns: Column[] = [];
  for (const heading of headings) {
    const column = findColumn(heading);
    if (!column)
      throw unknownName('contact column', heading, COLUMN_NAMES, [...USUAL_NAMES.split(','), 'and more in the manual']);
    const earlier = columns.filter(({ shows, kind }) => shows === column.shows && kind === column.kind);
    columns.push(/\d/.test(heading) ? column : { ...column, repeat: earlier.length });
  }
  return columns;
}

// What the S60 phonebook adds to each kind of field: its id, icon and limits, and how it is edited.
import { FIELD_KINDS, type FieldKind } from '../../services/contacts/field-kinds.js';

/** `TPbkFieldEditMode` */
export const EditMode = { text: 1, numeric: 2, date: 3, selector: 4, latin: 6 } as const;

/** `TPbkIconId` */
const Icon = {
  phone: 4,
  mobile: 7,
  fax: 8,
  pager: 9,
  email: 10,
  address: 11,
  url: 12,
  date: 13,
  note: 14,
  tone: 15,
  empty: 28,
  video: 32,
  voip: 33,
  poc: 34,
  swis: 35,
  sip: 36,
  assistant: 39,
  car: 40,
} as const;

export interface FieldTraits {
  readonly kind: FieldKind;
  /** `TPbkFieldId` */
  readonly id: number;
  readonly maxLength: number;
  readonly editMode: number;
  readonly icon: number;
  readonly repeats: boolean;
  /** Its place among a contact's fields. */
  readonly order: number;
}

type Row = [
  id: number,
  maxLength: number,
  editMode: keyof typeof EditMode,
  icon?: keyof typeof Icon,
  repeats?: 'repeats',
];

/** In the order in which a contact shows them. */
const ROWS: Readonly<Record<string, Row>> = {
  prefix: [0x30, 10, 'text'],
  'last name': [0x01, 50, 'text'],
  'last name reading': [0x21, 50, 'text'],
  'first name': [0x02, 50, 'text'],
  'first name reading': [0x22, 50, 'text'],
  'middle name': [0x2a, 50, 'text'],
  suffix: [0x31, 10, 'text'],
  company: [0x0d, 50, 'text'],
  'job title': [0x0c, 50, 'text', 'empty', 'repeats'],
  department: [0x33, 50, 'text'],
  nickname: [0x1f, 50, 'text'],
  mobile: [0x06, 50, 'numeric', 'mobile', 'repeats'],
  phone: [0x03, 50, 'numeric', 'phone', 'repeats'],
  'car phone': [0x34, 50, 'numeric', 'car', 'repeats'],
  video: [0x20, 50, 'numeric', 'video', 'repeats'],
  'internet phone': [0x24, 100, 'latin', 'voip', 'repeats'],
  'push to talk': [0x25, 100, 'latin', 'poc', 'repeats'],
  'share view': [0x26, 100, 'latin', 'swis', 'repeats'],
  sip: [0x27, 100, 'latin', 'sip', 'repeats'],
  fax: [0x07, 50, 'numeric', 'fax', 'repeats'],
  pager: [0x08, 50, 'numeric', 'pager', 'repeats'],
  assistant: [0x2b, 50, 'text'],
  'assistant phone': [0x2c, 50, 'numeric', 'assistant'],
  dtmf: [0x0f, 60, 'numeric', 'empty', 'repeats'],
  email: [0x09, 150, 'latin', 'email', 'repeats'],
  'im address': [0x1e, 50, 'latin', 'empty', 'repeats'],
  url: [0x0b, 1000, 'latin', 'url', 'repeats'],
  'address label': [0x0a, 250, 'text', 'address'],
  'po box': [0x17, 20, 'numeric'],
  'address extension': [0x18, 50, 'text'],
  street: [0x19, 50, 'text'],
  'postal code': [0x1a, 20, 'text'],
  city: [0x1b, 50, 'text'],
  state: [0x1c, 50, 'text'],
  country: [0x1d, 50, 'text'],
  birthday: [0x10, 0, 'date', 'date'],
  anniversary: [0x2d, 0, 'date', 'date'],
  spouse: [0x2e, 50, 'text'],
  children: [0x2f, 50, 'text'],
  note: [0x11, 1000, 'text', 'note', 'repeats'],
  'picture file': [0x12, 256, 'selector'],
  photo: [0x13, 0, 'selector'],
  'ringing tone': [0x16, 256, 'selector', 'tone'],
};

/** Only a plain telephone number has ids of its own for home and work. */
const LOCATED_IDS: Readonly<Record<string, number>> = { 'home phone': 0x04, 'work phone': 0x05 };

export const FIELD_TRAITS: readonly FieldTraits[] = Object.entries(ROWS)
  .flatMap(([base, [id, maxLength, editMode, icon = 'empty', repeats]]) =>
    FIELD_KINDS.filter((kind) => kind.base === base).map((kind) => ({
      kind,
      id: LOCATED_IDS[kind.name] ?? id,
      maxLength,
      editMode: EditMode[editMode],
      icon: Icon[icon],
      repeats: repeats !== undefined,
    })),
  )
  .map((traits, order) => ({ ...traits, order }));

const CALLED = ['phone', 'mobile', 'video', 'car phone', 'assistant phone'];

/** The bases of the kinds that serve each purpose. */
const PURPOSES = {
  name: ['last name', 'first name'],
  title: ['last name', 'first name', 'company'],
  reading: ['last name reading', 'first name reading'],
  number: [...CALLED, 'fax', 'pager'],
  email: ['email'],
  mms: [...CALLED, 'email'],
  emailOverSms: [...CALLED, 'fax', 'pager', 'email'],
  image: ['picture file', 'photo'],
  voip: [...CALLED, 'internet phone', 'sip'],
  poc: [...CALLED, 'internet phone', 'sip', 'push to talk'],
  url: ['url'],
} as const;

export type Purpose = keyof typeof PURPOSES;

export function serves({ kind }: FieldTraits, purpose: Purpose): boolean {
  return (PURPOSES[purpose] as readonly string[]).includes(kind.base);
}

/** Whether a new contact starts with it. */
export function isInNewContact({ kind }: FieldTraits): boolean {
  return ['last name', 'first name', 'company', 'job title', 'mobile', 'phone', 'email'].includes(kind.name);
}

export function isEditable({ editMode }: FieldTraits): boolean {
  return editMode !== EditMode.selector;
}

export function canBeAdded(traits: FieldTraits): boolean {
  return isEditable(traits) && traits.kind.base !== 'address label';
}

// Which vCard property holds which kind of field, for both directions.
import { Mapping, Qualifier } from './uids.js';

/** The kind of field in each part of a structured property. */
export const PARTS = {
  N: ['last name', 'first name', 'middle name', 'prefix', 'suffix'],
  SOUND: ['last name reading', 'first name reading'],
  ORG: ['company', 'department'],
  ADR: ['po box', 'address extension', 'street', 'city', 'state', 'postal code', 'country'],
} as const;

/** Fields that have a property to themselves. */
export const PROPERTY_BY_MAPPING: ReadonlyMap<number, string> = new Map([
  [Mapping.agent, 'AGENT'],
  [Mapping.anniversary, 'X-ANNIVERSARY'],
  [Mapping.assistant, 'X-ASSISTANT'],
  [Mapping.assistantTelephone, 'X-ASSISTANT-TEL'],
  [Mapping.birthday, 'BDAY'],
  [Mapping.children, 'X-CHILDREN'],
  [Mapping.email, 'EMAIL'],
  [Mapping.formattedName, 'FN'],
  [Mapping.geo, 'GEO'],
  [Mapping.key, 'KEY'],
  [Mapping.label, 'LABEL'],
  [Mapping.logo, 'LOGO'],
  [Mapping.mailer, 'MAILER'],
  [Mapping.note, 'NOTE'],
  [Mapping.photo, 'PHOTO'],
  [Mapping.role, 'ROLE'],
  [Mapping.secondName, 'X-EPOCSECONDNAME'],
  [Mapping.sipId, 'X-SIP'],
  [Mapping.spouse, 'X-SPOUSE'],
  [Mapping.telephone, 'TEL'],
  [Mapping.title, 'TITLE'],
  [Mapping.url, 'URL'],
  [Mapping.wirelessVillage, 'X-WV-ID'],
]);

export const PARAMETER_BY_QUALIFIER: ReadonlyMap<number, string> = new Map(
  Object.entries(Qualifier).map(([name, uid]) => [uid, name]),
);

/** These are written as `TYPE=JPEG`, the others bare. */
export const IMAGE_FORMATS: readonly string[] = ['GIF', 'BMP', 'TIFF', 'JPEG'];

/** Symbian's own parameters, which carry what vCard has no word for. */
export const FIELD_LABEL = 'X-EPOCCNTMODELFIELDLABEL';
export const FIELD_HIDDEN = 'X-EPOCCNTMODELFIELDHIDDEN';
export const FIELD_READ_ONLY = 'X-EPOCCNTMODELFIELDREADONLY';
export const NAME_READING = 'X-IRMC-N';

export function partLabelParameter(index: number): string {
  return `X-EPOCCNTMODELLABEL${index}`;
}

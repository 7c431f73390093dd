// Contacts as items: the properties of the vCard that the phone would send.
import { parseSpelledDate } from '../../formats/date-spelling.js';
import { formatDate } from '../../formats/symbian-time.js';
import { type TimeZone, toLocal, toUniversal } from '../../formats/time-zone.js';
import { partsOf, STRUCTURED_PROPERTIES, textOf, type VCardProperty } from '../../formats/vcard/vcard.js';
import type { Kernel } from '../../kernel/kernel.js';
import { type ContactField, type ContactItem, isPerson, nameOf } from '../../services/contacts/contact.js';
import { isCounted } from '../../services/contacts/database.js';
import { contactStoreOf } from '../../services/contacts/instance.js';
import { contactToVCard } from '../../services/contacts/vcard-export.js';
import { vCardToContact } from '../../services/contacts/vcard-import.js';
import { homeZoneOf } from '../../services/home-zone.js';
import { dateField, type Field, type Item, type ItemStore, simpleField, timeOfMilliseconds } from './items.js';

const CARD = 'VCARD';
const DAY_PROPERTIES = ['BDAY', 'X-ANNIVERSARY'];

/** Without the two that every vCard has. */
function propertiesOf(item: Pick<ContactItem, 'fields' | 'guid' | 'modified'>): VCardProperty[] {
  return contactToVCard(item, { excludeUid: true }).properties.filter(({ name }) => name !== 'REV');
}

function fieldOf(property: VCardProperty, home: TimeZone): Field {
  const { name, value } = property;
  const parameters = [...property.types.map((type) => ['TYPE', type] as const), ...Object.entries(property.parameters)];
  if (value instanceof Uint8Array)
    return { name, type: 'binary', parameters, values: [Buffer.from(value).toString('latin1')] };
  if (DAY_PROPERTIES.includes(name)) return dateField(name, toUniversal(home, parseSpelledDate(textOf(property))));
  return {
    name,
    type: STRUCTURED_PROPERTIES.has(name) ? 'aggregate' : 'string',
    parameters,
    values: partsOf(property),
  };
}

function valueOf({ name, type, values }: Field, home: TimeZone): VCardProperty['value'] {
  if (type === 'binary') return new Uint8Array(Buffer.from(values[0], 'latin1'));
  if (type === 'date') return [formatDate(toLocal(home, timeOfMilliseconds(values[0])))];
  return type === 'string' && STRUCTURED_PROPERTIES.has(name) ? values[0].split(';') : values;
}

function propertyOf(field: Field, home: TimeZone): VCardProperty {
  const parameters = field.parameters.map(([name, value]) => [name.toUpperCase(), value]);
  const types = parameters.flatMap(([name, value]) => (name === 'TYPE' ? value.toUpperCase().split(',') : []));
  return { name: field.name, types, parameters: Object.fromEntries(parameters), value: valueOf(field, home) };
}

/**
 * An old field stays as it is, with its label and speed dial, if the item still has it or could never have shown it, as
 * it could not a ringing tone.
 */
function revised(old: ContactItem, fields: readonly ContactField[]): ContactField[] {
  const spelled = (field: ContactField): string => JSON.stringify(propertiesOf({ ...old, fields: [field] }));
  const added = [...fields];
  const kept = old.fields.filter((field) => {
    const spelling = spelled(field);
    const index = added.findIndex((other) => spelled(other) === spelling);
    if (index >= 0) added.splice(index, 1);
    return index >= 0 || spelling === '[]';
  });
  return [...kept, ...added];
}

export function contactItems(kernel: Kernel): ItemStore {
  const contacts = contactStoreOf(kernel);
  const home = homeZoneOf(kernel).zone;
  const fieldsOf = ({ fields }: Item): readonly ContactField[] =>
    vCardToContact({ properties: fields.map((field) => propertyOf(field, home)) }).fields;
  return {
    kinds: [CARD],
    ids: () => contacts.default.people().map(({ id }) => id),
    has(id): boolean {
      const item = contacts.default.find(id);
      return isCounted(item) && isPerson(item);
    },
    read(id): Item {
      const item = contacts.default.item(id);
      const fields = propertiesOf(item).map((property) => fieldOf(property, home));
      const derived = [simpleField('FN', 'string', nameOf(item)), simpleField('UID', 'string', item.guid)];
      return { kind: CARD, fields: [...fields, ...derived, dateField('REV', item.modified)] };
    },
    add: (item) => contacts.edit((session) => session.add({ fields: fieldsOf(item) }).id),
    update(id, item): void {
      const old = contacts.default.item(id);
      // The whole name was made up for the reader, and must not bring back a name that has been removed.
      const fields = item.fields.filter(({ name, values }) => name !== 'FN' || values[0] !== nameOf(old));
      contacts.edit((session) => session.update(id, { fields: revised(old, fieldsOf({ ...item, fields })) }));
    },
    delete: (id) => contacts.edit((session) => session.delete(id)),
  };
}

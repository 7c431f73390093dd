// Importing vCards as an app does: a card whose UID the database knows updates that contact instead of adding one.
import { InputError } from '../../formats/input-error.js';
import { readVCards } from '../../formats/vcard/read-vcards.js';
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { type ContactField, isLocalMark, isPerson, ItemAttribute, NO_CONTACT, SYSTEM_TEMPLATE_ID } from './contact.js';
import { fieldsWithAgent } from './editing.js';
import { kindOf } from './field-kinds.js';
import type { ContactSession } from './session.js';
import { type NewContact, vCardToContact } from './vcard-import.js';

export interface ImportOptions {
  /** Whether new contacts are filled out from the system template when they are read. */
  readonly usesTemplate: boolean;
  readonly ignoresUids: boolean;
  /** Whether a known contact loses the fields that its card does not mention. */
  readonly replaces: boolean;
  readonly accessCountChange: number;
}

/** The ids of the contacts that were added or updated. A known UID on an empty card deletes its contact. */
export function importVCards(session: ContactSession, bytes: Uint8Array, options: ImportOptions): number[] {
  const contacts = readContacts(bytes);
  return session.atomically(() => contacts.flatMap((contact) => importOne(session, contact, options) ?? []));
}

export function readContacts(bytes: Uint8Array): NewContact[] {
  try {
    // A phone reads text that declares no character set as Western, whatever it looks like.
    return [...readVCards(bytes, 'windows-1252')].map(vCardToContact);
  } catch (error) {
    throw error instanceof InputError ? new Leave(KErrCorrupt) : error;
  }
}

function importOne(session: ContactSession, contact: NewContact, options: ImportOptions): number | undefined {
  const { database } = session;
  const fields = fieldsWithAgent(session, contact);
  const owner = database.find(database.idWithGuid(contact.guid ?? ''));
  if (options.ignoresUids || !owner || !isPerson(owner) || owner.attributes & ItemAttribute.deleted) {
    if (fields.length === 0) return undefined;
    const templateId = options.usesTemplate ? SYSTEM_TEMPLATE_ID : NO_CONTACT;
    const guid = owner ? undefined : contact.guid;
    return session.add({ fields, templateId, guid, accessCount: Math.max(0, options.accessCountChange) }).id;
  }
  session.changeAccessCount(owner.id, options.accessCountChange);
  if (fields.length === 0) return void session.delete(owner.id);
  session.update(owner.id, { fields: options.replaces ? fields : merged(owner.fields, fields) });
  return owner.id;
}

/** The nth new field of a kind takes the place of the nth old one, and keeps its marks, such as a speed dial. */
function merged(old: readonly ContactField[], updates: readonly ContactField[]): ContactField[] {
  const waiting = [...updates];
  const kept = old.map((field) => {
    const index = waiting.findIndex((update) => update.mapping === field.mapping && kindOf(update) === kindOf(field));
    if (index < 0) return field;
    const [update] = waiting.splice(index, 1);
    const marks = field.types.filter((type) => isLocalMark(type) && !update.types.includes(type));
    return { ...update, types: [...update.types, ...marks], extendedAttributes: field.extendedAttributes };
  });
  return [...kept, ...waiting];
}

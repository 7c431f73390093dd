// A database as text that a person can review: one line for each item in a report, or a snapshot for a golden file.
import { compareUnits } from '../../formats/unicode.js';
import { compareRows, formatTable } from '../tables/compare-tables.js';
import { type ContactItem, isPerson, nameOf } from './contact.js';
import type { ContactDatabase } from './database.js';
import { fieldCells } from './field-rows.js';
import { kindOf } from './field-kinds.js';
import { speedDialOf } from './session.js';
import { collationKey } from './sorting.js';
import { ItemType } from './uids.js';

const SNAPSHOT_VERSION = 1;

export function describeItem(database: ContactDatabase, item: ContactItem): string {
  return `${headline(item)}: ${detailsOf(database, item)
    .map((cells) => cells.join(' '))
    .join('; ')}`;
}

/** In order of name and without ids or times, so that it changes only when what the user would see does. */
export function contactsSnapshot(database: ContactDatabase): string {
  const blocks = database.items().map((item) => {
    const details = detailsOf(database, item);
    const text = [headline(item), ...(details.length > 0 ? formatTable(details) : [])].join('\n  ');
    return { text, key: `${isPerson(item) ? 0 : 1}${collationKey([nameOf(item), text])}` };
  });
  blocks.sort((one, other) => compareUnits(one.key, other.key));
  return `${[`# contacts, format ${SNAPSHOT_VERSION}`, ...blocks.map(({ text }) => text)].join('\n\n')}\n`;
}

/** Nothing if they are the same, or if the items of that name are. */
export function describeChanges(before: ContactDatabase, after: ContactDatabase, name?: string): string | undefined {
  const [was, is] = [before, after].map((database) =>
    database
      .items()
      .filter((item) => name === undefined || nameOf(item) === name)
      .flatMap((item) => {
        const details = detailsOf(database, item);
        return (details.length > 0 ? details : [['', '']]).map((cells) => [headline(item), ...cells]);
      }),
  );
  const subject = name === undefined ? 'The contacts have changed' : `"${name}" has changed`;
  return compareRows(subject, ['contact', 'field', 'value'], was, is, 'in any order');
}

function headline(item: ContactItem): string {
  const name = nameOf(item) || '(unnamed)';
  if (item.type === ItemType.group) return `Group ${name}`;
  if (item.type === ItemType.cardTemplate) return `Template ${name}`;
  return item.type === ItemType.ownCard ? `${name} (own card)` : name;
}

function detailsOf(database: ContactDatabase, item: ContactItem): string[][] {
  if (item.type === ItemType.group) {
    const names = database.membersOf(item.id).map((id) => nameOf(database.item(id)));
    return names.sort().map((name) => ['member', name]);
  }
  const fields = item.fields.map((field) => {
    const [kind, label, value] = fieldCells(field);
    return [label === '' || label === kindOf(field)?.label ? kind : `${kind} "${label}"`, value];
  });
  const speedDials = Object.entries(database.preferences.speedDials)
    .filter(([, id]) => id === item.id)
    .map(([position]) => [`speed dial ${position}`, speedDialOf(database, Number(position))?.number ?? '']);
  return [...fields, ...speedDials];
}

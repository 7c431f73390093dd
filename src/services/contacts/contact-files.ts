// Reads a user's file of contacts: vCards, or CSV with our column names, Outlook's or Google's.
import { distance } from 'fastest-levenshtein';
import { readCsv, type Table } from '../../formats/csv.js';
import { type DateOrder, dateOrderOf } from '../../formats/date-spelling.js';
import { InputError, readingFile } from '../../formats/input-error.js';
import { decodeUserText } from '../../formats/user-text.js';
import { readVCards } from '../../formats/vcard/read-vcards.js';
import { headingKey, readingCell } from '../tables/table.js';
import { COLUMN_NAMES, findColumn } from './columns.js';
import type { ContactField } from './contact.js';
import { newField } from './field-kinds.js';
import { contactsFromTable, valueFromCell } from './rows.js';
import { type NewContact, qualifiedKind, vCardToContact } from './vcard-import.js';

export interface ContactFile {
  readonly contacts: readonly NewContact[];
  /** Columns that hold something for which the phone has no field. */
  readonly skippedColumns: readonly string[];
}

/** Google's `Phone 1 - Value`, which goes with `Phone 1 - Type` or `Phone 1 - Label`. */
const NUMBERED_HEADING =
  /^(phone|email|address|website|organization|event|relation|im)(\d+)(type|label|value|street|city|pobox|region|postalcode|country|extendedaddress|formatted|name|title|department)$/;
const USUAL_TYPE = /^(?:home|work|other|main|mobile|cell|fax|pager|home ?page| )*$/i;
const GOOGLE_SEPARATOR = ' ::: ';
/** What Outlook writes where there is no date. */
const NO_DATE = /^0+[/.-]0+[/.-]0+$/;
/** Shorter headings, such as "date" and "code", are near some column by chance. */
const SHORTEST_SLIP = 5;

export function readContactFile(bytes: Uint8Array, fileName: string, codePage?: string): ContactFile {
  return readingFile(fileName, () => {
    const contacts = [...readVCards(bytes, codePage)].map((card) =>
      readingFile(`the card on line ${card.line}`, () => vCardToContact(card)),
    );
    if (contacts.length > 0) return { contacts, skippedColumns: [] };
    const text = decodeUserText(bytes, codePage);
    if (/\.vc(?:f|ard)$/i.test(fileName))
      throw new InputError(text.trim() ? 'there is no BEGIN:VCARD in it' : 'the file is empty');
    return fromCsv(readCsv(text, (heading) => isNumbered(heading) || findColumn(heading) !== undefined));
  });
}

function isNumbered(heading: string): boolean {
  return NUMBERED_HEADING.test(headingKey(heading));
}

function fromCsv(source: Table): ContactFile {
  const table = { ...source, rows: source.rows.map((cells) => cells.map((cell) => (NO_DATE.test(cell) ? '' : cell))) };
  // Google's "Photo" is a web address.
  const isPlain = (heading: string): boolean =>
    !isNumbered(heading) && !!findColumn(heading) && headingKey(heading) !== 'photo';
  const plain = table.columns.flatMap((heading, index) => (isPlain(heading) ? [index] : []));
  const skippedColumns = table.columns.filter(
    (heading, index) =>
      !plain.includes(index) && !isNumbered(heading) && table.rows.some((cells) => cells[index] !== ''),
  );
  skippedColumns.forEach(refuseSlip);

  const dateOrder = dateOrderOf(table.rows.flat());
  const pick = (cells: readonly string[]): string[] => plain.map((index) => cells[index]);
  const contacts = contactsFromTable({ ...table, columns: pick(table.columns), rows: table.rows.map(pick) }, dateOrder);
  const readers = table.columns.flatMap((_, index) => numberedReader(table, index, dateOrder) ?? []);
  return {
    contacts: contacts.map((contact, row) => ({
      ...contact,
      fields: [...contact.fields, ...readers.flatMap((read) => read(row))],
    })),
    skippedColumns,
  };
}

/** A column that is skipped because of a typing slip would lose data unnoticed. */
function refuseSlip(heading: string): void {
  const key = headingKey(heading);
  const name = COLUMN_NAMES.find((candidate) => distance(key, headingKey(candidate)) === 1);
  if (name === undefined || key.length < SHORTEST_SLIP) return;
  throw new InputError(
    `there is no contact column "${heading}". Rename it to "${name}", or to something unlike it to skip it.`,
  );
}

function numberedReader(
  table: Table,
  index: number,
  dateOrder: DateOrder | undefined,
): ((row: number) => ContactField[]) | undefined {
  const [, family, number, part] = NUMBERED_HEADING.exec(headingKey(table.columns[index])) ?? [];
  if (family === undefined || part === 'type' || part === 'label') return undefined;
  const typeIndex = table.columns.findIndex((heading) =>
    new RegExp(`^${family}${number}(?:type|label)$`).test(headingKey(heading)),
  );
  const isNamedByType = family === 'event' || family === 'relation';
  const named = findColumn(part === 'value' ? family : family === 'organization' ? family + part : part);
  return (row) => {
    const cell = table.rows[row][index];
    const type = (table.rows[row][typeIndex] ?? '').replace(/^\* */, '');
    const base = (isNamedByType ? findColumn(type.replace(/^child$/i, 'children')) : named)?.kind.base;
    if (cell === '' || base === undefined) return [];
    const kind = qualifiedKind(base, type.toUpperCase().split(' '));
    const label = part !== 'value' || isNamedByType || USUAL_TYPE.test(type) ? kind.label : type;
    const valueOf = (text: string): ContactField['value'] =>
      readingCell(table, row, index, () => valueFromCell(kind, text.trim(), dateOrder));
    return cell.split(GOOGLE_SEPARATOR).map((text) => newField(kind, valueOf(text), label));
  };
}

// One contact as a table with a row for each field, which is how labels are given and checked.
import type { Table } from '../../formats/csv.js';
import { InputError } from '../../formats/input-error.js';
import { type Cells, compareRows } from '../tables/compare-tables.js';
import { headingKey, readingCell, unknownName } from '../tables/table.js';
import { columnsOf } from './columns.js';
import type { ContactField, ContactItem, FieldValue } from './contact.js';
import { type FieldKind, kindOf, newField } from './field-kinds.js';
import { cellFromValue, valueFromCell } from './rows.js';

const HEADINGS = ['field', 'label', 'value'];

export function fieldsFromTable(
  table: Table,
  valueOf: (kind: FieldKind, cell: string) => FieldValue = valueFromCell,
): ContactField[] {
  const [field, label, value] = headingIndexes(table);
  return table.rows.map((cells, row) => {
    const { kind, shows } = readingCell(table, row, field, (cell) => columnsOf([cell])[0]);
    if (shows === 'name' || shows === 'groups')
      throw new InputError(`row ${row + 1}: "${cells[field]}" is not one field`);
    return newField(
      kind,
      readingCell(table, row, value, (cell) => valueOf(kind, cell)),
      cells[label] || kind.label,
    );
  });
}

/** Its kind, label and value. A kind that the phone does not know is given by its UIDs. */
export function fieldCells(field: ContactField): Cells {
  const name = kindOf(field)?.name ?? field.types.map((type) => `0x${(type >>> 0).toString(16)}`).join('+');
  return [name, field.label, cellFromValue(field.value)];
}

/** An empty label cell stands for the usual label of its kind. */
export function compareFields(subject: string, item: ContactItem, table: Table): string | undefined {
  const hasLabels = headingIndexes(table)[1] >= 0;
  const shown = (cells: Cells): Cells => (hasLabels ? cells : cells.toSpliced(1, 1));
  // A photo is compared by its size, as in "840 bytes".
  const fields = fieldsFromTable(table, (kind, cell) =>
    kind.empty instanceof Uint8Array ? cell : valueFromCell(kind, cell),
  );
  const [expected, actual] = [fields, item.fields].map((each) => each.map(fieldCells).map(shown));
  return compareRows(subject, shown(HEADINGS), expected, actual, 'in any order');
}

function headingIndexes({ columns }: Table): number[] {
  const unknown = columns.find((column) => !HEADINGS.includes(headingKey(column)));
  if (unknown !== undefined) throw unknownName('column', unknown, HEADINGS);
  const indexes = HEADINGS.map((heading) => columns.map(headingKey).indexOf(heading));
  if (indexes[0] < 0 || indexes[2] < 0)
    throw new InputError('A table of fields needs the columns "field" and "value".');
  return indexes;
}

// Finds the table in a CSV file: its separator, its header below any title rows, and the rows that hold something.
import { createRequire } from 'node:module';
import type * as CsvParse from 'csv-parse/sync';
import { InputError } from './input-error.js';

/** A header and the rows below it, from a file or from a step. Every row is as long as the header. */
export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The line of the file on which each row ends, for messages. */
  readonly lines?: readonly number[];
}

interface CsvRecord {
  readonly cells: string[];
  readonly line: number;
}

const SEPARATORS = [',', ';', '\t', '|'];
const MOST_TITLE_LINES = 30;

/** The header is the line, near the top, with the most cells that `isColumn` knows. */
export function readCsv(text: string, isColumn: (name: string) => boolean): Table {
  const lines = text.split('\n');
  const header = findHeader(lines.slice(0, MOST_TITLE_LINES), isColumn);
  const [{ cells: columns }, ...records] = parse(lines.slice(header.index).join('\n'), header.separator, header.index);
  const isRepeatedHeader = (cells: string[]): boolean => columns.every((column, index) => column === cells[index]);
  const isComment = (cells: string[]): boolean =>
    cells.length === 1 && columns.length > 1 && /^(?:#|```)/.test(cells[0]);
  const body = records.filter(({ cells }) => cells.some(Boolean) && !isRepeatedHeader(cells) && !isComment(cells));
  const tooLong = body.find(({ cells }) => cells.slice(columns.length).some(Boolean));
  if (tooLong) {
    throw new InputError(
      `line ${tooLong.line} has ${tooLong.cells.length} cells but the header has ${columns.length}. ` +
        `Put quotes around a value that contains ${JSON.stringify(header.separator)}.`,
    );
  }
  return {
    columns,
    rows: body.map(({ cells }) => columns.map((_, index) => cells[index] ?? '')),
    lines: body.map(({ line }) => line),
  };
}

function findHeader(lines: string[], isColumn: (name: string) => boolean): { index: number; separator: string } {
  let best = { index: 0, separator: ',', known: 0 };
  lines.forEach((line, index) => {
    for (const separator of SEPARATORS) {
      const cells = line.split(separator);
      // A lone cell such as "First name;Mobile" must not pass for a column because its punctuation is ignored.
      const known = cells.filter((cell) => !SEPARATORS.some((other) => cell.trim().includes(other)) && isColumn(cell));
      if (known.length > best.known) best = { index, separator, known: known.length };
    }
  });
  if (best.known > 0) return best;
  const firstLine = lines.find((line) => line.trim() !== '');
  if (firstLine === undefined) throw new InputError('the file is empty');
  throw new InputError(`no header row names a known column. The file starts with "${firstLine.slice(0, 60)}".`);
}

function parse(text: string, delimiter: string, linesAbove: number): CsvRecord[] {
  const library: typeof CsvParse = createRequire(import.meta.url)('csv-parse/sync');
  const records: CsvRecord[] = [];
  try {
    library.parse(text, {
      delimiter,
      ltrim: delimiter !== '\t',
      relax_column_count: true,
      relax_quotes: true,
      on_record: (cells, { lines }) => void records.push({ cells: cells.map(cellText), line: lines + linesAbove }),
    });
  } catch (error) {
    if (!(error instanceof library.CsvError)) throw error;
    const line = (records.at(-1)?.line ?? linesAbove) + 1;
    throw new InputError(`a quote in the row that starts on line ${line} is not closed`);
  }
  return records;
}

/** Spreadsheets keep a number's plus or leading zero by writing it as ="0123" or as '0123. */
function cellText(cell: string): string {
  return cell
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=\+?\d[\d ()-]*$)/, '');
}

// Writing Gherkin: for reports, traces, recordings and new projects.
import type { PickleStepArgument } from '@cucumber/messages';

/** As a step's `{string}`. */
export function gherkinString(text: string): string {
  return `"${text.replaceAll('"', '\\"')}"`;
}

export function formatTable(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map((cell) => cell.replace(/[\\|]/g, '\\$&').replaceAll('\n', '\\n')));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  return cells.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`).join('\n');
}

export function formatStepArgument({ dataTable, docString }: PickleStepArgument = {}): string | undefined {
  if (docString) return `"""\n${docString.content}\n"""`;
  return dataTable && formatTable(dataTable.rows.map((row) => row.cells.map((cell) => cell.value)));
}

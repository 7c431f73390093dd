// Reads and writes .def files, which freeze the ordinals of a DLL's exports.
import { errorAt } from '../source-text.js';

export interface Export {
  symbol: string;
  /** Withdrawn, but keeping its ordinal. */
  isAbsent: boolean;
}

/** The first entry is ordinal 1. */
export function parseDefFile(text: string, file: string): Export[] {
  const exports: Export[] = [];
  text.split('\n').forEach((raw, index) => {
    const line = raw.replace(/;.*/, '').trim();
    if (line === '' || line.toUpperCase() === 'EXPORTS') return;
    const place = { file, line: index + 1 };
    const [, symbol, ordinal, flags] = /^"?([^\s"]+)"?\s*@\s*(\d+)(.*)$/.exec(line) ?? [];
    if (!symbol) throw errorAt(place, 'expected an export such as "_Z3Addii @ 1 NONAME"');
    if (Number(ordinal) !== exports.length + 1)
      throw errorAt(place, `expected ordinal ${exports.length + 1}, but found ${ordinal}`);
    exports.push({ symbol, isAbsent: /\bABSENT\b/i.test(flags) });
  });
  return exports;
}

export function formatDefFile(exports: readonly Export[]): string {
  const lines = exports.map(
    ({ symbol, isAbsent }, index) => `\t${symbol} @ ${index + 1} NONAME${isAbsent ? ' ABSENT' : ''}\n`,
  );
  return `EXPORTS\n${lines.join('')}`;
}

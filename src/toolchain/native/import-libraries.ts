// Says which DLL and ordinal a symbol comes from: our ordinal tables stand in for an SDK's import libraries.
import { ordinalTable, systemDllNames } from '../../formats/ordinal-table.js';
import type { Export } from '../project/def-file.js';

export interface ImportLibrary {
  /** As the import table will spell it. */
  linkName: string;
  ordinals: ReadonlyMap<string, number>;
}

/** The compiler's helpers and the C++ runtime, which every target links to without naming them. */
export const RUNTIME_LIBRARIES = ['drtaeabi', 'dfpaeabi', 'scppnwdl', 'euser', 'drtrvct2_2', 'dfprvct2_2'];

const SYSTEM_VERSION = 10 << 16;

function hex(value: number): string {
  return value.toString(16).padStart(8, '0');
}

export function linkNameOf(fileName: string, moduleVersion: number, uid3: number): string {
  return fileName.replace(/(\.[^.]*)?$/, `{${hex(moduleVersion)}}${uid3 ? `[${hex(uid3)}]` : ''}$1`);
}

export function importLibraryOf(linkName: string, exports: readonly Export[]): ImportLibrary {
  return {
    linkName,
    ordinals: new Map(exports.flatMap(({ symbol, isAbsent }, index) => (isAbsent ? [] : [[symbol, index + 1]]))),
  };
}

export function systemLibrary(baseName: string): ImportLibrary | undefined {
  const entries = ordinalTable('eka2', baseName)?.entries();
  if (!entries) return undefined;
  // Later SDKs made some members const and left them at their ordinals. An exact name comes last, and so wins.
  const ordinals = new Map([
    ...entries.map(
      ({ symbol, ordinal }) =>
        [symbol.replace(/^_ZNK?/, (start) => (start === '_ZN' ? '_ZNK' : '_ZN')), ordinal] as const,
    ),
    ...entries.map(({ symbol, ordinal }) => [symbol, ordinal] as const),
  ]);
  return { linkName: linkNameOf(`${baseName}.dll`, SYSTEM_VERSION, 0), ordinals };
}

/** For each symbol, its C++ name and the system library that has it, if one does. */
export function whereExported(symbols: readonly string[]): Map<string, { name: string; library: string }> {
  const wanted = new Set(symbols);
  const found = systemDllNames('eka2').flatMap((library) => {
    const entries = ordinalTable('eka2', library)?.entries() ?? [];
    return entries
      .filter(({ symbol }) => wanted.has(symbol))
      .map(({ symbol, name }) => [symbol, { name, library }] as const);
  });
  return new Map(found);
}

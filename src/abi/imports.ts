// What an ordinal of a system DLL is, according to its table.
import { type AbiName, dllBaseName, ordinalTable } from '../formats/ordinal-table.js';
import { homesOf, type SystemFunction } from './binding.js';
import { layoutsFor } from './layouts.js';
import type { Libraries } from './libraries.js';
import { RTTI_CLASSES } from './rtti.js';

export type SystemImport =
  | { readonly kind: 'function'; readonly target: SystemFunction }
  | { readonly kind: 'vtable'; readonly className: string }
  | { readonly kind: 'typeinfo'; readonly className: string; readonly mangledName: string };

export type ImportStatus = 'implemented' | 'inert' | 'missing';

const THUNK_PREFIX = 'non-virtual thunk to ';

const classified = new Map<string, SystemImport>();

export function classifyImport(abi: AbiName, dllName: string, ordinal: number): SystemImport {
  const key = `${abi} ${dllName} ${ordinal}`;
  if (!classified.has(key)) classified.set(key, classify(abi, dllName, ordinal));
  return classified.get(key)!;
}

function classify(abi: AbiName, dllName: string, ordinal: number): SystemImport {
  const dll = dllBaseName(dllName);
  const { symbol = '', name = '' } = ordinalTable(abi, dll)?.at(ordinal) ?? {};
  if (symbol.startsWith('_ZTV')) return { kind: 'vtable', className: name.slice('vtable for '.length) };
  if (symbol.startsWith('_ZTI')) {
    return {
      kind: 'typeinfo',
      className: name.slice('typeinfo for '.length),
      mangledName: symbol.slice('_ZTI'.length),
    };
  }
  const thunkOffset = Number(/^_ZThn(\d+)_/.exec(symbol)?.[1] ?? 0);
  const tag = name.includes('::~') && symbol.endsWith('D0Ev') ? 'deleting' : undefined;
  return { kind: 'function', target: { dll, ordinal, name: name.replace(THUNK_PREFIX, ''), thunkOffset, tag } };
}

/** For `inspect` and the coverage page. The name is '' if no table has the ordinal. */
export async function describeImport(
  abi: AbiName,
  libraries: Libraries,
  dll: string,
  ordinal: number,
): Promise<{ name: string; status: ImportStatus }> {
  const name = ordinalTable(abi, dll)?.at(ordinal)?.name ?? '';
  const imported = classifyImport(abi, dll, ordinal);
  if (imported.kind === 'typeinfo') return { name, status: 'implemented' };
  if (imported.kind === 'vtable') {
    const isKnown = layoutsFor(abi).find(imported.className) !== undefined || RTTI_CLASSES.includes(imported.className);
    return { name, status: isKnown ? 'implemented' : 'missing' };
  }
  for (const home of homesOf(imported.target, libraries, layoutsFor(abi))) {
    const declaration = (await libraries.load(home)).find(imported.target.name);
    if (declaration) return { name, status: declaration.isInert ? 'inert' : 'implemented' };
  }
  return { name, status: 'missing' };
}

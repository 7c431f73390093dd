// What an ordinal of a system DLL is, according to its table.
import { abiOf, dllBaseName, type ExportLists, ordinalTable } from '../formats/ordinal-table.js';
import type { SystemFunction } from './binding.js';
import { layoutsFor } from './layouts.js';
import type { Libraries } from './libraries.js';
import { resolveFunction } from './resolution.js';
import { RTTI_CLASSES } from './rtti.js';
import type { Task } from './task.js';

export type SystemImport =
  | { readonly kind: 'function'; readonly target: SystemFunction }
  | { readonly kind: 'vtable'; readonly className: string }
  | { readonly kind: 'typeinfo'; readonly className: string; readonly mangledName: string };

export type ImportStatus = 'implemented' | 'inert' | 'missing';

const THUNK_PREFIX = 'non-virtual thunk to ';

const classified = new Map<string, SystemImport>();

export function classifyImport(lists: ExportLists, dllName: string, ordinal: number): SystemImport {
  const key = `${lists} ${dllName} ${ordinal}`;
  if (!classified.has(key)) classified.set(key, classify(lists, dllName, ordinal));
  return classified.get(key)!;
}

function classify(lists: ExportLists, dllName: string, ordinal: number): SystemImport {
  const dll = dllBaseName(dllName);
  const { symbol = '', name = '' } = ordinalTable(lists, dll)?.at(ordinal) ?? {};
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
  lists: ExportLists,
  libraries: Libraries,
  dll: string,
  ordinal: number,
): Promise<{ name: string; status: ImportStatus }> {
  const name = ordinalTable(lists, dll)?.at(ordinal)?.name ?? '';
  const layouts = layoutsFor(abiOf(lists));
  const imported = classifyImport(lists, dll, ordinal);
  if (imported.kind === 'typeinfo') return { name, status: 'implemented' };
  if (imported.kind === 'vtable') {
    const isKnown = layouts.find(imported.className) !== undefined || RTTI_CLASSES.includes(imported.className);
    return { name, status: isKnown ? 'implemented' : 'missing' };
  }
  const { declaration } = await awaited(resolveFunction(imported.target, libraries, layouts));
  return { name, status: declaration ? (declaration.isInert ? 'inert' : 'implemented') : 'missing' };
}

/** Runs a task that only ever waits for the host. */
async function awaited<Result>(task: Task<Result>): Promise<Result> {
  for (let step = task.next(); ; step = task.next()) {
    if (step.done) return step.value;
    await step.value;
  }
}

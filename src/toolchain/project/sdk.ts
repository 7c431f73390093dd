// The headers that a project is built against: ours, or those of an SDK that the user has.
import { existsSync } from 'node:fs';
import { bundledPath } from '../../formats/bundled.js';
import { InputError } from '../../formats/input-error.js';
import { findFile, resolvePath } from '../project-files.js';

export interface Sdk {
  /** The folder that holds `epoc32`, unless these are our own headers. */
  root?: string;
  /** Searched after a project's own. */
  includeFolders: string[];
  /** Headers that say which features the platform has, and that every kind of source file sees first. */
  variantHeaders: string[];
  /** Headers that C and C++ sources see first. */
  compilerHeaders: string[];
  macros: string[];
}

/** Later SDKs moved headers into these, so older projects do not name them. */
const LAYER_FOLDERS = ['', 'mw', 'app', 'platform', 'platform/mw', 'platform/app'];
const VARIANT_HEADERS = [
  'variant/Symbian_OS.hrh',
  ...[1, 2, 3, 4].map((minor) => `variant/Symbian_OS_v9.${minor}.hrh`),
];

export function bundledSdk(): Sdk {
  return { includeFolders: [bundledPath('sdk', 'include')], variantHeaders: [], compilerHeaders: [], macros: [] };
}

/** Takes the folder above `epoc32`, as EPOCROOT names it, or `epoc32` or `epoc32/include` itself. */
export function userSdk(folder: string): Sdk {
  const roots = ['.', '..', '../..'].map((step) => resolvePath(folder, step));
  const root = roots.find((candidate) => findFile([candidate], 'epoc32/include/e32def.h'));
  if (!root) throw new InputError(`${folder} is not a Symbian SDK: it has no epoc32/include/e32def.h`);
  const include = resolvePath(root, 'epoc32/include');
  const variant = VARIANT_HEADERS.map((name) => findFile([include], name)).find((path) => path !== undefined);
  return {
    root,
    includeFolders: LAYER_FOLDERS.map((layer) => resolvePath(include, layer)).filter((path) => existsSync(path)),
    variantHeaders: variant ? [variant] : [],
    compilerHeaders: [bundledPath('sdk', 'runtime', 'foreign-sdk.h')],
    // The Symbian Foundation's public headers come without the platform's, and must be told so.
    macros: findFile([include], 'e32svr.h') ? [] : ['SYMBIAN_ENABLE_PUBLIC_PLATFORM_HEADER_SPLIT'],
  };
}

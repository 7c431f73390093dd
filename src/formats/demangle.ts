// C++ names from their mangled form, by the Firefox profiler's demangler.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

interface Bindings extends WebAssembly.ModuleImports {
  __wbg_set_wasm(exports: WebAssembly.Exports): void;
  demangle_any(name: string): string;
}

type Demangle = (name: string) => string;

let loaded: Promise<Demangle> | undefined;

/** There can be only one instance: the bindings keep views of the first one's memory. */
export function loadDemangler(): Promise<Demangle> {
  return (loaded ??= instantiate());
}

/** The package's own entry point imports a .wasm file, which only bundlers can do. */
async function instantiate(): Promise<Demangle> {
  const { resolve } = createRequire(import.meta.url);
  const bindings: Bindings = await import(pathToFileURL(resolve('gecko-profiler-demangle/index_bg.js')).href);
  const module = new WebAssembly.Module(readFileSync(resolve('gecko-profiler-demangle/index_bg.wasm')));
  const { exports } = new WebAssembly.Instance(module, { './index_bg.js': bindings });
  bindings.__wbg_set_wasm(exports);
  (exports.__wbindgen_start as () => void)();
  return (name) => (/^_Z[\w.$]+$/.test(name) ? bindings.demangle_any(name) : name);
}

// C++ names from their mangled form, by the Firefox profiler's demangler.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

interface Bindings extends WebAssembly.ModuleImports {
  __wbg_set_wasm(exports: WebAssembly.Exports): void;
  demangle_any(name: string): string;
}

/** The package's own entry point imports a .wasm file, which only bundlers can do. */
export async function loadDemangler(): Promise<(name: string) => string> {
  const { resolve } = createRequire(import.meta.url);
  const bindings: Bindings = await import(pathToFileURL(resolve('gecko-profiler-demangle/index_bg.js')).href);
  const module = new WebAssembly.Module(readFileSync(resolve('gecko-profiler-demangle/index_bg.wasm')));
  const { exports } = new WebAssembly.Instance(module, { './index_bg.js': bindings });
  bindings.__wbg_set_wasm(exports);
  (exports.__wbindgen_start as () => void)();
  return (name) => (/^_Z[\w.$]+$/.test(name) ? bindings.demangle_any(name) : name);
}

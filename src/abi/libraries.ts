// The system DLLs that we implement. Each is a module that is loaded when a guest first calls into it.
import type { Declaration } from './declarations.js';
import { type Task, waitForHost } from './task.js';

export class Library {
  private readonly byName = new Map<string, Declaration>();

  constructor(...files: (readonly Declaration[])[]) {
    for (const declaration of files.flat()) {
      const { signature } = declaration;
      if (this.byName.has(signature)) throw new Error(`${signature} is declared twice`);
      this.byName.set(signature, declaration);
      // A C function is exported by its bare name.
      const name = signature.slice(0, signature.indexOf('('));
      if (!name.includes('::')) this.byName.set(name, declaration);
    }
  }

  get declarations(): Declaration[] {
    return [...new Set(this.byName.values())];
  }

  find(name: string): Declaration | undefined {
    return this.byName.get(name);
  }
}

/** By the DLL's base name. */
export type LibraryLoaders = Readonly<Record<string, () => Promise<{ library: Library }>>>;

const EMPTY = new Library();

export class Libraries {
  private readonly loaded = new Map<string, Library>();

  constructor(private readonly loaders: LibraryLoaders) {}

  get names(): string[] {
    return Object.keys(this.loaders).sort();
  }

  /** A DLL that we lack is an empty library. */
  async load(dll: string): Promise<Library> {
    if (!Object.hasOwn(this.loaders, dll)) return EMPTY;
    if (!this.loaded.has(dll)) this.loaded.set(dll, (await this.loaders[dll]()).library);
    return this.loaded.get(dll)!;
  }

  *require(dll: string): Task<Library> {
    return this.loaded.get(dll) ?? (yield* waitForHost(this.load(dll)));
  }
}

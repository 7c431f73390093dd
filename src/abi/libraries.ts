// The system DLLs that we implement. Each is a module that is loaded when a guest first calls into it.
import { callShape } from '../formats/cpp-signature.js';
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

/** A DLL as Symbian 6 and 7 have it: what is declared for them alone, over what they share with Symbian 9. */
class OlderLibrary extends Library {
  private byShape?: Map<string, Declaration>;

  constructor(
    own: Library,
    private readonly shared: Library,
  ) {
    super(own.declarations);
  }

  override find(name: string): Declaration | undefined {
    this.byShape ??= new Map(
      [...this.shared.declarations, ...this.declarations].map((each) => [callShape(each.signature), each]),
    );
    const alike = this.byShape.get(callShape(name));
    return super.find(name) ?? (alike && super.find(alike.signature)) ?? this.shared.find(name) ?? alike;
  }
}

/** By the DLL's base name. */
export type LibraryLoaders = Readonly<Record<string, () => Promise<{ library: Library }>>>;

const EMPTY = new Library();

export class Libraries {
  readonly names: readonly string[];
  private readonly loaded = new Map<string, Library>();

  constructor(
    private readonly loaders: LibraryLoaders,
    /** Symbian 9's, if these are the libraries of the older ABI. */
    private readonly shared?: Libraries,
  ) {
    this.names = [...new Set([...Object.keys(loaders), ...(shared?.names ?? [])])].sort();
  }

  /** A DLL that we lack is an empty library. */
  async load(dll: string): Promise<Library> {
    if (!this.names.includes(dll)) return EMPTY;
    if (!this.loaded.has(dll)) {
      const own = Object.hasOwn(this.loaders, dll) ? (await this.loaders[dll]()).library : EMPTY;
      this.loaded.set(dll, this.shared ? new OlderLibrary(own, await this.shared.load(dll)) : own);
    }
    return this.loaded.get(dll)!;
  }

  *require(dll: string): Task<Library> {
    return this.loaded.get(dll) ?? (yield* waitForHost(this.load(dll)));
  }
}

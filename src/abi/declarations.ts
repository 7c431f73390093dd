// How an export is declared: once, by its C++ signature, as a small typed function. See docs/exports.md.
import type { TypeMap } from './common-types.js';
import type { Handler } from './signature-types.js';

export interface Declaration {
  /** As the ordinal table spells it. */
  readonly signature: string;
  /** The C++ type after `->`, if the result is more than a plain word. */
  readonly resultType?: string;
  readonly hasSelf: boolean;
  readonly types: TypeMap;
  readonly isInert: boolean;
  /** It has no function of its own: see `inherited`. */
  readonly isInherited?: boolean;
  readonly run: (...values: unknown[]) => unknown;
}

export interface Declarer<Types extends TypeMap> {
  /** A member function, constructor or destructor. Its function gets the object, the arguments, then the `Guest`. */
  method<Signature extends string>(
    this: void,
    signature: Signature,
    run: NoInfer<Handler<Signature, Types, true>>,
  ): void;
  /** A static member or a free function. Its function gets the arguments, then the `Guest`. */
  func<Signature extends string>(
    this: void,
    signature: Signature,
    run: NoInfer<Handler<Signature, Types, false>>,
  ): void;
  /** A function whose only effect is one that we do not model, such as a key click. It is reported as inert. */
  inert(this: void, signature: string, result?: number): void;
  /** Everything declared so far, for the library's index. */
  readonly declarations: readonly Declaration[];
}

/** `types` says how this file's functions see C++ types: as a view class, or as a plain value. */
export function declareExports<Types extends TypeMap = Record<never, never>>(types?: Types): Declarer<Types> {
  const declarations: Declaration[] = [];
  const add = (text: string, hasSelf: boolean, run: unknown, isInert = false): void => {
    const [signature, resultType] = text.split(' -> ');
    declarations.push({ signature, resultType, hasSelf, types: types ?? {}, isInert, run: run as Declaration['run'] });
  };
  return {
    method: (signature, run) => add(signature, true, run),
    func: (signature, run) => add(signature, false, run),
    inert: (signature, result) => add(signature, false, () => result, true),
    declarations,
  };
}

/** Overrides that add nothing to the virtual function of a base, which runs in their place. */
export function inherited(owner: string, ...members: string[]): Declaration[] {
  const common = { hasSelf: false, types: {}, isInert: false, isInherited: true, run: () => {} };
  return members.map((member) => ({ ...common, signature: `${owner}::${member}` }));
}

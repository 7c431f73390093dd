// For families of classes whose base does all the work here, such as the setting pages.
import { type Declaration, inherited } from '../../abi/index.js';
import { layoutsFor, type Slot } from '../../abi/layouts.js';
import { doNothing } from '../cone/defaults.js';

interface PlainOverride extends Declaration {
  readonly base?: Slot;
}

/** Adds the virtual functions of `classNames` that `declared` lacks: overrides run their base's, and reserved ones do nothing. */
export function withPlainOverrides(declared: readonly Declaration[], ...classNames: string[]): Declaration[] {
  const layouts = layoutsFor('eka2');
  const known = new Set(declared.map(({ signature }) => signature));
  const added = classNames.flatMap((owner) => {
    const names = new Set([...layouts.of(owner).vtables.values()].flat().map(({ name }) => name));
    return [...names]
      .filter((name) => name.startsWith(`${owner}::`) && !known.has(name))
      .flatMap((name) => {
        const member = name.slice(owner.length + 2);
        if (/^~|Reserved/.test(member)) return doNothing(owner, member);
        const base = layouts.overriddenBy(name);
        return base ? inherited(owner, member).map((declaration) => ({ ...declaration, base })) : [];
      });
  });
  return [...declared, ...added];
}

/**
 * Leaves out each plain override of a function that Avkon does not implement either, so that a call fails by name and
 * `inspect` calls it missing. Only the whole library can tell which those are.
 */
export function withoutBaselessOverrides(library: readonly PlainOverride[]): Declaration[] {
  const bySignature = new Map(library.map((declaration) => [declaration.signature, declaration]));
  const isImplemented = (declaration: PlainOverride | undefined): boolean =>
    declaration?.base?.dll === 'avkon' ? isImplemented(bySignature.get(declaration.base.name)) : !!declaration;
  return library.filter(isImplemented);
}

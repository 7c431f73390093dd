// For families of classes whose base does all the work here, such as the setting pages.
import { type Declaration, inherited } from '../../abi/index.js';
import { layoutsFor } from '../../abi/layouts.js';
import { doNothing } from '../cone/defaults.js';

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
        return layouts.overriddenBy(name) ? inherited(owner, member) : [];
      });
  });
  return [...declared, ...added];
}

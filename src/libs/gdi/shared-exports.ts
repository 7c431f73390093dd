// Symbian repeats one interface across DLLs: window and bitmap contexts have the same hundred functions.
import type { Declaration } from '../../abi/index.js';

/** Declarations that were written once in the name of an abstract base, as members of a class that implements it. */
export function implementedBy(className: string, declarations: readonly Declaration[]): Declaration[] {
  return declarations.map((declaration) => {
    const { signature, types } = declaration;
    const base = signature.slice(0, signature.indexOf('::'));
    const self = base in types ? { [className]: types[base] } : {};
    return { ...declaration, signature: className + signature.slice(base.length), types: { ...types, ...self } };
  });
}

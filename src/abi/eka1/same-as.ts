// Declares a function of Symbian 6 and 7 as the one that Symbian 9 renamed, moved or gave more parameters.
import { parseSignature } from '../../formats/cpp-signature.js';
import { findType } from '../common-types.js';
import type { Declaration } from '../declarations.js';
import type { Library } from '../libraries.js';

export interface Borrower {
  /** `added` are the values for the parameters that `newer` has beyond those of `older`. */
  sameAs(this: void, older: string, newer: string, ...added: unknown[]): void;
  /** Members that moved, unchanged, from one class to another. */
  moved(this: void, olderOwner: string, newerOwner: string, ...members: string[]): void;
  readonly borrowed: readonly Declaration[];
}

function bareType(parameter: string): string {
  return parameter.replace(/( const)?[&*]?$/, '');
}

function adapt(declaration: Declaration, older: string, added: readonly unknown[]): Declaration {
  const [from, to] = [parseSignature(older), parseSignature(declaration.signature)];
  if (from.parameters.length + added.length !== to.parameters.length && !declaration.isInert) {
    throw new Error(`${older} has not the parameters of ${declaration.signature}`);
  }
  const self = declaration.hasSelf ? 1 : 0;
  const renamed = [[from.owner, to.owner], ...from.parameters.map((each, at) => [each, to.parameters[at] ?? each])];
  const types = { ...declaration.types };
  for (const [name, newName] of renamed.map((pair) => pair.map(bareType))) {
    const type = findType(newName, types);
    if (type && !findType(name, types)) types[name] = type;
  }
  const widened = (value: unknown, at: number): unknown => {
    const parameter = to.parameters[at - self];
    if (parameter === 'unsigned long long') return BigInt.asUintN(64, BigInt(value as number));
    return parameter === 'long long' ? BigInt(value as number) : value;
  };
  const run = (...values: unknown[]): unknown => {
    const given = values.slice(0, -1).map(widened);
    return declaration.run(...given, ...added, values.at(-1));
  };
  return { ...declaration, signature: older, types, run };
}

export function borrowFrom(library: Library): Borrower {
  const borrowed: Declaration[] = [];
  const sameAs = (older: string, newer: string, ...added: unknown[]): void => {
    const declaration = library.find(newer);
    if (!declaration || declaration.isInherited) throw new Error(`${newer} has no function for ${older} to share`);
    borrowed.push(adapt(declaration, older, added));
  };
  return {
    sameAs,
    moved: (olderOwner, newerOwner, ...members) =>
      members.forEach((member) => sameAs(`${olderOwner}::${member}`, `${newerOwner}::${member}`)),
    borrowed,
  };
}

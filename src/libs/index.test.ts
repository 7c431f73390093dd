import { describe, expect, it } from 'vitest';
import { bindDeclaration } from '../abi/binding.js';
import { layoutsFor } from '../abi/layouts.js';
import { isDestructor, parseSignature } from '../formats/cpp-signature.js';
import { ordinalTable } from '../formats/ordinal-table.js';
import { OLDER_LOADERS } from './eka1.js';
import { librariesOf, systemLibraries } from './index.js';

const layouts = layoutsFor('eka2');

describe.each(systemLibraries.names)('%s', (dll) => {
  it('declares only functions that a guest can reach', async () => {
    const library = await systemLibraries.load(dll);
    const exported = ordinalTable('eka2', dll)
      .entries()
      .map(({ name }) => library.find(name));
    const views = library.declarations.flatMap(({ types }) => Object.values(types));
    for (const view of views) view.privateClasses?.forEach((definition) => layouts.addPrivate(definition));

    const isReachable = (declaration) => {
      const signature = parseSignature(declaration.signature);
      const layout = layouts.find(signature.owner);
      if (isDestructor(signature) && layout) return layout.dll === dll;
      const slots = [...(layout?.vtables.values() ?? [])].flat();
      return exported.includes(declaration) || slots.some(({ name }) => name === declaration.signature);
    };
    expect(library.declarations.filter((each) => !isReachable(each)).map((each) => each.signature)).toEqual([]);
  });

  it('inherits only functions that a base declares', async () => {
    const missing = [];
    for (const { signature, isInherited } of (await systemLibraries.load(dll)).declarations) {
      const base = isInherited && layouts.overriddenBy(signature);
      if (isInherited && !(base && base.tag !== 'pure' && (await systemLibraries.load(base.dll)).find(base.name)))
        missing.push(signature);
    }
    expect(missing).toEqual([]);
  });

  it('knows how to pass every argument and result', async () => {
    const { declarations } = await systemLibraries.load(dll);
    for (const declaration of declarations) {
      expect(() => bindDeclaration(declaration, layouts), declaration.signature).not.toThrow();
    }
  });
});

describe.each(Object.keys(OLDER_LOADERS))('%s before Symbian 9', (dll) => {
  const older = layoutsFor('eka1');

  it('declares only functions that a guest can reach, and knows how to pass their values', async () => {
    const library = await librariesOf('eka1').load(dll);
    const exported = ['eka1', 'eka1/7.0s']
      .flatMap((lists) => ordinalTable(lists, dll)?.entries() ?? [])
      .map(({ name }) => library.find(name));
    const views = library.declarations.flatMap(({ types }) => Object.values(types));
    for (const view of views) view.privateClasses?.forEach((definition) => older.addPrivate(definition));

    const isReachable = (declaration) => {
      const signature = parseSignature(declaration.signature);
      const layout = older.find(signature.owner);
      const slots = [...(layout?.vtables.values() ?? [])].flat();
      const reached = [...exported, ...slots.map(({ name }) => library.find(name))];
      return reached.includes(declaration) || (isDestructor(signature) && layout?.dll === dll);
    };
    expect(library.declarations.filter((each) => !isReachable(each)).map((each) => each.signature)).toEqual([]);
    for (const declaration of library.declarations) {
      expect(() => bindDeclaration(declaration, older), declaration.signature).not.toThrow();
    }
  });
});

import { expect, it } from 'vitest';
import { layerViolations } from './layers.js';

it('allows imports within a layer and from the layers below', () => {
  const source = `import { a } from './a.js'; import type { B } from '../cpu/b.js'; import fs from 'node:fs';`;
  expect(layerViolations('src/kernel/x.ts', source)).toEqual([]);
});

it.each([
  ['src/kernel/x.ts', `import { a } from '../libs/euser/a.js';`],
  ['src/kernel/x.ts', `await import('../phone/a.js');`],
  ['src/cpu/x.ts', `export * from '../index.js';`],
  ['src/services/files/x.ts', `import { a } from '../../abi/a.js';`],
  ['src/misc/x.ts', ''],
])('refuses %s with %s', (path, source) => {
  expect(layerViolations(path, source)).toHaveLength(1);
});

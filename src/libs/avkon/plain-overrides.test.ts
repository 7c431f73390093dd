import { expect, it } from 'vitest';
import { library } from './index.js';

it('inherits a function only from a base that implements it', () => {
  expect(library.find('CAknExtQueryControl::ExtensionInterface(TUid)')?.isInherited).toBe(true);
  expect(library.find('CAknExtQueryControl::ConstructQueryL(TResourceReader&)')).toBeUndefined();
});

import { expect, test } from 'vitest';
import { isStale, javaModules } from './modules.js';

test.each(javaModules())('$jar was built from the sources as they are', (module) => {
  expect(isStale(module), `Run: npm run java -- ${module.name}`).toBe(false);
});

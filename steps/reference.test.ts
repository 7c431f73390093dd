import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { markdownReference } from './reference.js';

it('has been written to docs/steps.md; if not, run `npm run docs`', () => {
  expect(readFileSync('docs/steps.md', 'utf8')).toBe(markdownReference());
});

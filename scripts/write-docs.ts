// Writes the pages that are generated from the source. With --check it only says which are out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { markdownReference } from '../steps/reference.js';
import { coveragePage } from './api-coverage.js';

const pages = {
  'docs/steps.md': markdownReference(),
  'docs/api-coverage.md': await coveragePage('eka2'),
  'docs/api-coverage-eka1.md': await coveragePage('eka1/7.0s'),
};

for (const [path, text] of Object.entries(pages)) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is out of date. Run "npm run docs".`);
    process.exitCode = 1;
  }
}

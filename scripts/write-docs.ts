// Writes the pages that are generated from the source.
import { writeFileSync } from 'node:fs';
import { markdownReference } from '../steps/reference.js';
import { coveragePage } from './api-coverage.js';

writeFileSync('docs/steps.md', markdownReference());
writeFileSync('docs/api-coverage.md', await coveragePage());

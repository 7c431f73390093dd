import { writeFileSync } from 'node:fs';
import { markdownReference } from '../steps/reference.js';

writeFileSync('docs/steps.md', markdownReference());

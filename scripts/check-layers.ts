import { readdirSync, readFileSync } from 'node:fs';
import { layerViolations } from './layers.js';

// Specs are exempt: they may wire a whole phone together to exercise one layer.
const sources = ['src', 'steps']
  .flatMap((root) => readdirSync(root, { recursive: true, encoding: 'utf8' }).map((path) => `${root}/${path}`))
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.ts') && !/\.test(-support)?\.ts$/.test(path));
const violations = sources.flatMap((path) => layerViolations(path, readFileSync(path, 'utf8')));

console.log(violations.length > 0 ? violations.join('\n') : `Imports point down in all ${sources.length} files.`);
process.exitCode = violations.length > 0 ? 1 : 0;

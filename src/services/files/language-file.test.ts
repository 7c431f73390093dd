import { expect, it } from 'vitest';
import { FileSystem } from './file-system.js';
import { nearestLanguageFile } from './language-file.js';

it.each([
  ['the language itself', ['rsc', 'r01', 'r02'], 2, 'r02'],
  ['the parent of a dialect', ['rsc', 'r01', 'r10'], 46, 'r10'],
  ['the neutral file before another language', ['r01', 'rsc'], 3, 'rsc'],
  ['the lowest number as a last resort', ['r159', 'r09', 'r16'], 1, 'r09'],
  ['the name as given if there is nothing', [], 1, 'rsc'],
])('picks %s', (_, extensions, language, expected) => {
  const files = new FileSystem(() => 0n);
  for (const extension of extensions) files.writeFile(`C:/resource/app.${extension}`, new Uint8Array());
  expect(nearestLanguageFile(files, 'C:\\resource\\app.rsc', language)).toBe(`C:\\resource\\app.${expected}`);
});

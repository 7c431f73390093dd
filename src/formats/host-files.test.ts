import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../testing/temporary-folder.test-support.js';
import { readHostFile, writeHostFile } from './host-files.js';

it('finds a file by a path from Windows, whichever way its accents are stored', () => {
  const root = temporaryFolder();
  writeHostFile(join(root, 'données/été.txt'.normalize('NFD')), 'text');
  expect(readHostFile('données\\été.txt', root).toString()).toBe('text');
});

it('keeps the old content, and leaves no draft, when a write fails', () => {
  const folder = temporaryFolder();
  writeHostFile(join(folder, 'golden'), 'old');
  expect(() => writeHostFile(join(folder, 'golden'), undefined)).toThrow();
  expect([readdirSync(folder), readFileSync(join(folder, 'golden'), 'utf8')]).toEqual([['golden'], 'old']);
});

it('names the file and the cause', () => {
  const folder = temporaryFolder();
  writeHostFile(join(folder, 'file'), '');
  expect(() => writeHostFile(join(folder, 'file/inner'), '')).toThrow('inner: part of that path is a file');
  expect(() => readHostFile('absent', folder)).toThrow('absent: there is no such file');
});

// Steps that put files on the phone and look at them.
import { checkFileExists, checkFileIncludes } from '../src/testing/checks.js';
import { check, given, stepGroup, when, type Table } from './definition.js';

export const fileSteps = stepGroup('Files', [
  given(
    'the folder {phonePath} exists',
    {
      summary: 'Makes the folder, and those above it. Under `Then`, it waits for the folder instead.',
      asOutcome: ({ phone }, path: string) => checkFileExists(phone, path),
      examples: ['the folder "C:/cont" exists'],
    },
    ({ phone }, path: string) => phone.files.makeFolder(path),
  ),
  given(
    'the file {phonePath} contains:',
    {
      summary: 'Writes the text as UTF-8, making the folders on the way. Under `Then`, it looks for the text instead.',
      asOutcome: ({ phone }, path: string, text: string) => checkFileIncludes(phone, path, text),
      examples: [
        `the file "C:/data/note.txt" contains:
          """
          Buy milk
          """`,
      ],
    },
    ({ phone }, path: string, text: string) => phone.files.write(path, text),
  ),
  given(
    'the file {phonePath} is a copy of {string}',
    {
      summary: 'Copies a file of the project to the phone.',
      examples: ['the file "E:/Images/cat.jpg" is a copy of "fixtures/cat.jpg"'],
    },
    (scenario, path: string, hostPath: string) => scenario.phone.files.write(path, scenario.readFile(hostPath)),
  ),
  given(
    'the folder/drive {phonePath} is a copy of {string}',
    {
      summary: 'Copies in all that a folder of the project holds, except names that start with a dot.',
      examples: ['the drive "E:" is a copy of "fixtures/card"'],
    },
    ({ phone }, path: string, hostPath: string) => phone.files.copyFolder(hostPath, path),
  ),
  when(
    'I delete the file/folder {phonePath}',
    { summary: 'Deletes it, with all that it holds.', examples: ['I delete the file "C:/data/note.txt"'] },
    ({ phone }, path: string) => phone.files.delete(path),
  ),
  check(
    'the file {phonePath} includes {string}',
    {
      summary: 'Waits for the file to hold the text, in UTF-8, UTF-16 or Latin-1.',
      examples: ['the file "C:/cont/0.vcf" includes "Lovelace"'],
    },
    ({ phone }, path: string, text: string) => checkFileIncludes(phone, path, text),
  ),
  check(
    'the file {phonePath} does not include {string}',
    { summary: 'The opposite. The file must exist.', examples: ['the file "C:/cont/0.vcf" does not include "Turing"'] },
    ({ phone }, path: string, text: string) => checkFileIncludes(phone, path, text, false),
  ),
  check(
    'there is a file/folder {phonePath}',
    { summary: 'Waits for something of that name to be there.', examples: ['there is a file "C:/cont/0.vcf"'] },
    ({ phone }, path: string) => checkFileExists(phone, path),
  ),
  check(
    'there is no file/folder {phonePath}',
    { summary: 'Waits for it to be gone.', examples: ['there is no file "C:/cont/3.vcf"'] },
    ({ phone }, path: string) => checkFileExists(phone, path, false),
  ),
  check(
    'the query {string} on the database {phonePath} gives:',
    {
      summary: 'Waits for a `SELECT` on a DBMS file to give these rows, in order. Only the columns given are compared.',
      examples: [
        `the query "SELECT * FROM books ORDER BY year" on the database "C:/data/shelf.db" gives:
          | title | year |
          | Emma  | 1815 |`,
      ],
    },
    async ({ phone }, sql: string, path: string, table: Table) => {
      const { checkQuery } = await import('../src/testing/database-check.js');
      await checkQuery(phone, path, sql, table.raw());
    },
  ),
]);

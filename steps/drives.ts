// Steps that make storage scarce or unreliable.
import { InputError } from '../src/formats/input-error.js';
import type { FileOperation } from '../src/services/files/faults.js';
import { given, stepGroup, when } from './definition.js';

const OPERATIONS: Record<string, FileOperation> = {
  opening: 'open',
  reading: 'read',
  writing: 'write',
  deleting: 'delete',
  renaming: 'rename',
  listing: 'list',
};

function operationOf(word: string): FileOperation {
  if (Object.hasOwn(OPERATIONS, word)) return OPERATIONS[word];
  throw new InputError(`"${word}" cannot be made to fail. Use one of: ${Object.keys(OPERATIONS).join(', ')}.`);
}

export const driveSteps = stepGroup('Drives and their faults', [
  given(
    'the drive {phonePath} is full',
    { summary: 'Whatever would take more space fails with `KErrDiskFull`.', examples: ['the drive "C:" is full'] },
    ({ phone }, drive: string) => phone.files.setFreeSpace(drive, 0),
  ),
  given(
    'the drive {phonePath} has {int} byte(s) free',
    {
      summary: 'Takes space away, or gives it back, up to the size of the drive.',
      examples: ['the drive "E:" has 4096 bytes free'],
    },
    ({ phone }, drive: string, bytes: number) => phone.files.setFreeSpace(drive, bytes),
  ),
  when(
    'I remove the memory card',
    { summary: 'Drive E: is not ready until the card is back.', examples: ['I remove the memory card'] },
    ({ phone }) => phone.files.removeCard(),
  ),
  when(
    'I insert the memory card',
    { summary: 'Puts it back, with what it held.', examples: ['I insert the memory card'] },
    ({ phone }) => phone.files.insertCard(),
  ),
  given(
    '{word} the file(s)/folder(s) {phonePath} fails with {word}',
    {
      summary:
        'For `opening`, `reading`, `writing`, `deleting`, `renaming` or `listing` by programs, from now on. ' +
        'The path may hold `*` and `?`, and the error is a name or a number.',
      examples: [
        'writing the files "C:/data/*.txt" fails with KErrCorrupt',
        'listing the folder "E:/*" fails with -18',
      ],
    },
    ({ phone }, word: string, path: string, error: string) =>
      phone.files.fail({ operation: operationOf(word), path, error }),
  ),
  given(
    '{word} the file(s)/folder(s) {phonePath} fails once with {word}',
    {
      summary: 'The same, but only the next time.',
      examples: ['opening the file "*settings.ini" fails once with KErrInUse'],
    },
    ({ phone }, word: string, path: string, error: string) =>
      phone.files.fail({ operation: operationOf(word), path, error, times: 1 }),
  ),
  given(
    'file operations work again',
    { summary: 'Ends the failures that those two steps planned.', examples: ['file operations work again'] },
    ({ phone }) => phone.files.stopFailing(),
  ),
]);

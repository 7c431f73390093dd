// `epocuke steps`: the step library, or the part of it that mentions some words.
import { plainReference, stepsMentioning } from '../../steps/reference.js';
import { SUCCESS, type ExitStatus } from './exit-status.js';

export function steps(words: readonly string[]): ExitStatus {
  const groups = stepsMentioning(words);
  console.log(groups.length > 0 ? plainReference(groups) : `No step mentions "${words.join(' ')}".`);
  return SUCCESS;
}

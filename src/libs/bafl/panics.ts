// The panics that bafl raises.
import { Panic } from '../../kernel/failures.js';

const PANICS = {
  outsideMatcher: [2, 'the matcher is full, or the index is outside the array'],
  badTextLength: [3, 'a text buffer must hold at least one character'],
  pastResourceEnd: [4, 'the reader went past the end of the resource'],
  beforeResourceStart: [5, 'the reader went back before the start of the resource'],
  alreadyAssociated: [13, 'the association already has a library'],
  badSoundPriority: [18, 'a priority is from -100 to 100'],
  nullUid: [19, 'no plug-in has a null UID'],
  notOpened: [36, 'the resource file is not open'],
} as const;

export function baflPanic(fault: keyof typeof PANICS): Panic {
  const [reason, detail] = PANICS[fault];
  return new Panic('BAFL', reason, detail);
}

// How the file server's calls fail: with an error code, or with a panic for a caller's mistake.
import type { Descriptor } from '../../abi/index.js';
import { KErrNone, KErrOverflow } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';

const CLIENT_PANICS = {
  badDrive: [0, 'there is no drive with that number'],
  badDriveText: [1, 'the text does not start with a drive letter'],
  findNotStarted: [2, 'Find was called before FindByDir or FindByPath'],
  illegalSeekMode: [5, 'a text file can seek only to its start or end'],
  noCurrentEntry: [11, 'the file manager is not at an entry'],
  badObserverAnswer: [12, 'the observer gave an answer that is not allowed at this point'],
  emptyLock: [17, 'a lock must cover at least one byte'],
  emptyUnlock: [18, 'a lock must cover at least one byte'],
  negativePosition: [19, 'the position is negative'],
  illegalAttributes: [21, 'an attribute is to be both set and cleared'],
  badEntryIndex: [22, 'there is no entry with that index'],
  badSortKey: [23, 'there is no such sort key'],
  badName: [24, 'the text is not a file name'],
  constantName: [26, 'a TParsePtrC cannot change its name'],
  badLength: [27, 'the length is more than the descriptor holds'],
  defaultPath: [28, 'there is no default path since Symbian 9'],
  setDefaultPath: [29, 'there is no default path since Symbian 9'],
} as const;

export function clientPanic(fault: keyof typeof CLIENT_PANICS): Panic {
  const [reason, detail] = CLIENT_PANICS[fault];
  return new Panic('FSCLIENT panic', reason, detail);
}

/** The code that `work` leaves with, or `KErrNone`. It must not call the guest or use the cleanup stack. */
export function errorOf(work: () => unknown): number {
  try {
    work();
    return KErrNone;
  } catch (thrown) {
    if (thrown instanceof Leave) return thrown.code;
    throw thrown;
  }
}

/** Writes a server's answer to the client's descriptor, which is an error and no panic if it does not fit. */
export function reply(target: Descriptor, text: string): void {
  if (text.length > target.maxLength) throw new Leave(KErrOverflow);
  target.setText(text);
}

// The panics that bafl raises.
import { Panic } from '../../kernel/failures.js';

const PANICS = {
  pastResourceEnd: [4, 'the reader went past the end of the resource'],
  beforeResourceStart: [5, 'the reader went back before the start of the resource'],
  notOpened: [36, 'the resource file is not open'],
} as const;

export function baflPanic(fault: keyof typeof PANICS): Panic {
  const [reason, detail] = PANICS[fault];
  return new Panic('BAFL', reason, detail);
}

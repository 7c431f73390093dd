// TLocaleMessageText: the few texts that the base system shows without a resource file.
import { declareExports, Des16 } from '../../../abi/index.js';

const KMaxLocaleMessageText = 0x80;

const numbered = (name: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${name}(0${index + 1})`);

/** By `TLocaleMessage`. */
const MESSAGES = [
  'Retry',
  'Stop',
  'Put the disk back',
  'or data will be lost',
  'Batteries too low',
  'Cannot complete write to disk',
  'Disk error - cannot complete write',
  'Retry or data will be lost',
  'Chimes',
  'Rings',
  'Signal',
  'Internal',
  ...numbered('External', 8),
  ...numbered('Socket', 4),
];

const { method, declarations } = declareExports({ TLocaleMessageText: Des16 });
export const localeMessageExports = declarations;

function set(text: Des16, message: number): void {
  text.constructBuffer(KMaxLocaleMessageText);
  text.setText(MESSAGES[message] ?? '');
}

method('TLocaleMessageText::TLocaleMessageText()', (text: Des16) => text.constructBuffer(KMaxLocaleMessageText));
method('TLocaleMessageText::TLocaleMessageText(TLocaleMessage)', set);
method('TLocaleMessageText::Set(TLocaleMessage)', set);

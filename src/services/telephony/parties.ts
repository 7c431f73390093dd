// What calls and messages share: checking a number, naming its owner, and writing to the event log.
import { InputError } from '../../formats/input-error.js';
import type { Kernel } from '../../kernel/kernel.js';
import { nameOf } from '../contacts/contact.js';
import { contactStoreOf } from '../contacts/instance.js';
import { eventLogOf } from '../log/instance.js';
import { type LogEvent, LONGEST_NUMBER } from '../log/log-event.js';

const DIGITS_MATCHED = 8;

export function isTelephoneNumber(number: string): boolean {
  return number.length <= LONGEST_NUMBER && /^\(?\+?[\d*#pw ()./-]+$/i.test(number) && /\d/.test(number);
}

/** A message may come from a name such as `MyBank`, so this only refuses what no phone could hold. */
export function checkedParty(number: string): string {
  if (number.length > LONGEST_NUMBER) throw new InputError(`A number has at most ${LONGEST_NUMBER} characters.`);
  return number;
}

/** The name of the one contact that has the number, or else the number. */
export function partyName(kernel: Kernel, number: string): string {
  const database = contactStoreOf(kernel).default;
  const ids = isTelephoneNumber(number) ? database.matchNumber(number, DIGITS_MATCHED) : [];
  return (ids.length === 1 && nameOf(database.item(ids[0]))) || number;
}

/** Gives nothing when an app has turned logging off. */
export function logEvent(kernel: Kernel, event: Partial<LogEvent> & { type: number }): LogEvent | undefined {
  const log = eventLogOf(kernel);
  return log.config.maxEvents > 0 && log.findType(event.type)?.loggingEnabled ? log.add(event, event.time) : undefined;
}

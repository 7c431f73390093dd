// What a message may need of a way of sending it, and the one way that the phone has: the text message.
import { declareExports, type GuestObject, int32, type Task, type ValueOf, valueStruct } from '../../abi/index.js';
import { LONGEST_SMS } from '../../services/messages/sms.js';
import { runDialogL } from '../pbkview/modal.js';
import { chooseL } from '../pbkview/prompts.js';

const BODY_TEXT_AND_EDITOR = 0xa;

export const TSendingCapabilities = valueStruct({ bodySize: int32, messageSize: int32, flags: int32 });
export type Needs = ValueOf<typeof TSendingCapabilities>;

export const SMS_ABILITIES: Needs = { bodySize: LONGEST_SMS, messageSize: LONGEST_SMS, flags: BODY_TEXT_AND_EDITOR };

export function smsMeets({ bodySize, messageSize, flags }: Needs): boolean {
  return Math.max(bodySize, messageSize) <= LONGEST_SMS && (flags & ~BODY_TEXT_AND_EDITOR) === 0;
}

/** Shows the list of services. Gives whether the user chose from it. */
export function* offerSmsL(owner: GuestObject, heading: string, item: string): Task<boolean> {
  return (yield* runDialogL(owner, (run) => chooseL(run, { heading, items: [item] }))) !== undefined;
}

const { method, declarations } = declareExports({ TSendingCapabilities });
export const serviceExports = declarations;

method('TSendingCapabilities::TSendingCapabilities()', (needs) => {
  needs.value = { bodySize: 0, messageSize: 0, flags: 0 };
});
method('TSendingCapabilities::TSendingCapabilities(int, int, int)', (needs, bodySize, messageSize, flags) => {
  needs.value = { bodySize, messageSize, flags };
});

function areEqual(one: Needs, other: Needs): boolean {
  return one.bodySize === other.bodySize && one.messageSize === other.messageSize && one.flags === other.flags;
}

const OTHER = '(TSendingCapabilities const&) const';

method(`TSendingCapabilities::operator==${OTHER}`, (needs, other) => areEqual(needs, other));
method(`TSendingCapabilities::operator!=${OTHER}`, (needs, other) => !areEqual(needs, other));

// TSmsUtilities: what an entry of the message store says of a short message.
import { declareExports, type Descriptor, type Guest, type Ref, type Task } from '../../../abi/index.js';
import { KErrNone, KErrNotFound } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import {
  EntryFlag,
  EntryId,
  EntryType,
  Mtm,
  SendingState,
  withSendingState,
} from '../../../services/messages/entry.js';
import { describedBy } from '../../../services/messages/sms.js';
import { partyName } from '../../../services/telephony/parties.js';
import { PduType, SmsMessage } from '../../gsmu/message.js';
import { IndexEntry, Selection } from '../../msgs/entry-values.js';

function details({ kernel }: Guest, number: string, into: Descriptor, longest: number): number {
  into.setText(partyName(kernel, number).slice(0, Math.min(longest, into.maxLength)));
  return KErrNone;
}

function* findServiceL(_parent: unknown, first: Ref<number>, mtm: number, all: Selection | null): Task {
  if (mtm !== Mtm.sms) throw new Leave(KErrNotFound);
  first.value = EntryId.smsService;
  if (all) yield* all.appendL([EntryId.smsService]);
}

const { method, func, declarations } = declareExports({
  CSmsMessage: SmsMessage,
  TMsvEntry: IndexEntry,
  CMsvEntrySelection: Selection,
});
export const utilityExports = declarations;

method('TSmsUtilities::TSmsUtilities()', () => {});
method('TSmsUtilities::~TSmsUtilities()', () => {});

func('TSmsUtilities::ServiceIdL(CMsvEntry&, long&, TUid, CMsvEntrySelection*)', findServiceL);
func('TSmsUtilities::ServiceIdL(CMsvSession&, long&, TUid, CMsvEntrySelection*)', findServiceL);

func('TSmsUtilities::GetDetails(RFs&, TDesC16 const&, TDes16&, int)', (_files, number, into, longest, guest) =>
  details(guest, number.text, into, longest),
);
func('TSmsUtilities::GetDetails(RFs&, CSmsMessage const&, TDes16&, int)', (_files, { pdu }, into, longest, guest) =>
  details(guest, pdu!.state.address, into, longest),
);
func('TSmsUtilities::GetDescription(CSmsMessage const&, TDes16&, int)', function* ({ buffer }, into, longest) {
  into.setText(describedBy(yield* buffer!.read()).slice(0, Math.min(longest, into.maxLength)));
});

func('TSmsUtilities::PopulateMsgEntry(TMsvEntry&, CSmsMessage const&, long, TUid)', (entry, message, service, mtm) => {
  const { flags } = entry.members;
  const asReceived = withSendingState(flags | EntryFlag.new | EntryFlag.unread, SendingState.notApplicable);
  const isIncoming = message.pdu!.type === PduType.deliver;
  entry.update({ type: EntryType.message, mtm, service, date: message.time, flags: isIncoming ? asReceived : flags });
});

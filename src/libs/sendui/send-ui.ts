// CSendUi and CMessageData. The only service is the text message, so nothing with attachments can be sent.
import {
  CBase,
  declareExports,
  type Guest,
  HostState,
  int32,
  type Task,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { Mtm, type Recipient } from '../../services/messages/entry.js';
import { LONGEST_SMS } from '../../services/messages/sms.js';
import { showMessageEditor } from '../../ui/message-editor.js';
import { MenuPane } from '../eikcoctl/application/menu-pane.js';
import { PlainText } from '../etext/plain-text.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { bodyOf } from '../msgs/store.js';
import { runDialogL } from '../pbkview/modal.js';
import { chooseL } from '../pbkview/prompts.js';

const NO_SERVICE = 0;
const BODY_TEXT_AND_EDITOR = 0xa;

const Abilities = valueStruct({ bodySize: int32, messageSize: int32, flags: int32 });
type Needs = ValueOf<typeof Abilities>;

const SMS_ABILITIES: Needs = { bodySize: LONGEST_SMS, messageSize: LONGEST_SMS, flags: BODY_TEXT_AND_EDITOR };

function smsMeets({ bodySize, messageSize, flags }: Needs): boolean {
  return Math.max(bodySize, messageSize) <= LONGEST_SMS && (flags & ~BODY_TEXT_AND_EDITOR) === 0;
}

/** The body belongs to the app, and is read when the message is sent. */
const contents = new HostState<{ body: PlainText | null; recipients: Recipient[] }>('CMessageData');

class MessageData extends CBase.extend('CMessageData') {}
class SendUi extends CBase.extend('CSendUi') {}

function newDataL(guest: Guest): MessageData {
  const data = guest.createL(MessageData);
  contents.set(data, { body: null, recipients: [] });
  return data;
}

function edit({ kernel }: Guest, data: MessageData | null): void {
  const { body, recipients } = data ? contents.of(data) : { body: null, recipients: [] };
  showMessageEditor(kernel, { text: body ? bodyOf(body) : '', recipients: [...recipients] });
}

function* askL(ui: SendUi, needs: Needs, dimmed: FixedArray | null, title: string): Task<number> {
  if (!smsMeets(needs) || dimmed?.words.includes(Mtm.sms)) return NO_SERVICE;
  const choice = { heading: title || 'Send:', items: ['Via text message'] };
  return (yield* runDialogL(ui, (run) => chooseL(run, choice))) === undefined ? NO_SERVICE : Mtm.sms;
}

const { method, func, declarations } = declareExports({
  CSendUi: SendUi,
  CMessageData: MessageData,
  CRichText: PlainText,
  CEikMenuPane: MenuPane,
  TSendingCapabilities: Abilities,
  'CArrayFix<TUid>': FixedArray,
});
export const sendUiExports = declarations;

func('CMessageData::NewL()', newDataL);
func('CMessageData::NewLC()', (guest) => guest.cleanup.push(newDataL(guest)));
method('CMessageData::SetBodyTextL(CRichText const*)', (data, body) => void (contents.of(data).body = body));
method('CMessageData::BodyText() const', (data) => contents.of(data).body);
method('CMessageData::ClearAddresses()', (data) => void (contents.of(data).recipients = []));
method('CMessageData::AppendToAddressL(TDesC16 const&, TDesC16 const&)', (data, number, name) => {
  contents.of(data).recipients.push({ number: number.text, name: name.text });
});

method('TSendingCapabilities::TSendingCapabilities()', (needs) => {
  needs.value = { bodySize: 0, messageSize: 0, flags: 0 };
});
method('TSendingCapabilities::TSendingCapabilities(int, int, int)', (needs, bodySize, messageSize, flags) => {
  needs.value = { bodySize, messageSize, flags };
});

func('CSendUi::NewL()', (guest) => guest.createL(SendUi));
func('CSendUi::NewLC()', (guest) => guest.cleanup.push(guest.createL(SendUi)));
method('CSendUi::~CSendUi()', () => {});
method(
  'CSendUi::ValidateServiceL(TUid, TSendingCapabilities)',
  (_ui, uid, needs) => uid === Mtm.sms && smsMeets(needs),
);
method('CSendUi::ServiceCapabilitiesL(TUid, TSendingCapabilities&)', (_ui, uid, abilities) => {
  if (uid !== Mtm.sms) return KErrNotFound;
  abilities.value = SMS_ABILITIES;
  return KErrNone;
});

method(
  'CSendUi::AddSendMenuItemL(CEikMenuPane&, int, int, TSendingCapabilities)',
  function* (_ui, pane, index, command, needs) {
    if (smsMeets(needs)) yield* pane.insertL([{ command, cascade: 0, flags: 0, text: 'Send', extraText: '' }], index);
  },
);

method('CSendUi::CreateAndSendMessageL(TUid, CMessageData const*, TUid, int)', (ui, service, data) => {
  if (service !== Mtm.sms) throw new Leave(KErrNotFound);
  edit(ui.guest, data);
});

const QUERY = 'CMessageData const*, TSendingCapabilities, CArrayFix<TUid>*';

method(`CSendUi::ShowSendQueryL(${QUERY}, TDesC16 const&) -> TUid`, (ui, _data, needs, dimmed, title) =>
  askL(ui, needs, dimmed, title.text),
);
method(
  `CSendUi::ShowQueryAndSendL(${QUERY}, TUid, int, TDesC16 const&)`,
  function* (ui, data, needs, dimmed, _bioType, _isEmbedded, title) {
    if ((yield* askL(ui, needs, dimmed, title.text)) !== NO_SERVICE) edit(ui.guest, data);
  },
);

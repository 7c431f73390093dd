// CSendUi. The only service is the text message, so nothing with attachments can be sent.
import { CBase, declareExports, type Task } from '../../abi/index.js';
import { KErrNone, KErrNotFound, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { Mtm } from '../../services/messages/entry.js';
import { showMessageEditor } from '../../ui/message-editor.js';
import { MenuPane } from '../eikcoctl/application/menu-pane.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { MessageData } from './message-data.js';
import { type Needs, offerSmsL, SMS_ABILITIES, smsMeets, TSendingCapabilities } from './services.js';

const KNullUid = 0;
const KSenduiTechnologySmsUid = 0x1000_8a30;
const ESendMenu = 0;

/** By `TSendUiMenuType`. */
const WORDINGS = [
  { command: 'Send', service: 'Via text message' },
  { command: 'Create message', service: 'Text message' },
];

class SendUi extends CBase.extend('CSendUi') {}

interface Query {
  readonly type: number;
  readonly data: MessageData | null;
  readonly needs: Needs;
  readonly dimmed: FixedArray | null;
  readonly title: string;
}

function wordingOf(type: number): (typeof WORDINGS)[number] {
  return WORDINGS[type] ?? WORDINGS[ESendMenu];
}

function* addItemL(type: number, pane: MenuPane, index: number, command: number, needs: Needs): Task {
  const item = { command, cascade: 0, flags: 0, text: wordingOf(type).command, extraText: '' };
  if (smsMeets(needs)) yield* pane.insertL([item], index);
}

/** Gives the service that the user chose. */
function* askL(ui: SendUi, { type, data, needs, dimmed, title }: Query): Task<number> {
  if (!smsMeets(needs) || data?.hasAttachments || dimmed?.words.includes(Mtm.sms)) return KNullUid;
  const { command, service } = wordingOf(type);
  return (yield* offerSmsL(ui, title || `${command}:`, service)) ? Mtm.sms : KNullUid;
}

function editL({ guest }: SendUi, data: MessageData | null, bioType: number): void {
  if (data?.hasAttachments || bioType !== KNullUid) throw new Leave(KErrNotSupported);
  showMessageEditor(guest.kernel, data?.draft ?? { text: '' });
}

function* askAndEditL(ui: SendUi, query: Query, bioType: number): Task {
  if (bioType === KNullUid && (yield* askL(ui, query)) !== KNullUid) editL(ui, query.data, bioType);
}

const { method, func, declarations } = declareExports({
  CSendUi: SendUi,
  CMessageData: MessageData,
  CEikMenuPane: MenuPane,
  TSendingCapabilities,
  'CArrayFix<TUid>': FixedArray,
});
export const sendUiExports = declarations;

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
method('CSendUi::TechnologyType(TUid) const -> TUid', (_ui, uid) =>
  uid === Mtm.sms ? KSenduiTechnologySmsUid : KNullUid,
);
method('CSendUi::CanSendBioMessage(TUid) const', () => false);

method('CSendUi::CreateAndSendMessageL(TUid, CMessageData const*, TUid, int)', (ui, service, data, bioType) => {
  if (service !== Mtm.sms) throw new Leave(KErrNotFound);
  editL(ui, data, bioType);
});

const TYPE = 'CSendUi::TSendUiMenuType';
const ITEM = 'CEikMenuPane&, int, int, TSendingCapabilities';
const QUERY = 'CMessageData const*, TSendingCapabilities, CArrayFix<TUid>*';

method(`CSendUi::AddSendMenuItemL(${ITEM})`, (_ui, pane, index, command, needs) =>
  addItemL(ESendMenu, pane, index, command, needs),
);
method(`CSendUi::AddTypedMenuItemL(${TYPE}, ${ITEM})`, (_ui, type, pane, index, command, needs) =>
  addItemL(type, pane, index, command, needs),
);

method(`CSendUi::ShowSendQueryL(${QUERY}, TDesC16 const&) -> TUid`, (ui, data, needs, dimmed, title) =>
  askL(ui, { type: ESendMenu, data, needs, dimmed, title: title.text }),
);
method(`CSendUi::ShowTypedQueryL(${TYPE}, ${QUERY}, TDesC16 const&) -> TUid`, (ui, type, data, needs, dimmed, title) =>
  askL(ui, { type, data, needs, dimmed, title: title.text }),
);
method(
  `CSendUi::ShowQueryAndSendL(${QUERY}, TUid, int, TDesC16 const&)`,
  (ui, data, needs, dimmed, bioType, _isEmbedded, title) =>
    askAndEditL(ui, { type: ESendMenu, data, needs, dimmed, title: title.text }, bioType),
);
method(
  `CSendUi::ShowTypedQueryAndSendL(${TYPE}, ${QUERY}, TUid, int, TDesC16 const&)`,
  (ui, type, data, needs, dimmed, bioType, _isEmbedded, title) =>
    askAndEditL(ui, { type, data, needs, dimmed, title: title.text }, bioType),
);

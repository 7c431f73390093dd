// CSendAppUi: the "Send" item of a menu and its cascade. As with CSendUi, the only service is the text message.
import { CBase, declareExports, type Guest, HostState, type Task } from '../../../abi/index.js';
import { KErrNotFound, KErrNotSupported } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { Mtm } from '../../../services/messages/entry.js';
import { showMessageEditor } from '../../../ui/message-editor.js';
import { TextSource } from '../../bafl/descriptor-arrays.js';
import { R_SENDUI_MENU } from '../../cone/system-resources/menus.js';
import { MenuPane } from '../../eikcoctl/application/menu-pane.js';
import { PlainText } from '../../etext/plain-text.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { bodyOf } from '../../msgs/store.js';
import { type Needs, offerSmsL, SMS_ABILITIES, smsMeets, TSendingCapabilities } from '../services.js';

const KNullUid = 0;
const SERVICE_TEXT = 'Via text message';

/** `command` is that of the "Send" item; the cascade's are counted on from it. */
const menus = new HostState<{ readonly command: number; needs?: Needs }>('CSendAppUi');

class SendAppUi extends CBase.extend('CSendAppUi') {
  get smsCommand(): number {
    return menus.of(this).command + 1;
  }

  serviceFor(command: number): number {
    return command === this.smsCommand ? Mtm.sms : KNullUid;
  }
}

/** Body, attachments, kind of smart message, numbers, and the names to show for them. */
type Parts = readonly [PlainText | null, TextSource | null, number, TextSource | null, TextSource | null];

function newUiL(guest: Guest, command: number): SendAppUi {
  const ui = guest.createL(SendAppUi);
  menus.set(ui, { command });
  return ui;
}

function offersSms(needs: Needs | undefined, dimmed: FixedArray | null): boolean {
  return (!needs || smsMeets(needs)) && !dimmed?.words.includes(Mtm.sms);
}

function* fitsSms([, attachments, bioType]: Parts): Task<boolean> {
  return bioType === KNullUid && (!attachments || (yield* attachments.count()) === 0);
}

function* editL({ guest }: SendAppUi, service: number, parts: Parts): Task {
  if (service !== Mtm.sms) throw new Leave(KErrNotFound);
  if (!(yield* fitsSms(parts))) throw new Leave(KErrNotSupported);
  const [body, , , numbers, aliases] = parts;
  const names = aliases ? yield* aliases.texts() : [];
  const recipients = (numbers ? yield* numbers.texts() : []).map((number, at) => ({ number, name: names[at] ?? '' }));
  showMessageEditor(guest.kernel, { text: body ? bodyOf(body) : '', recipients });
}

const { method, func, declarations } = declareExports({
  CSendAppUi: SendAppUi,
  CEikMenuPane: MenuPane,
  CRichText: PlainText,
  MDesC16Array: TextSource,
  TSendingCapabilities,
  'CArrayFix<TUid>': FixedArray,
});
export const sendAppUiExports = declarations;

func('CSendAppUi::NewL(int, CEikHotKeyTable*)', (command, _keys, guest) => newUiL(guest, command));
func('CSendAppUi::NewLC(int, CEikHotKeyTable*)', (command, _keys, guest) => guest.cleanup.push(newUiL(guest, command)));
method('CSendAppUi::~CSendAppUi()', () => {});

method('CSendAppUi::DisplaySendMenuItemL(CEikMenuPane&, int, TSendingCapabilities)', function* (ui, pane, at, needs) {
  const { command } = Object.assign(menus.of(ui), { needs });
  const item = { command, cascade: R_SENDUI_MENU, flags: 0, text: 'Send', extraText: '' };
  if (smsMeets(needs)) yield* pane.insertL([item], at);
});
method('CSendAppUi::DisplaySendCascadeMenuL(CEikMenuPane&, CArrayFix<TUid>*)', function* (ui, pane, dimmed) {
  const item = { command: ui.smsCommand, cascade: 0, flags: 0, text: SERVICE_TEXT, extraText: '' };
  if (offersSms(menus.of(ui).needs, dimmed)) yield* pane.insertL([item]);
});

method(
  'CSendAppUi::CommandIsValidL(int, TSendingCapabilities, CArrayFix<TUid>*)',
  (ui, command, needs, dimmed) => command === ui.smsCommand && offersSms(needs, dimmed),
);
method('CSendAppUi::MtmForCommand(int) -> TUid', (ui, command) => ui.serviceFor(command));
method('CSendAppUi::CanAddMtmL(TUid, TSendingCapabilities)', (_ui, uid, needs) => uid === Mtm.sms && smsMeets(needs));
method('CSendAppUi::CanSendBioMessage(TUid)', () => false);
method('CSendAppUi::MtmCapabilitiesL(TUid) -> TSendingCapabilities', (_ui, uid) => {
  if (uid !== Mtm.sms) throw new Leave(KErrNotFound);
  return SMS_ABILITIES;
});

const PARTS = 'CRichText const*, MDesC16Array*, TUid, MDesC16Array*, MDesC16Array*';

method(`CSendAppUi::CreateAndSendMessageL(TUid, ${PARTS}, int)`, (ui, service, body, files, bioType, numbers, names) =>
  editL(ui, service, [body, files, bioType, numbers, names]),
);
method(`CSendAppUi::CreateAndSendMessageL(int, ${PARTS}, int)`, (ui, command, body, files, bioType, numbers, names) =>
  editL(ui, ui.serviceFor(command), [body, files, bioType, numbers, names]),
);
method(
  `CSendAppUi::CreateAndSendMessagePopupQueryL(TDesC16 const&, TSendingCapabilities, ${PARTS}, CArrayFix<TUid>*, int)`,
  function* (ui, title, needs, body, files, bioType, numbers, names, dimmed) {
    const parts: Parts = [body, files, bioType, numbers, names];
    const isOffered = offersSms(needs, dimmed) && (yield* fitsSms(parts));
    if (isOffered && (yield* offerSmsL(ui, title.text, SERVICE_TEXT))) yield* editL(ui, Mtm.sms, parts);
  },
);

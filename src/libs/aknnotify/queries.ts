// The global confirmation, message and list queries, and the global progress dialog.
import { CBase, declareExports, type Guest, HostState } from '../../abi/index.js';
import { KErrCancel, KErrInUse } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { displayOf } from '../../services/display/instance.js';
import { LIST_STYLES } from '../../ui/lists/list-styles.js';
import { ListView, textItems } from '../../ui/lists/list-view.js';
import { Key } from '../../ui/keys.js';
import { type Look, lookOf } from '../../ui/look.js';
import { Heading, Message, ProgressBar, Prompt } from '../../ui/popups/parts.js';
import { Popup, type PopupKind } from '../../ui/popups/popup.js';
import type { PopupPart } from '../../ui/widget.js';
import { animationIcon } from '../avkon/dialogs/pictures.js';
import { playTone } from '../avkon/dialogs/tones.js';
import { TextSource } from '../bafl/descriptor-arrays.js';
import { softkeysResource } from '../cone/system-resources/softkeys.js';
import { Softkey } from '../eikcore/commands.js';
import { Notice, type NoticeOptions } from './notice.js';

const states = new HostState<{ heading: string; notice?: Notice; list?: ListView; bar?: ProgressBar }>('global query');

class Query extends CBase {
  get state(): ReturnType<typeof states.of> {
    return states.of(this);
  }

  get look(): Look {
    return lookOf(displayOf(this.guest.kernel));
  }

  /** It shows one thing at a time. */
  showL(kind: PopupKind, parts: PopupPart[], options: NoticeOptions): void {
    if (this.state.notice?.isOpen) throw new Leave(KErrInUse);
    this.state.notice = new Notice(this.guest, new Popup(this.look, kind, parts), options);
  }

  moveSelection(key: number): void {
    this.state.list?.handleKey(key);
    this.state.notice?.refresh();
  }
}

const CANCELLERS = {
  CAknGlobalConfirmationQuery: 'CancelConfirmationQuery',
  CAknGlobalMsgQuery: 'CancelMsgQuery',
  CAknGlobalListQuery: 'CancelListQuery',
  CAknGlobalProgressDialog: 'CancelProgressDialog',
} as const;

const { method, func, inert, declarations } = declareExports({
  CAknGlobalConfirmationQuery: Query,
  CAknGlobalMsgQuery: Query,
  CAknGlobalListQuery: Query,
  CAknGlobalProgressDialog: Query,
  MDesC16Array: TextSource,
});
export const queryExports = declarations;

for (const name of Object.keys(CANCELLERS) as (keyof typeof CANCELLERS)[]) {
  const view = Query.extend(name);
  const createL = (guest: Guest): Query => {
    const query = guest.createL(view);
    states.set(query, { heading: '' });
    return query;
  };
  const cancel = ({ state }: Query): void => state.notice?.close();
  func(`${name}::NewL()`, createL);
  func(`${name}::NewLC()`, (guest: Guest) => guest.cleanup.push(createL(guest)));
  method(`${name}::~${name}()`, cancel);
  method(`${name}::${CANCELLERS[name]}()`, cancel);
  inert(`${name}::SetSecondaryDisplayData(CAknSDData*)`);
}

method(
  'CAknGlobalConfirmationQuery::ShowConfirmationQueryL(TRequestStatus&, TDesC16 const&, int, int, TDesC16 const&, int, int, CAknQueryDialog::TTone, int)',
  (query, status, { text }, softkeys, animation, _file, _image, _mask, tone) => {
    const prompt = Object.assign(new Prompt(query.look), { text, icon: animationIcon(animation) ?? 'question' });
    query.showL('query', [prompt], { status, softkeys: softkeys || softkeysResource('YES_NO') });
    playTone(query.guest, tone);
  },
);

method(
  'CAknGlobalMsgQuery::ShowMsgQueryL(TRequestStatus&, TDesC16 const&, int, TDesC16 const&, TDesC16 const&, int, int, CAknQueryDialog::TTone)',
  (query, status, { text }, softkeys, heading, _file, _image, _mask, tone) => {
    const message = Object.assign(new Message(query.look), { text });
    query.showL('query', [Object.assign(new Heading(query.look), { text: heading.text }), message], {
      status,
      softkeys: softkeys || softkeysResource('OK_CANCEL'),
      onKey: (code) => message.handleKey(code),
    });
    playTone(query.guest, tone);
  },
);

method('CAknGlobalListQuery::SetHeadingL(TDesC16 const&)', ({ state }, { text }) => void (state.heading = text));
method(
  'CAknGlobalListQuery::ShowListQueryL(MDesC16Array const*, TRequestStatus&, int)',
  function* (query, items, status, index) {
    const { look, state } = query;
    const list = new ListView(look, LIST_STYLES.popupSingle, textItems(items ? yield* items.texts() : []));
    Object.assign(list, { focused: true }).scroller.current = index;
    query.showL('query', [Object.assign(new Heading(look), { text: state.heading }), list], {
      status,
      softkeys: softkeysResource('OK_CANCEL'),
      onKey: (code) => list.handleKey(code),
      resultOf: (command) => (command === Softkey.Cancel ? KErrCancel : list.scroller.current),
    });
    state.list = list;
  },
);
method('CAknGlobalListQuery::MoveSelectionUp()', (query) => query.moveSelection(Key.Up));
method('CAknGlobalListQuery::MoveSelectionDown()', (query) => query.moveSelection(Key.Down));
method('CAknGlobalListQuery::SelectItem()', ({ state }) => state.notice?.close(state.list?.scroller.current));

method(
  'CAknGlobalProgressDialog::ShowProgressDialogL(TRequestStatus&, TDesC16 const&, int, int, CAknNoteDialog::TTone)',
  (query, status, { text }, softkeys, finalValue, tone) => {
    const bar = Object.assign(new ProgressBar(query.look), finalValue > 0 && { finalValue });
    const parts = [Object.assign(new Prompt(query.look), { text }), bar];
    query.showL('note', parts, { status, softkeys: softkeys || softkeysResource('CANCEL') });
    query.state.bar = bar;
    playTone(query.guest, tone);
  },
);
method('CAknGlobalProgressDialog::UpdateProgressDialog(int, int)', ({ state: { bar, notice } }, value, finalValue) => {
  if (bar) Object.assign(bar, { value }, finalValue > 0 && { finalValue });
  notice?.refresh();
});
method('CAknGlobalProgressDialog::ProcessFinished()', ({ state }) => state.notice?.close(Softkey.Done));

// The pictures of a skin that we do not have.
inert('CAknGlobalConfirmationQuery::SetImageSkinId(TAknsItemID&)');
inert('CAknGlobalMsgQuery::SetImageSkinId(TAknsItemID&)');
inert('CAknGlobalProgressDialog::SetImageSkinIds(TAknsItemID&, TAknsItemID&)');

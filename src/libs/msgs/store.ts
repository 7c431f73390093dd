// CMsvStore: what is stored with an entry. Changes count once they are committed.
import { CBase, declareExports, HostState } from '../../abi/index.js';
import { KErrAccessDenied, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Contents } from '../../services/messages/entry.js';
import { messageStoreOf } from '../../services/messages/message-store.js';
import { PARAGRAPH_END } from '../../ui/editors/text-editor.js';
import { errorOf } from '../efsrv/failures.js';
import { PlainText } from '../etext/plain-text.js';
import { checkWriteL } from './access.js';
import { EntryContext } from './context.js';

export function bodyOf({ text }: Pick<PlainText, 'text'>): string {
  return text.replaceAll(PARAGRAPH_END, '\n');
}

export function setBody(text: PlainText, body: string): void {
  text.replace(0, text.text.length, body.replaceAll('\n', PARAGRAPH_END));
}

const states = new HostState<{ id: number; isWritable: boolean; contents: Contents }>('CMsvStore');

export class EntryStore extends CBase.extend('CMsvStore') {
  get contents(): Contents {
    return states.of(this).contents;
  }

  changeL(changes: Contents): void {
    const state = states.of(this);
    if (!state.isWritable) throw new Leave(KErrAccessDenied);
    state.contents = { ...state.contents, ...changes };
  }

  commitL(): void {
    this.changeL({});
    messageStoreOf(this.guest.kernel).store(states.of(this).id, this.contents);
  }

  revert(): void {
    const state = states.of(this);
    state.contents = messageStoreOf(this.guest.kernel).contentsOf(state.id) ?? {};
  }
}

const hasStore = ({ state }: EntryContext): boolean => state.connection.store.contentsOf(state.id) !== undefined;

function openL(context: EntryContext, isWritable: boolean): EntryStore {
  const { guest, entry } = context;
  if (isWritable) checkWriteL(guest, entry.parent);
  else if (!hasStore(context)) throw new Leave(KErrNotFound);
  const store = guest.createL(EntryStore);
  states.set(store, { id: entry.id, isWritable, contents: {} });
  store.revert();
  return store;
}

const { method, declarations } = declareExports({
  CMsvEntry: EntryContext,
  CMsvStore: EntryStore,
  CRichText: PlainText,
});
export const storeExports = declarations;

method('CMsvEntry::HasStoreL() const', hasStore);
method('CMsvEntry::ReadStoreL()', (context) => openL(context, false));
method('CMsvEntry::EditStoreL()', (context) => openL(context, true));

method('CMsvStore::~CMsvStore()', () => {});
method('CMsvStore::CommitL()', (store) => store.commitL());
method('CMsvStore::Commit()', (store) => errorOf(() => store.commitL()));
method('CMsvStore::Revert()', (store) => store.revert());
method('CMsvStore::RevertL()', (store) => store.revert());
method('CMsvStore::HasBodyTextL() const', ({ contents }) => contents.body !== undefined);
method('CMsvStore::DeleteBodyTextL()', (store) => store.changeL({ body: undefined }));
method('CMsvStore::StoreBodyTextL(CRichText const&)', (store, text) => store.changeL({ body: bodyOf(text) }));
method('CMsvStore::RestoreBodyTextL(CRichText&)', ({ contents }, text) => {
  if (contents.body === undefined) throw new Leave(KErrNotFound);
  setBody(text, contents.body);
});

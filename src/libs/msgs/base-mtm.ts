// CBaseMtm: what the clients of every type of message share. The only type here is SMS.
import { CBase, declareExports, pointerTo, type Task } from '../../abi/index.js';
import { KErrNotSupported } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { Mtm } from '../../services/messages/entry.js';
import { RichText } from '../etext/formatted-text.js';
import { EntryContext, newContextL } from './context.js';
import { setBody } from './store.js';
import { MessageSession } from './session.js';

const EMtclNoContext = 3;

export class BaseMtm extends CBase.extend('CBaseMtm', {
  contextOrNull: ['iMsvEntry', pointerTo(() => EntryContext)],
  body: ['iRichTextBody', pointerTo(() => RichText)],
  session: ['iSession', pointerTo(() => MessageSession)],
}) {
  get context(): EntryContext {
    if (!this.contextOrNull) throw new Panic('MTCL', EMtclNoContext, 'the message client has no current entry');
    return this.contextOrNull;
  }

  *switchToL(id: number): Task {
    if (this.contextOrNull) this.contextOrNull.state.switchTo(id);
    else this.contextOrNull = newContextL(this.session!, id);
    yield* this.contextSwitched();
  }

  *contextSwitched(): Task {
    setBody(this.body!, '');
    yield* this.callVirtual('ContextEntrySwitched');
  }
}

const { method, declarations } = declareExports({ CBaseMtm: BaseMtm, CMsvEntry: EntryContext });
export const baseMtmExports = declarations;

method('CBaseMtm::~CBaseMtm()', function* (mtm, guest) {
  for (const part of [mtm.contextOrNull, mtm.body]) yield* guest.delete(part);
});

method('CBaseMtm::Type() const -> TUid', () => Mtm.sms);
method('CBaseMtm::Session()', ({ session }) => session);
method('CBaseMtm::Entry() const', ({ context }) => context);
method('CBaseMtm::HasContext() const', ({ contextOrNull }) => contextOrNull !== null);
method('CBaseMtm::Body()', ({ body }) => body);
method('CBaseMtm::Body() const', ({ body }) => body);
method('CBaseMtm::SwitchCurrentEntryL(long)', (mtm, id) => mtm.switchToL(id));
method('CBaseMtm::SetCurrentEntryL(CMsvEntry*)', function* (mtm, context, guest) {
  if (context?.address !== mtm.contextOrNull?.address) yield* guest.delete(mtm.contextOrNull);
  mtm.contextOrNull = context;
  yield* mtm.contextSwitched();
});

function unsupported(): never {
  throw new Leave(KErrNotSupported);
}

// A short message has no subject.
method('CBaseMtm::SetSubjectL(TDesC16 const&)', unsupported);
method('CBaseMtm::SubjectL() const -> TPtrC16', unsupported);

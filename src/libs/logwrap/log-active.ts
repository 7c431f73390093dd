// CLogActive and CLogBase: an active object that does one thing for its client, then completes the client's request.
import {
  completed,
  declareExports,
  type Descriptor,
  HostState,
  int32,
  type RequestStatus,
  type Task,
  trap,
} from '../../abi/index.js';
import { KErrCancel, KErrNone, KErrNotFound, KErrNotSupported } from '../../kernel/errors.js';
import type { Request } from '../../kernel/request.js';
import { phraseWithId } from '../../services/log/log-event.js';
import { Active } from '../euser/active/active.js';

interface Operation {
  readonly report: Request;
  readonly work?: () => Task | void;
}

const operationOf = new HostState<Operation>('log request');

export class LogActive extends Active.extend('CLogActive') {
  construct(priority: number): void {
    this.priority = priority;
    this.add();
  }

  /** As on a phone, the request completes only when the client's scheduler runs. Cancelling it first skips the work. */
  start(status: RequestStatus, work: () => Task | void): void {
    this.completeSelf();
    operationOf.set(this, { report: status.begin(), work });
  }

  /** What our own classes' `DoRunL` does. */
  doWork(): Task {
    return completed(operationOf.of(this).work?.());
  }

  *complete(code: number): Task {
    const operation = operationOf.find(this);
    if (!operation) return;
    operationOf.delete(this);
    const result = this.guest.temporary(int32, code);
    yield* this.callVirtual('DoComplete', result);
    operation.report.complete(result.value);
  }
}

export class LogBase extends LogActive.extend('CLogBase') {}

const { method, inert, declarations } = declareExports({ CLogActive: LogActive, CLogBase: LogBase });
export const logActiveExports = declarations;

method('CLogActive::CLogActive(int)', (active, priority) => active.construct(priority));
method('CLogActive::~CLogActive()', (active) => active.cancel());
method(
  'CLogActive::Queue(TRequestStatus&)',
  (active, status) => void operationOf.set(active, { report: status.begin() }),
);
method('CLogActive::Complete(int)', (active, code) => active.complete(code));
method('CLogActive::DoCancel()', (active) => active.complete(KErrCancel));
method('CLogActive::DoComplete(int&)', () => {});

method('CLogActive::RunL()', function* (active, guest) {
  const { value } = active.status;
  const code = value < 0 ? value : yield* trap(guest, () => active.callVirtual('DoRunL'));
  if (!active.isActive) yield* active.complete(code);
});

/** The base class stands for a phone with no log engine. */
function refuse(_base: LogBase, _event: unknown, status: RequestStatus): void {
  status.begin().complete(KErrNotSupported);
}

method('CLogBase::CLogBase(int)', (base, priority) => base.construct(priority));
method('CLogBase::~CLogBase()', (base) => base.cancel());
method('CLogBase::GetEvent(CLogEvent&, TRequestStatus&)', refuse);
method('CLogBase::AddEvent(CLogEvent&, TRequestStatus&)', refuse);
method('CLogBase::ChangeEvent(CLogEvent const&, TRequestStatus&)', refuse);
method('CLogBase::DeleteEvent(long, TRequestStatus&)', refuse);
// The phrases are built in, so there is no resource file to load.
inert('CLogBase::LoadResourcesL(RFs&)');

method('CLogBase::GetString(TDes16&, int) const', (_base, text, id) => getPhrase(text, id));

export function getPhrase(text: Descriptor, resourceId: number): number {
  const phrase = phraseWithId(resourceId, text.guest.abi === 'eka1');
  text.setText(phrase ?? '');
  return phrase === undefined ? KErrNotFound : KErrNone;
}

// CCalDataExchange: entries to and from vCalendar. Importing makes entries, and does not store them.
import { declareExports, GuestObject, type Task } from '../../abi/index.js';
import { InputError } from '../../formats/input-error.js';
import { readEntries } from '../../formats/vcalendar/read-entries.js';
import { writeEntries } from '../../formats/vcalendar/write-entries.js';
import { KErrCorrupt, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { ReadStream, WriteStream } from '../estor/streams.js';
import { objectsIn } from '../euser/collections/owned-arrays.js';
import { appendEntriesL, Entry } from './entry.js';
import { ALL_DONE, Dependant, Session } from './session.js';
import { homeOf } from './time.js';

const KUidVCalendar = 0x1020db7b;
const KCalDataExchangeDefaultShiftJIS = 1;

class Exchange extends Dependant.extend('CCalDataExchange') {}
class Observer extends GuestObject.extend('MCalDataExchangeCallBack') {}

const { method, func, declarations } = declareExports({
  CCalDataExchange: Exchange,
  CCalSession: Session,
  MCalDataExchangeCallBack: Observer,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
});
export const exchangeExports = declarations;

function requireVCalendarL(format: number): void {
  if (format !== KUidVCalendar) throw new Leave(KErrNotSupported);
}

function* importL(format: number, stream: ReadStream, list: GuestObject, flags = 0): Task {
  requireVCalendarL(format);
  const bytes = yield* stream.readAllL();
  const codePage = flags & KCalDataExchangeDefaultShiftJIS ? 'shift_jis' : undefined;
  try {
    appendEntriesL(list, readEntries(bytes, homeOf(list.guest), codePage));
  } catch (error) {
    throw error instanceof InputError ? new Leave(KErrCorrupt) : error;
  }
}

function* exportL(format: number, stream: WriteStream, list: GuestObject): Task {
  requireVCalendarL(format);
  yield* stream.writeL(writeEntries(objectsIn(list, Entry).map(({ entry }) => entry)));
}

function laterL(exchange: Exchange, format: number, observer: Observer, work: Task): void {
  requireVCalendarL(format);
  exchange.laterL(function* () {
    yield* work;
    yield* observer.callVirtual('Progress', ALL_DONE);
    yield* observer.callVirtual('Completed');
  });
}

func('CCalDataExchange::NewL(CCalSession&)', (session, guest) => guest.createL(Exchange).attach(session));
method('CCalDataExchange::~CCalDataExchange()', (exchange) => exchange.detach());
method('CCalDataExchange::ImportL(TUid, RReadStream&, RPointerArray<CCalEntry>&)', (_exchange, format, stream, list) =>
  importL(format, stream, list),
);
method(
  'CCalDataExchange::ImportL(TUid, RReadStream&, RPointerArray<CCalEntry>&, int)',
  (_exchange, format, stream, list, flags) => importL(format, stream, list, flags),
);
method('CCalDataExchange::ExportL(TUid, RWriteStream&, RPointerArray<CCalEntry>&)', (_exchange, format, stream, list) =>
  exportL(format, stream, list),
);
method(
  'CCalDataExchange::ImportAsyncL(TUid, RReadStream&, RPointerArray<CCalEntry>&, MCalDataExchangeCallBack&, int)',
  (exchange, format, stream, list, observer, flags) =>
    laterL(exchange, format, observer, importL(format, stream, list, flags)),
);
method(
  'CCalDataExchange::ExportAsyncL(TUid, RWriteStream&, RPointerArray<CCalEntry>&, MCalDataExchangeCallBack&)',
  (exchange, format, stream, list, observer) => laterL(exchange, format, observer, exportL(format, stream, list)),
);

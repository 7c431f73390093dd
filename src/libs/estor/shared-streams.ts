// TStreamExchange and RShareBuf: several streams over one buffer, each with marks of its own.
import {
  declareExports,
  type Descriptor,
  type Guest,
  GuestObject,
  int32,
  pointerTo,
  Ref,
  type RequestStatus,
  type Task,
} from '../../abi/index.js';
import { KErrNotReady } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { ERead, EStreamBeginning, EStreamEnd, EStreamMark, EWrite } from '../../services/stores/stream-buffer.js';
import { StreamBuf } from './stream-buf.js';
import { ReadStream, WriteStream } from './streams.js';

const NO_POSITION = -1;

/** A mark always holds its own position, and the shared buffer is moved to it for each use. */
type Mark = Ref<number>;

export class Exchange extends GuestObject.extend('TStreamExchange', { buf: ['iHost', pointerTo(() => StreamBuf)] }) {
  get bufL(): StreamBuf {
    if (!this.buf) throw new Leave(KErrNotReady);
    return this.buf;
  }

  /** Calls one of the buffer's virtuals at the mark, which then follows what it did. */
  *atL(mark: Mark, side: number, member: string, ...values: (number | GuestObject)[]): Task<number> {
    const buf = this.bufL;
    if (mark.value < 0) throw new Leave(KErrNotReady);
    yield* buf.callVirtual('DoSeekL', side, EStreamBeginning, mark.value);
    const result = yield* buf.callVirtual(member, ...values);
    mark.value = yield* buf.callVirtual('DoSeekL', side, EStreamMark, 0);
    return result;
  }

  *seekL(mark: Mark, location: number, offset: number): Task<number> {
    if (location === EStreamMark && mark.value < 0) throw new Leave(KErrNotReady);
    const [from, distance] = location === EStreamMark ? [EStreamBeginning, mark.value + offset] : [location, offset];
    return (mark.value = yield* this.bufL.callVirtual('DoSeekL', 0, from, distance));
  }
}

class ShareBuf extends StreamBuf.extend('RShareBuf', {
  exchange: ['iHost', pointerTo(() => Exchange)],
  readPlace: ['iRMark', GuestObject],
  writePlace: ['iWMark', GuestObject],
}) {
  get exchangeL(): Exchange {
    if (!this.exchange) throw new Leave(KErrNotReady);
    return this.exchange;
  }

  mark(side: number): Mark {
    return new Ref(this.guest, (side === ERead ? this.readPlace : this.writePlace).address, int32);
  }

  open(exchange: Exchange | null, position: number, sides: number): this {
    this.guest.runtime.classes.installVtables(ShareBuf.className, this.address);
    this.forget();
    this.exchange = exchange;
    for (const side of [ERead, EWrite]) this.mark(side).value = sides & side ? position : NO_POSITION;
    return this;
  }
}

class ShareReadStream extends ReadStream.extend('RShareReadStream', { own: ['iSource', ShareBuf] }) {}
class ShareWriteStream extends WriteStream.extend('RShareWriteStream', { own: ['iSink', ShareBuf] }) {}

const { method, declarations } = declareExports({
  TStreamExchange: Exchange,
  TStreamMark: int32,
  RShareBuf: ShareBuf,
  RShareReadStream: ShareReadStream,
  RShareWriteStream: ShareWriteStream,
});
export const sharedStreamExports = declarations;

/** The overloads differ only in words that are passed on, so they are declared from a list. */
const declare = method as (signature: string, run: (...values: never[]) => unknown) => void;

for (const [side, member] of [
  [ERead, 'DoReadL(void*, int)'],
  [ERead, 'DoReadL(TDes8&, int, TRequestStatus&)'],
  [ERead, 'DoReadL(MStreamInput&, TStreamTransfer)'],
  [EWrite, 'DoWriteL(void const*, int)'],
  [EWrite, 'DoWriteL(TDesC8 const&, int, TRequestStatus&)'],
  [EWrite, 'DoWriteL(MStreamOutput&, TStreamTransfer)'],
] as const) {
  type Passed = (number | GuestObject)[];
  declare(`RShareBuf::${member}`, (buf: ShareBuf, ...values: Passed) =>
    buf.exchangeL.atL(buf.mark(side), side, member, ...values.slice(0, -1)),
  );
  declare(`TStreamExchange::${member.slice(0, -1)}, TStreamMark&)`, (exchange: Exchange, ...values: Passed) =>
    exchange.atL(values.at(-2) as Mark, side, member, ...values.slice(0, -2)),
  );
}

method(
  'TStreamMark::ReadL(TStreamExchange&, TDes8&, TRequestStatus&)',
  (mark: Mark, exchange: Exchange, data: Descriptor, status: RequestStatus) =>
    exchange.atL(mark, ERead, 'DoReadL(TDes8&, int, TRequestStatus&)', data, data.maxLength, status),
);
method(
  'TStreamMark::WriteL(TStreamExchange&, TDesC8 const&, TRequestStatus&)',
  (mark: Mark, exchange: Exchange, data: Descriptor, status: RequestStatus) =>
    exchange.atL(mark, EWrite, 'DoWriteL(TDesC8 const&, int, TRequestStatus&)', data, data.length, status),
);

method('TStreamExchange::Host()', ({ buf }: Exchange) => buf);
method('TStreamExchange::HostL()', ({ bufL }: Exchange) => bufL);
method('TStreamExchange::SizeL() const', ({ bufL }: Exchange) => bufL.callVirtual('DoSeekL', 0, EStreamEnd, 0));
method(
  'TStreamExchange::DoSeekL(TStreamMark&, TStreamLocation, int)',
  (exchange: Exchange, mark: Mark, location: number, offset: number) => exchange.seekL(mark, location, offset),
);

// The exchange never takes a mark's position into its own keeping, so it has none to give back.
method('TStreamExchange::RefersTo(TStreamMark const&)', () => false);
method('TStreamExchange::Drop(TStreamMark const&)', () => {});
method('TStreamExchange::GetL(TStreamMark&)', () => {});

method('TStreamExchange::Release()', function* (exchange: Exchange) {
  if (exchange.buf) yield* exchange.buf.release();
  exchange.buf = null;
});

method('RShareBuf::RShareBuf()', (buf: ShareBuf) => buf.open(null, 0, 0));
method('RShareBuf::DoRelease()', (buf: ShareBuf) => void (buf.exchange = null));
method(
  'RShareBuf::Open(TStreamExchange&, TStreamPos, int)',
  (buf: ShareBuf, exchange: Exchange, position: number, sides: number) => buf.open(exchange, position, sides),
);

method(
  'RShareBuf::DoSeekL(int, TStreamLocation, int)',
  function* (buf: ShareBuf, sides: number, location: number, offset: number, guest: Guest) {
    const marks = [ERead, EWrite].filter((side) => sides & side).map((side) => buf.mark(side));
    if (marks.some(({ value }) => value < 0)) throw new Leave(KErrNotReady);
    const position = yield* buf.exchangeL.seekL(marks[0] ?? guest.temporary(int32, NO_POSITION), location, offset);
    for (const mark of marks) mark.value = position;
    return position;
  },
);

const openReading = (stream: ShareReadStream, exchange: Exchange, position: number): void =>
  void (stream.buf = stream.own.open(exchange, position, ERead));
const openWriting = (stream: ShareWriteStream, exchange: Exchange, position: number): void =>
  void (stream.buf = stream.own.open(exchange, position, EWrite));

method('RShareReadStream::Open(TStreamExchange&, TStreamPos)', openReading);
method('RShareReadStream::RShareReadStream(TStreamExchange&, TStreamPos)', openReading);
method('RShareWriteStream::Open(TStreamExchange&, TStreamPos)', openWriting);
method(
  'RShareWriteStream::RShareWriteStream(TStreamExchange&, TStreamPos)',
  (stream: ShareWriteStream, exchange: Exchange, position: number) =>
    openWriting(Object.assign(stream, { externalizer: 0 }), exchange, position),
);

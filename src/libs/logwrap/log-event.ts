// CLogEvent. Its getters and setters are inline, so every field is in guest memory.
import {
  CBase,
  declareExports,
  Des16,
  Des8,
  type Guest,
  int32,
  int8,
  newHeapDescriptorL,
  pointerTo,
  TTime,
  uint32,
  uint8,
  valueStruct,
} from '../../abi/index.js';
import { BLANK_EVENT, type LogEvent } from '../../services/log/log-event.js';
import { readDescriptorL, writeDescriptorL } from '../estor/externalize.js';
import { ReadStream, WriteStream } from '../estor/streams.js';
import { allocateTextsL, freeTexts, readTexts, writeTexts } from './text-fields.js';

export type DescribedEvent = LogEvent & { readonly description: string };

const TEXTS = ['description', 'remoteParty', 'direction', 'status', 'subject', 'number'] as const;
/** How an event begins in a stream. Its texts and its data follow. The format is ours. */
const StreamedNumbers = valueStruct({
  time: TTime,
  id: int32,
  type: uint32,
  duration: uint32,
  contactId: int32,
  link: uint32,
  dataSize: int32,
  durationType: int8,
  flags: uint8,
});

export const TEXT_POINTER = pointerTo(() => Des16);

export class GuestLogEvent extends CBase.extend('CLogEvent', {
  id: ['iId', int32],
  type: ['iEventType', uint32],
  time: ['iTime', TTime],
  durationType: ['iDurationType', int8],
  duration: ['iDuration', uint32],
  contactId: ['iContact', int32],
  link: ['iLink', uint32],
  flags: ['iFlags', uint8],
  description: ['iDescription', TEXT_POINTER],
  remoteParty: ['iRemoteParty', TEXT_POINTER],
  direction: ['iDirection', TEXT_POINTER],
  status: ['iStatus', TEXT_POINTER],
  subject: ['iSubject', TEXT_POINTER],
  number: ['iNumber', TEXT_POINTER],
  data: ['iData', pointerTo(() => Des8)],
}) {
  static newL(guest: Guest): GuestLogEvent {
    const event = guest.createL(GuestLogEvent);
    allocateTextsL(event, TEXTS);
    event.writeL({ ...BLANK_EVENT, description: '' });
    return event;
  }

  read(): DescribedEvent {
    const { id, type, time, durationType, duration, contactId, link, flags } = this;
    const data = Uint8Array.from(this.data?.bytes ?? []);
    return { id, type, time, durationType, duration, contactId, link, flags, data, ...readTexts(this, TEXTS) };
  }

  writeL(event: DescribedEvent): void {
    const { id, type, time, durationType, duration, contactId, link, flags } = event;
    this.setDataL(event.data);
    Object.assign(this, { id, type, time, durationType, duration, contactId, link, flags });
    writeTexts(this, TEXTS, event);
  }

  setDataL(bytes: Uint8Array): void {
    const data =
      bytes.length === 0 ? null : newHeapDescriptorL(this.guest, Des8, Buffer.from(bytes).toString('latin1'));
    this.guest.heap.free(this.data?.address ?? 0);
    this.data = data;
  }
}

const { method, func, declarations } = declareExports({
  CLogEvent: GuestLogEvent,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
});
export const logEventExports = declarations;

func('CLogEvent::NewL()', (guest) => GuestLogEvent.newL(guest));
method('CLogEvent::CopyL(CLogEvent const&)', (event, other) => event.writeL(other.read()));
method('CLogEvent::SetDataL(TDesC8 const&)', (event, data) => event.setDataL(data.bytes));

method('CLogEvent::SetDataL(RReadStream&, int)', function* (event, stream, length) {
  event.setDataL(yield* stream.readL(length));
});

method('CLogEvent::~CLogEvent()', (event) => freeTexts(event, [...TEXTS, 'data']));

method('CLogEvent::ExternalizeL(RWriteStream&) const', function* (view, stream) {
  const event = view.read();
  yield* stream.writeValueL(StreamedNumbers, { ...event, dataSize: event.data.length });
  for (const name of TEXTS) yield* writeDescriptorL(stream, event[name]);
  yield* stream.writeL(event.data);
});
method('CLogEvent::InternalizeL(RReadStream&)', function* (view, stream) {
  const event = { ...view.read(), ...(yield* stream.readValueL(StreamedNumbers)) };
  for (const name of TEXTS) event[name] = yield* readDescriptorL(stream);
  view.writeL({ ...event, data: yield* stream.readL(Math.max(event.dataSize, 0)) });
});

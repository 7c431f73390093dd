import { expect, it } from 'vitest';
import { Des16, Des8, temporaryDescriptor } from '../../abi/index.js';
import { BLANK_EVENT, EventType } from '../../services/log/log-event.js';
import { observe } from '../observer.test-support.js';
import { ON_EKA1, runGuest } from '../test-guest.js';
import { GuestLogEvent } from './log-event.js';

it.each([
  ['Symbian 9', {}, [6, 11, 13]],
  ['Symbian 7', ON_EKA1, [5, 10, 11]],
])('gives each phrase by its resource id on %s', (_name, options, ids) =>
  runGuest(function* (guest, call) {
    yield* observe(guest, call, 'MContactDbObserver');
    const [client, text] = [
      yield* call('CLogClient::NewL(RFs&, int)', 0, 0),
      temporaryDescriptor(guest, Des16, '', 64),
    ];
    const phrases = [];
    for (const id of ids) {
      yield* call('CLogClient::GetString(TDes16&, int) const', client, text, id);
      phrases.push(text.text);
    }
    expect(phrases).toEqual(['Incoming', 'Missed call', 'Pending']);
  }, options),
);

it('copies an event through a stream', () =>
  runGuest(function* (guest, call) {
    const [event, copy] = [GuestLogEvent.newL(guest), GuestLogEvent.newL(guest)];
    const details = {
      type: EventType.sms,
      time: 1n << 55n,
      duration: 7,
      number: '+44',
      subject: 'Привет',
      data: Uint8Array.of(1, 2),
    };
    event.writeL({ ...BLANK_EVENT, ...details, description: 'Short message' });
    const [buffer, stream] = [temporaryDescriptor(guest, Des8, '', 256), guest.stackAlloc(128)];
    yield* call('RDesWriteStream::RDesWriteStream(TDes8&)', stream, buffer);
    yield* call('CLogEvent::ExternalizeL(RWriteStream&) const', event, stream);
    yield* call('RWriteStream::Close()', stream);
    yield* call('RDesReadStream::RDesReadStream(TDesC8 const&)', stream, buffer);
    yield* call('CLogEvent::InternalizeL(RReadStream&)', copy, stream);
    expect(copy.read()).toEqual(event.read());
  }, ON_EKA1));

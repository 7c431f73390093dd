import { expect, it } from 'vitest';
import { Des8, GuestObject, temporaryDescriptor } from '../../abi/index.js';
import { ByteWriter } from '../../formats/byte-writer.js';
import { soundLength } from '../../formats/sound-length.js';
import { READ_EXECUTE } from '../../kernel/address-space.js';
import { KErrNone, KErrNotFound, KErrNotSupported, KErrUnderflow } from '../../kernel/errors.js';
import { signalsOf } from '../../services/signals.js';
import { withFiles } from '../efsrv/with-files.test-support.js';
import { DelayedCall } from '../euser/active/delayed-call.js';
import { SchedulerWait } from '../euser/active/scheduler-wait.js';

const NOT_CALLED = 99;
const SLOTS = [0, 1, 2];

/** Half a second at 8000 bytes a second. */
const WAV = new ByteWriter()
  .latin1('RIFF')
  .u32(4036)
  .latin1('WAVEfmt ')
  .words([16, 0x10001, 8000, 8000, 0x80001])
  .latin1('data')
  .u32(4000)
  .bytes(new Uint8Array(4000))
  .finish();

/** The observer is ARM code: each of its virtuals stores its first argument in a word of its own. */
function observing(body) {
  return withFiles({ 'C:/a.wav': WAV, 'C:/a.txt': 'words' }, function* ({ guest, call }) {
    const { kernel, memory } = guest;
    const code = kernel.addressSpace.allocate(guest.process.mapping, 'code', 64, READ_EXECUTE).start;
    const words = [
      ...SLOTS.flatMap((slot) => [0xe5801004 + 4 * slot, 0xe12fff1e]),
      ...SLOTS.map((slot) => code + 8 * slot),
    ];
    memory.rawBytes.set(new ByteWriter().words(words).finish(), code);
    const observer = new GuestObject(guest, guest.stackAlloc(16));
    memory.writeBytes(observer.address, new ByteWriter().words([code + 24, ...SLOTS.map(() => NOT_CALLED)]).finish());

    const scheduler = new GuestObject(guest, guest.stackAlloc(24));
    yield* call('CActiveScheduler::CActiveScheduler()', scheduler);
    yield* call('CActiveScheduler::Install(CActiveScheduler*)', scheduler);
    function* after(milliseconds) {
      const [wait, alarm] = [guest.temporaryObject(SchedulerWait), new DelayedCall(guest)];
      alarm.after(milliseconds * 1000, () => wait.stop());
      yield* wait.start();
      yield* alarm.destroy();
      return SLOTS.map((slot) => memory.readI32(observer.address + 4 + 4 * slot));
    }
    const created = (view, address) => new (class extends GuestObject.extend(view) {})(guest, address);
    yield* guest.delete(yield* body({ guest, call, observer, after, created, signals: signalsOf(kernel) }));
  });
}

const NEW_PLAYER =
  'CMdaAudioPlayerUtility::NewFilePlayerL(TDesC16 const&, MMdaAudioPlayerCallback&, int, TMdaPriorityPreference, CMdaServer*)';

it('plays a clip and its repeats for as long as they last', () =>
  observing(function* ({ call, observer, after, created, signals }) {
    const player = created('CMdaAudioPlayerUtility', yield* call(NEW_PLAYER, 'C:\\a.wav', observer, 0, 0, null));
    expect((yield* after(1))[0]).toBe(KErrNone);
    yield* player.callVirtual('SetRepeats', 1, 100_000n);
    yield* player.callVirtual('Play');
    expect([(yield* after(1090))[1], (yield* after(20))[1]]).toEqual([NOT_CALLED, KErrNone]);
    expect(signals).toEqual([{ kind: 'sound', name: 'C:\\a.wav', atMs: 1, durationMs: 1100 }]);
    return player;
  }));

it.each([
  ['C:\\none.wav', KErrNotFound],
  ['C:\\a.txt', KErrNotSupported],
])('tells the observer why %s cannot be played', (path, code) =>
  observing(function* ({ call, observer, after, created }) {
    const player = created('CMdaAudioPlayerUtility', yield* call(NEW_PLAYER, path, observer, 0, 0, null));
    expect((yield* after(1))[0]).toBe(code);
    return player;
  }),
);

it('does not report the end of a tone that is cancelled', () =>
  observing(function* ({ call, observer, after, created, signals }) {
    const tones = created(
      'CMdaAudioToneUtility',
      yield* call('CMdaAudioToneUtility::NewL(MMdaAudioToneObserver&, CMdaServer*)', observer, null),
    );
    yield* tones.callVirtual('PrepareToPlayTone', 440, 50_000n);
    yield* after(1);
    yield* tones.callVirtual('Play');
    yield* tones.callVirtual('CancelPlay');
    expect([yield* after(100), signals[0].name]).toEqual([[KErrNone, NOT_CALLED, NOT_CALLED], 'tone 440 Hz']);
    return tones;
  }));

it('takes the buffers of a stream at the sample rate, and then runs dry', () =>
  observing(function* ({ guest, call, observer, after, created }) {
    const create = 'CMdaAudioOutputStream::NewL(MMdaAudioOutputStreamCallback&, CMdaServer*)';
    const stream = created('CMdaAudioOutputStream', yield* call(create, observer, null));
    yield* stream.callVirtual('Open', null);
    yield* after(1);
    yield* stream.callVirtual('WriteL', temporaryDescriptor(guest, Des8, 'x'.repeat(1600)));
    expect([yield* after(90), yield* after(20), yield* after(100)]).toEqual([
      [KErrNone, NOT_CALLED, NOT_CALLED],
      [KErrNone, KErrNone, NOT_CALLED],
      [KErrNone, KErrNone, KErrUnderflow],
    ]);
    return stream;
  }));

it('vibrates for a time, and says when it starts and stops', () =>
  observing(function* ({ call, observer, after, created, signals }) {
    const vibra = created('CHWRMVibra', yield* call('CHWRMVibra::NewL(MHWRMVibraObserver*)', observer));
    yield* vibra.callVirtual('StartVibraL(int, int)', 200, -50);
    expect([(yield* after(190))[1], (yield* after(20))[1]]).toEqual([3, 2]);
    expect(signals).toMatchObject([{ kind: 'vibration', name: '50%', durationMs: 200 }]);
    return vibra;
  }));

it('puts the lights back after a timed change', () =>
  observing(function* ({ call, after, created, signals }) {
    const light = created('CHWRMLight', yield* call('CHWRMLight::NewL()'));
    yield* light.callVirtual('LightOffL(int)', 1);
    yield* light.callVirtual('LightBlinkL(int, int)', 1, 100);
    const during = yield* light.callVirtual('LightStatus', 1);
    yield* after(101);
    expect([during, yield* light.callVirtual('LightStatus', 1), signals.map(({ name }) => name)]).toEqual([
      3,
      2,
      ['off', 'blinking'],
    ]);
    return light;
  }));

it('measures AMR by its frames, and MIDI by its tempo', async () => {
  const amr = new ByteWriter()
    .latin1('#!AMR\n')
    .bytes(new Uint8Array(3 * 13))
    .finish();
  const header = [0, 0, 0, 6, 0, 0, 0, 1, 0, 96];
  const track = [0, 0, 0, 11, 0, 0xff, 0x51, 3, 0x0f, 0x42, 0x40, 48, 0xff, 0x2f, 0];
  const midi = new ByteWriter().latin1('MThd').bytes(header).latin1('MTrk').bytes(track).finish();
  expect([await soundLength(amr), await soundLength(midi)]).toEqual([60_000, 500_000]);
});

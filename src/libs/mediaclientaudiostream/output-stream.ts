// CMdaAudioOutputStream: takes buffers of 16-bit samples at the rate at which they would be played.
import {
  declareExports,
  type Descriptor,
  GuestObject,
  HostState,
  int32,
  int64,
  Ref,
  type Task,
} from '../../abi/index.js';
import { KErrAbort, KErrCancel, KErrNone, KErrNotReady, KErrNotSupported, KErrUnderflow } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { recordSignal } from '../../services/signals.js';
import { implementedBy } from '../gdi/shared-exports.js';
import { createSoundUtilityL, SoundUtility, volumeExports } from '../mediaclientaudio/playback.js';

/** By their `TAudioCaps` bits. */
const SAMPLE_RATES: Record<number, number> = {
  0x10: 8000,
  0x40: 11025,
  0x80: 12000,
  0x100: 16000,
  0x400: 22050,
  0x800: 24000,
  0x1000: 32000,
  0x4000: 44100,
  0x10000: 48000,
};
const EChannelsStereo = 0x400_0000;
const BYTES_PER_SAMPLE = 2;
const PCM_16 = 0x36315020;
/** How long the loudspeaker waits for the next buffer before it gives up, in microseconds. */
const UNDERFLOW_DELAY = 100_000;

interface Stream {
  readonly queue: Descriptor[];
  bytesPerSecond: number;
  bytesPlayed: number;
  isOpen: boolean;
  isPlaying: boolean;
}

const streams = new HostState<Stream>('CMdaAudioOutputStream');

class Observer extends GuestObject.extend('MMdaAudioOutputStreamCallback') {}
class Settings extends GuestObject.extend('TMdaAudioDataSettings', {
  rate: ['iSampleRate', int32],
  channels: ['iChannels', int32],
}) {}

class OutputStream extends SoundUtility.extend('CMdaAudioOutputStream', { position: ['iPosition', GuestObject] }) {
  get stream(): Stream {
    return streams.of(this);
  }

  lengthOf(bytes: number): number {
    return Math.floor((bytes * 1_000_000) / this.stream.bytesPerSecond);
  }

  /** False for a rate that there is no bit for. */
  setProperties(rate: number, channels: number): boolean {
    if (!(rate in SAMPLE_RATES)) return false;
    this.stream.bytesPerSecond = SAMPLE_RATES[rate] * BYTES_PER_SAMPLE * (channels === EChannelsStereo ? 2 : 1);
    return true;
  }

  playNext(): void {
    const { stream, playback } = this;
    const buffer = stream.queue[0] as Descriptor | undefined;
    if (!buffer) return playback.callback.after(UNDERFLOW_DELAY, () => this.finish(KErrUnderflow));
    const { length } = buffer;
    return playback.callback.after(Math.max(1, this.lengthOf(length)), () => {
      stream.queue.shift();
      stream.bytesPlayed += length;
      this.playNext();
      return playback.observer.callVirtual('MaoscBufferCopied', KErrNone, buffer);
    });
  }

  *finish(error: number): Task {
    const { stream, playback } = this;
    if (!stream.isPlaying) return;
    stream.isPlaying = false;
    playback.callback.clear();
    for (const buffer of stream.queue.splice(0))
      yield* playback.observer.callVirtual('MaoscBufferCopied', KErrAbort, buffer);
    yield* playback.observer.callVirtual('MaoscPlayComplete', error);
  }
}

const { method, func, inert, declarations } = declareExports({
  CMdaAudioOutputStream: OutputStream,
  MMdaAudioOutputStreamCallback: Observer,
  TMdaPackage: Settings,
});

for (const more of ['CMdaServer*', 'int, TMdaPriorityPreference'] as const) {
  func(`CMdaAudioOutputStream::NewL(MMdaAudioOutputStreamCallback&, ${more})`, (observer: Observer) => {
    const self = createSoundUtilityL(observer.guest, OutputStream, observer);
    streams.set(self, {
      queue: [],
      bytesPerSecond: 8000 * BYTES_PER_SAMPLE,
      bytesPlayed: 0,
      isOpen: false,
      isPlaying: false,
    });
    return self;
  });
}
method('CMdaAudioOutputStream::~CMdaAudioOutputStream()', (self) => self.destroy());
method('CMdaAudioOutputStream::Open(TMdaPackage*)', (self, settings) => {
  if (settings) self.setProperties(settings.rate, settings.channels);
  self.playback.callback.after(0, () => {
    Object.assign(self.stream, { isOpen: true, bytesPlayed: 0 });
    return self.playback.observer.callVirtual('MaoscOpenComplete', KErrNone);
  });
});
method('CMdaAudioOutputStream::SetAudioPropertiesL(int, int)', (self, rate, channels) => {
  if (!self.setProperties(rate, channels)) throw new Leave(KErrNotSupported);
});
method('CMdaAudioOutputStream::WriteL(TDesC8 const&)', (self, buffer, { kernel }) => {
  const { stream } = self;
  if (!stream.isOpen) throw new Leave(KErrNotReady);
  if (!stream.isPlaying) recordSignal(kernel, 'sound', 'stream');
  stream.isPlaying = true;
  if (stream.queue.push(buffer) === 1) self.playNext();
});
method('CMdaAudioOutputStream::Stop()', (self) => self.finish(KErrCancel));
method('CMdaAudioOutputStream::GetBytes()', ({ stream }) => stream.bytesPlayed);
method('CMdaAudioOutputStream::Position()', (self, guest) => {
  const position = new Ref(guest, self.position.address, int64);
  position.value = BigInt(self.lengthOf(self.stream.bytesPlayed));
  return position;
});
method('CMdaAudioOutputStream::DataType() const', () => PCM_16);
method('CMdaAudioOutputStream::SetDataTypeL(TFourCC)', (_self, type) => {
  if (type !== PCM_16) throw new Leave(KErrNotSupported);
});
method('CMdaAudioOutputStream::Volume()', ({ playback }) => playback.volume);
method('CMdaAudioOutputStream::GetBalanceL() const', ({ playback }) => playback.balance);
method('CMdaAudioOutputStream::SetBalanceL(int)', ({ playback }, balance) => (playback.balance = balance));
method('CMdaAudioOutputStream::CustomInterface(TUid)', () => null);
inert('CMdaAudioOutputStream::SetPriority(int, int)');

export const outputStreamExports = [...declarations, ...implementedBy('CMdaAudioOutputStream', volumeExports)];

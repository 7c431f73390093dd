// CMdaAudioToneUtility: tones and DTMF digits, in silence.
import { declareExports, GuestObject, HostState } from '../../abi/index.js';
import { KErrNone, KErrNotReady, KErrNotSupported } from '../../kernel/errors.js';
import { recordSignal } from '../../services/signals.js';
import { errorOf } from '../efsrv/failures.js';
import { filesFor } from '../fbscli/files.js';
import { implementedBy } from '../gdi/shared-exports.js';
import { createSoundUtilityL, SoundUtility, volumeExports } from './playback.js';

/** In microseconds. */
const USUAL_DTMF_LENGTHS = { tone: 250_000, gap: 50_000, pause: 250_000 };
/** A ringing tone's notes are not read, so each is taken to last this long. */
const SEQUENCE_LENGTH = 1_000_000;

const tones = new HostState<{ readonly name: string; readonly length: number; isPlaying: boolean }>('prepared tone');
const dtmfLengths = new HostState<typeof USUAL_DTMF_LENGTHS>('DTMF lengths');

class Observer extends GuestObject.extend('MMdaAudioToneObserver') {}

class TonePlayer extends SoundUtility.extend('CMdaAudioToneUtility') {
  prepare(name: string, length: number, error: number = KErrNone): void {
    const { callback, observer } = this.playback;
    tones.delete(this);
    callback.after(0, () => {
      if (error === KErrNone) tones.set(this, { name, length, isPlaying: false });
      return observer.callVirtual('MatoPrepareComplete', error);
    });
  }
}

const { method, func, inert, declarations } = declareExports({
  CMdaAudioToneUtility: TonePlayer,
  MMdaAudioToneObserver: Observer,
});

for (const more of ['', ', int, TMdaPriorityPreference'] as const) {
  func(`CMdaAudioToneUtility::NewL(MMdaAudioToneObserver&, CMdaServer*${more})`, (observer: Observer) =>
    createSoundUtilityL(observer.guest, TonePlayer, observer),
  );
}
method('CMdaAudioToneUtility::~CMdaAudioToneUtility()', (self) => self.destroy());
method('CMdaAudioToneUtility::State()', (self) => (tones.find(self) ? 1 + Number(tones.of(self).isPlaying) : 0));

method('CMdaAudioToneUtility::PrepareToPlayTone(int, TTimeIntervalMicroSeconds const&)', (self, hertz, length) =>
  self.prepare(`tone ${hertz} Hz`, Number(length)),
);
method(
  'CMdaAudioToneUtility::PrepareToPlayDualTone(int, int, TTimeIntervalMicroSeconds const&)',
  (self, first, second, length) => self.prepare(`tone ${first} + ${second} Hz`, Number(length)),
);
method('CMdaAudioToneUtility::PrepareToPlayDTMFString(TDesC16 const&)', (self, { text }) => {
  const { tone, gap, pause } = dtmfLengths.find(self) ?? USUAL_DTMF_LENGTHS;
  self.prepare(
    `DTMF ${text}`,
    [...text].reduce((sum, digit) => sum + (digit === ',' ? pause : tone + gap), 0),
  );
});
method('CMdaAudioToneUtility::PrepareToPlayDesSequence(TDesC8 const&)', (self) =>
  self.prepare('clip', SEQUENCE_LENGTH),
);
method('CMdaAudioToneUtility::PrepareToPlayFileSequence(TDesC16 const&)', (self, { text }, guest) =>
  self.prepare(
    text,
    SEQUENCE_LENGTH,
    errorOf(() => filesFor(guest).read(text)),
  ),
);
method('CMdaAudioToneUtility::PrepareToPlayFixedSequence(int)', (self) => self.prepare('', 0, KErrNotSupported));
method('CMdaAudioToneUtility::FixedSequenceCount()', () => 0);
method('CMdaAudioToneUtility::CancelPrepare()', (self) => {
  self.playback.callback.clear();
  tones.delete(self);
});

method('CMdaAudioToneUtility::Play()', (self, { kernel }) => {
  const tone = tones.find(self);
  const { callback, observer } = self.playback;
  if (!tone) return callback.after(0, () => observer.callVirtual('MatoPlayComplete', KErrNotReady));
  const length = tone.length + self.repeatsLength(tone.length);
  tone.isPlaying = true;
  recordSignal(kernel, 'sound', tone.name, length);
  return callback.after(length, () => {
    tone.isPlaying = false;
    return observer.callVirtual('MatoPlayComplete', KErrNone);
  });
});
method('CMdaAudioToneUtility::CancelPlay()', (self) => {
  const tone = tones.find(self);
  if (!tone?.isPlaying) return;
  tone.isPlaying = false;
  self.playback.callback.clear();
});

method('CMdaAudioToneUtility::Volume()', ({ playback }) => playback.volume);
method('CMdaAudioToneUtility::GetBalanceL()', ({ playback }) => playback.balance);
method('CMdaAudioToneUtility::SetBalanceL(int)', ({ playback }, balance) => (playback.balance = balance));
method('CMdaAudioToneUtility::SetRepeats(int, TTimeIntervalMicroSeconds const&)', (self, repeats, silence) =>
  self.setRepeats(repeats, silence),
);
method(
  'CMdaAudioToneUtility::SetDTMFLengths(TTimeIntervalMicroSeconds32, TTimeIntervalMicroSeconds32, TTimeIntervalMicroSeconds32)',
  (self, tone, gap, pause) => void dtmfLengths.set(self, { tone, gap, pause }),
);
method('CMdaAudioToneUtility::CustomInterface(TUid)', () => null);
inert('CMdaAudioToneUtility::SetPriority(int, int)');
inert('CMdaAudioToneUtility::SetVolumeRamp(TTimeIntervalMicroSeconds const&)');

export const toneExports = [...declarations, ...implementedBy('CMdaAudioToneUtility', volumeExports)];

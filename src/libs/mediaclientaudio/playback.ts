// What the sound classes share: a volume, repeats, and a way to call their observer when a sound would have ended.
import {
  CBase,
  declareExports,
  type Guest,
  type GuestObject,
  HostState,
  type Task,
  type ViewClass,
} from '../../abi/index.js';
import { KErrNone } from '../../kernel/errors.js';
import { DelayedCall } from '../euser/active/delayed-call.js';

const MAX_VOLUME = 10;
const KMdaRepeatForever = -2;

export interface Playback {
  readonly observer: GuestObject;
  readonly callback: DelayedCall;
  volume: number;
  balance: number;
  repeats: number;
  silence: number;
}

const playbacks = new HostState<Playback>('sound utility');

export class SoundUtility extends CBase {
  get playback(): Playback {
    return playbacks.of(this);
  }

  get now(): number {
    return this.guest.kernel.clock.microsecondsSinceBoot;
  }

  /** How long the repeats of a sound take, after its first playing. */
  repeatsLength(length: number): number {
    const { repeats, silence } = this.playback;
    return repeats === KMdaRepeatForever ? Infinity : Math.max(0, repeats) * (length + silence);
  }

  setRepeats(repeats: number, silence: bigint): void {
    Object.assign(this.playback, { repeats, silence: Number(silence) });
  }

  *destroy(): Task {
    const playback = playbacks.find(this);
    if (playback) yield* playback.callback.destroy();
  }
}

export function createSoundUtilityL<View extends SoundUtility>(
  guest: Guest,
  view: ViewClass<View>,
  observer: GuestObject,
): View {
  const self = guest.createL(view);
  guest.cleanup.push(self);
  playbacks.set(self, {
    observer,
    callback: new DelayedCall(guest),
    volume: MAX_VOLUME / 2,
    balance: 0,
    repeats: 0,
    silence: 0,
  });
  guest.cleanup.pop();
  return self;
}

const { method, declarations } = declareExports({ CSoundUtility: SoundUtility });
/** For `implementedBy`. */
export const volumeExports = declarations;

method('CSoundUtility::MaxVolume()', () => MAX_VOLUME);
method('CSoundUtility::SetVolume(int)', ({ playback }, volume) => {
  playback.volume = Math.max(0, Math.min(MAX_VOLUME, volume));
  return KErrNone;
});

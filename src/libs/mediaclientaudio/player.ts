// CMdaAudioPlayerUtility: plays a clip in silence, for as long as it lasts.
import {
  declareExports,
  type Guest,
  GuestObject,
  HostState,
  int64,
  Ref,
  type Task,
  waitForHost,
} from '../../abi/index.js';
import { KErrNone, KErrNotReady, KErrNotSupported } from '../../kernel/errors.js';
import { recordSignal } from '../../services/signals.js';
import { errorOf } from '../efsrv/failures.js';
import { File } from '../efsrv/file.js';
import { filesFor } from '../fbscli/files.js';
import { implementedBy } from '../gdi/shared-exports.js';
import { createSoundUtilityL, SoundUtility, volumeExports } from './playback.js';

/** Times are in microseconds. */
interface Clip {
  readonly name: string;
  readonly length: number;
  /** Where it is, or where it was when it last started to play. */
  position: number;
  startedAt?: number;
}

const clips = new HostState<Clip>('open clip');

class Observer extends GuestObject.extend('MMdaAudioPlayerCallback') {}

/** What the player shares with the recorder, which tells its observer in other words. */
export class ClipPlayer extends SoundUtility {
  get clip(): Readonly<Clip> | undefined {
    return clips.find(this);
  }

  get position(): number {
    const { position = 0, startedAt = this.now, length = 0 } = clips.find(this) ?? {};
    return length === 0 ? 0 : (position + this.now - startedAt) % length;
  }

  /** What goes wrong is told to the observer, not to the caller. */
  *open(name: string, read: () => Uint8Array): Task {
    this.close();
    let bytes: Uint8Array = new Uint8Array();
    const readError = errorOf(() => (bytes = read()));
    const { soundLength } = yield* waitForHost(import('../../formats/sound-length.js'));
    const length = yield* waitForHost(soundLength(bytes));
    const error = readError || (length === undefined ? KErrNotSupported : KErrNone);
    this.playback.callback.after(0, () => {
      if (length !== undefined) clips.set(this, { name, length, position: 0 });
      return this.reportOpened(error, length ?? 0);
    });
  }

  openFile(name: string): Task {
    const files = filesFor(this.guest);
    return this.open(name, () => files.read(name));
  }

  play(isNew = true): void {
    const clip = clips.find(this);
    const { callback } = this.playback;
    if (!clip) return callback.after(0, () => this.reportPlayed(KErrNotReady));
    if (clip.startedAt !== undefined) return;
    const remaining = clip.length - clip.position + this.repeatsLength(clip.length);
    clip.startedAt = this.now;
    if (isNew) recordSignal(this.guest.kernel, 'sound', clip.name, remaining);
    callback.after(remaining, () => {
      this.stopAt(0);
      return this.reportPlayed(KErrNone);
    });
  }

  stopAt(position: number): void {
    const clip = clips.find(this);
    if (!clip) return;
    this.playback.callback.clear();
    Object.assign(clip, { position: Math.max(0, Math.min(clip.length, position)), startedAt: undefined });
  }

  close(): void {
    this.playback.callback.clear();
    clips.delete(this);
  }

  moveTo(position: number): void {
    const wasPlaying = this.clip?.startedAt !== undefined;
    this.stopAt(position);
    if (wasPlaying) this.play(false);
  }

  protected reportOpened(error: number, length: number): Task<unknown> {
    return this.playback.observer.callVirtual('MapcInitComplete', error, BigInt(length));
  }

  protected reportPlayed(error: number): Task<unknown> {
    return this.playback.observer.callVirtual('MapcPlayComplete', error);
  }
}

class Player extends ClipPlayer.extend('CMdaAudioPlayerUtility', { duration: ['iDuration', GuestObject] }) {}

const { method, func, inert, declarations } = declareExports({
  CMdaAudioPlayerUtility: Player,
  MMdaAudioPlayerCallback: Observer,
  RFile: File,
});

function* createOpenL(observer: Observer, open: (player: Player) => Task, guest: Guest): Task<Player> {
  const player = createSoundUtilityL(guest, Player, observer);
  yield* open(player);
  return player;
}

func('CMdaAudioPlayerUtility::NewL(MMdaAudioPlayerCallback&, int, TMdaPriorityPreference)', (observer) =>
  createSoundUtilityL(observer.guest, Player, observer),
);
func(
  'CMdaAudioPlayerUtility::NewFilePlayerL(TDesC16 const&, MMdaAudioPlayerCallback&, int, TMdaPriorityPreference, CMdaServer*)',
  (name, observer) => createOpenL(observer, (player) => player.openFile(name.text), observer.guest),
);
for (const member of ['NewDesPlayerL', 'NewDesPlayerReadOnlyL'] as const) {
  func(
    `CMdaAudioPlayerUtility::${member}(TDesC8 const&, MMdaAudioPlayerCallback&, int, TMdaPriorityPreference, CMdaServer*)`,
    (data, observer) =>
      createOpenL(observer, (player) => player.open('clip', () => data.bytes.slice()), observer.guest),
  );
}
method('CMdaAudioPlayerUtility::~CMdaAudioPlayerUtility()', (player) => player.destroy());
method('CMdaAudioPlayerUtility::OpenFileL(TDesC16 const&)', (player, name) => player.openFile(name.text));
method('CMdaAudioPlayerUtility::OpenFileL(RFile const&)', (player, { file }) =>
  player.open(file.path, () => file.contents()),
);
method('CMdaAudioPlayerUtility::OpenDesL(TDesC8 const&)', (player, data) =>
  player.open('clip', () => data.bytes.slice()),
);
method('CMdaAudioPlayerUtility::Close()', (player) => player.close());

const readiness = (player: Player): number => (clips.find(player) ? KErrNone : KErrNotReady);

method('CMdaAudioPlayerUtility::Play()', (player) => player.play());
method('CMdaAudioPlayerUtility::Stop()', (player) => player.stopAt(0));
method('CMdaAudioPlayerUtility::Pause()', (player) => {
  player.stopAt(player.position);
  return readiness(player);
});
method('CMdaAudioPlayerUtility::GetPosition(TTimeIntervalMicroSeconds&)', (player, position) => {
  position.value = BigInt(player.position);
  return readiness(player);
});
method('CMdaAudioPlayerUtility::SetPosition(TTimeIntervalMicroSeconds const&)', (player, position) =>
  player.moveTo(Number(position)),
);
method('CMdaAudioPlayerUtility::Duration()', (player, guest) => {
  const duration = new Ref(guest, player.duration.address, int64);
  duration.value = BigInt(clips.find(player)?.length ?? 0);
  return duration;
});
method('CMdaAudioPlayerUtility::SetRepeats(int, TTimeIntervalMicroSeconds const&)', (player, repeats, silence) =>
  player.setRepeats(repeats, silence),
);
for (const [member, setting] of [
  ['GetVolume', 'volume'],
  ['GetBalance', 'balance'],
] as const) {
  method(`CMdaAudioPlayerUtility::${member}(int&)`, ({ playback }, result) => {
    result.value = playback[setting];
    return KErrNone;
  });
}
method('CMdaAudioPlayerUtility::SetBalance(int)', ({ playback }, balance) => {
  playback.balance = balance;
  return KErrNone;
});
// Tags are not read.
method('CMdaAudioPlayerUtility::GetNumberOfMetaDataEntries(int&)', (player, count) => {
  count.value = 0;
  return readiness(player);
});
// Sounds never compete for the loudspeaker.
inert('CMdaAudioPlayerUtility::SetPriority(int, TMdaPriorityPreference)', KErrNone);
inert('CMdaAudioPlayerUtility::SetThreadPriority(TThreadPriority const&) const', KErrNone);
inert('CMdaAudioPlayerUtility::SetVolumeRamp(TTimeIntervalMicroSeconds const&)');
inert('CMdaAudioPlayerUtility::UseSharedHeap()');

export const playerExports = [...declarations, ...implementedBy('CMdaAudioPlayerUtility', volumeExports)];

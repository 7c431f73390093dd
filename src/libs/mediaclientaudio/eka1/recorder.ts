// CMdaAudioRecorderUtility, with which many old programs play their clips. It does not record.
import { declareExports, GuestObject, HostState, Ref, type Task, TTime } from '../../../abi/index.js';
import { KErrNone, KErrNotReady } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { implementedBy } from '../../gdi/shared-exports.js';
import { createSoundUtilityL, volumeExports } from '../playback.js';
import { ClipPlayer } from '../player.js';

const State = { NotReady: 0, Open: 1, Playing: 2 } as const;
const MAX_GAIN = 10;

/** Where `Position` and `Duration` put what they return a reference to. */
const times = new HostState<number>('CMdaAudioRecorderUtility');

class Observer extends GuestObject.extend('MMdaObjectStateChangeObserver') {}

class Recorder extends ClipPlayer.extend('CMdaAudioRecorderUtility').extendPrivately(
  'mediaclientaudio',
  'CMdaAudioRecorder',
) {
  get state(): number {
    return !this.clip ? State.NotReady : this.clip.startedAt === undefined ? State.Open : State.Playing;
  }

  time(index: number, microseconds: number): Ref<bigint> {
    const time = new Ref(this.guest, times.of(this) + index * TTime.size, TTime);
    time.value = BigInt(microseconds);
    return time;
  }

  reportChangeFrom(previous: number, error: number = KErrNone): Task<unknown> {
    return this.playback.observer.callVirtual('MoscoStateChangeEvent', this, previous, this.state, error);
  }

  protected override reportOpened(error: number): Task<unknown> {
    return this.reportChangeFrom(State.NotReady, error);
  }

  protected override reportPlayed(error: number): Task<unknown> {
    return this.reportChangeFrom(State.Playing, error);
  }
}

const { method, func, inert, declarations } = declareExports({
  CMdaAudioRecorder: Recorder,
  MMdaObjectStateChangeObserver: Observer,
});

func(
  'CMdaAudioRecorderUtility::NewL(MMdaObjectStateChangeObserver&, CMdaServer*, int, TMdaPriorityPreference)',
  (observer, _server, _priority, _preference, guest) => {
    const recorder = guest.cleanup.push(createSoundUtilityL(guest, Recorder, observer));
    times.set(recorder, guest.allocL(2 * TTime.size));
    return guest.cleanup.popped(recorder);
  },
);
method('CMdaAudioRecorder::~CMdaAudioRecorder()', (recorder, guest) => {
  guest.heap.free(times.find(recorder) ?? 0);
  return recorder.destroy();
});
method('CMdaAudioRecorderUtility::~CMdaAudioRecorderUtility()', () => {});
method('CMdaAudioClipUtility::~CMdaAudioClipUtility()', () => {});

method('CMdaAudioRecorder::OpenFileL(TDesC16 const&)', (recorder, { text }) => recorder.openFile(text));
method('CMdaAudioRecorder::OpenDesL(TDesC8 const&)', (recorder, data) =>
  recorder.open('clip', () => data.bytes.slice()),
);
method('CMdaAudioRecorder::Close()', (recorder) => recorder.close());
method('CMdaAudioRecorder::State()', ({ state }) => state);

method('CMdaAudioRecorder::PlayL()', function* (recorder) {
  if (recorder.state !== State.Open) throw new Leave(KErrNotReady);
  recorder.play();
  yield* recorder.reportChangeFrom(State.Open);
});
method('CMdaAudioRecorder::Stop()', (recorder) => recorder.stopAt(recorder.position));

method('CMdaAudioRecorder::Position()', (recorder) => recorder.time(0, recorder.position));
method('CMdaAudioRecorder::Duration()', (recorder) => recorder.time(1, recorder.clip?.length ?? 0));
method('CMdaAudioRecorder::SetPosition(TTimeIntervalMicroSeconds const&)', (recorder, position) =>
  recorder.moveTo(Number(position)),
);
method('CMdaAudioRecorder::SetRepeats(int, TTimeIntervalMicroSeconds const&)', (recorder, repeats, silence) =>
  recorder.setRepeats(repeats, silence),
);

method('CMdaAudioRecorder::MaxGain()', () => MAX_GAIN);
inert('CMdaAudioRecorder::SetGain(int)');
inert('CMdaAudioRecorder::SetAudioDeviceMode(CMdaAudioRecorderUtility::TDeviceMode)');
inert('CMdaAudioRecorder::SetVolumeRamp(TTimeIntervalMicroSeconds const&)');

export const recorderExports = [...declarations, ...implementedBy('CMdaAudioRecorder', volumeExports)];

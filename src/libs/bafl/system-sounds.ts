// The sounds that programs choose for the system's events. They are kept in a central repository, as on a phone.
import {
  CBase,
  declareExports,
  type Descriptor,
  type Guest,
  type GuestObject,
  HostState,
  int32,
  type Ref,
  textBuffer,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { KErrArgument, KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { ensureRepository, findRepository } from '../../services/repository/repositories.js';
import { checkIndex } from '../euser/collections/array-views.js';
import { baflPanic } from './panics.js';

const REPOSITORY_UID = 0x1000_48aa;
const [ENull, EFile, ESequence, ETone] = [0, 1, 2, 3];
const [KSystemSoundAlarmUID, KSystemSoundMessageUID] = [0x1000_48ac, 0x1000_48ad];
const MAX_PRIORITY = 100;

const SoundType = valueStruct({ major: uint32, minor: uint32 });
const Tone = valueStruct({ frequency: int32, duration: int32 });
const SoundInfo = valueStruct({
  type: SoundType,
  volume: int32,
  priority: int32,
  name: textBuffer(0x100),
  sequence: int32,
  tone: Tone,
});
type Type = ValueOf<typeof SoundType>;
type Sound = ValueOf<typeof SoundInfo>;
type Source = Partial<Pick<Sound, 'name' | 'sequence' | 'tone'>>;

const SILENCE = { name: '', sequence: -1, tone: { frequency: 0, duration: 0 } };
const DEFAULT_LEVELS = { volume: 1, priority: 0 };

const isSameType = (one: Type, other: Type): boolean => one.major === other.major && one.minor === other.minor;

function categoryOf({ tone, name, sequence }: Sound): number {
  if (tone.frequency !== 0 || tone.duration !== 0) return ETone;
  return name !== '' ? EFile : sequence !== SILENCE.sequence ? ESequence : ENull;
}

/** The key of each is its place in the list. */
function storedSounds({ kernel }: Guest): Sound[] {
  return [...(findRepository(kernel, REPOSITORY_UID)?.settings.values() ?? [])].flatMap(({ value }) =>
    typeof value !== 'number' && value.length === SoundInfo.size
      ? [SoundInfo.read(new DataView(Uint8Array.from(value).buffer), 0)]
      : [],
  );
}

class SoundArray extends CBase.extend('CBaSystemSoundArray') {}

const listed = new HostState<Sound[]>('CBaSystemSoundArray');

const { method, func, declarations } = declareExports({
  TBaSystemSoundType: SoundType,
  TBaSystemSoundInfo: SoundInfo,
  'TBaSystemSoundInfo::TTone': Tone,
  CBaSystemSoundArray: SoundArray,
  TBaSoundPriorityBase: int32,
  TBaSoundPriorityEncoder: int32,
});
export const systemSoundExports = declarations;

method('TBaSystemSoundType::TBaSystemSoundType()', (type: Ref<Type>) => void (type.value = { major: 0, minor: 0 }));
method(
  'TBaSystemSoundType::TBaSystemSoundType(TUid, TUid)',
  (type: Ref<Type>, major: number, minor: number) => void (type.value = { major, minor }),
);
method('TBaSystemSoundType::operator==(TBaSystemSoundType const&) const', isSameType);

function construct(info: Ref<Sound>, type: Type, source: Source, levels = DEFAULT_LEVELS): void {
  info.value = { type, ...levels, ...SILENCE, ...source };
}

const choose = (info: Ref<Sound>, source: Source): void => void (info.value = { ...info.value, ...SILENCE, ...source });
const CONSTRUCT = 'TBaSystemSoundInfo::TBaSystemSoundInfo(TBaSystemSoundType const&';

method('TBaSystemSoundInfo::TBaSystemSoundInfo()', (info: Ref<Sound>) => construct(info, { major: 0, minor: 0 }, {}));
method(
  `${CONSTRUCT}, TBuf<256> const&, int, int)`,
  (info: Ref<Sound>, type: Type, { text }: Descriptor, volume: number, priority: number) =>
    construct(info, type, { name: text }, { volume, priority }),
);
method(
  `${CONSTRUCT}, int, int, int)`,
  (info: Ref<Sound>, type: Type, sequence: number, volume: number, priority: number) =>
    construct(info, type, { sequence }, { volume, priority }),
);
method(
  `${CONSTRUCT}, TBaSystemSoundInfo::TTone, int, int)`,
  (info: Ref<Sound>, type: Type, tone: Sound['tone'], volume: number, priority: number) =>
    construct(info, type, { tone }, { volume, priority }),
);
method('TBaSystemSoundInfo::SetFileName(TBuf<256> const&)', (info: Ref<Sound>, { text }: Descriptor) =>
  choose(info, { name: text }),
);
method('TBaSystemSoundInfo::SetFixedSequenceNumber(int)', (info: Ref<Sound>, sequence: number) =>
  choose(info, { sequence }),
);
method('TBaSystemSoundInfo::SetTone(TBaSystemSoundInfo::TTone const&)', (info: Ref<Sound>, tone: Sound['tone']) =>
  choose(info, { tone }),
);
method('TBaSystemSoundInfo::SoundCategory() const', categoryOf);

func('BaSystemSound::SystemSoundFile() -> TBuf<256>', () => 'C:\\system\\data\\syssnd.dat');

func('BaSystemSound::SetSoundL(RFs&, TBaSystemSoundInfo const&)', (_fs: GuestObject, sound: Sound, guest: Guest) => {
  if (categoryOf(sound) === ENull) throw new Leave(KErrArgument);
  const [sounds, value] = [storedSounds(guest), new Uint8Array(SoundInfo.size)];
  const key = sounds.findIndex(({ type }) => isSameType(type, sound.type));
  SoundInfo.write(new DataView(value.buffer), 0, sound);
  ensureRepository(guest.kernel, REPOSITORY_UID).put(key < 0 ? sounds.length : key, { type: 'bytes', value });
});

/** It falls back on the sound for the major type, and then on a file, which is not there. */
func(
  'BaSystemSound::GetSound(RFs&, TBaSystemSoundType const&, TBaSystemSoundInfo&)',
  (_fs: GuestObject, wanted: Type, info: Ref<Sound>, guest: Guest) => {
    const [found] = [wanted, { ...wanted, minor: 0 }].flatMap((each) =>
      storedSounds(guest).filter(({ type }) => isSameType(type, each)),
    );
    const name = { [KSystemSoundAlarmUID]: 'alarm', [KSystemSoundMessageUID]: 'message' }[wanted.major] ?? 'ring';
    if (found) info.value = found;
    else construct(info, info.value.type, { name: `z:\\system\\SystemSounds\\${name}.wav` });
    return found ? KErrNone : KErrNotFound;
  },
);

func('CBaSystemSoundArray::NewL()', (guest: Guest) => guest.createL(SoundArray));
func('CBaSystemSoundArray::NewLC()', (guest: Guest) => guest.cleanup.push(guest.createL(SoundArray)));
method('CBaSystemSoundArray::Count()', (array: SoundArray) => listed.find(array)?.length ?? 0);

method(
  'CBaSystemSoundArray::RestoreL(RFs&, TUid)',
  (array: SoundArray, _fs: GuestObject, major: number, guest: Guest) => {
    if (
      listed.set(
        array,
        storedSounds(guest).filter(({ type }) => type.major === major),
      ).length === 0
    )
      throw new Leave(KErrNotFound);
  },
);

method('CBaSystemSoundArray::At(int) -> TBaSystemSoundInfo', (array: SoundArray, index: number) => {
  const sounds = listed.find(array) ?? [];
  return sounds[checkIndex({ count: sounds.length }, index)];
});

// The priority is the low byte. The preference has its low byte next, and its high half as it is.
method('TBaSoundPriorityBase::PriorityPreference() const', (word: number) => ((word >> 8) & 0xff) | (word & ~0xffff));
method(
  'TBaSoundPriorityEncoder::TBaSoundPriorityEncoder(int, TMdaPriorityPreference)',
  (word: Ref<number>, priority: number, preference: number) => {
    if (Math.abs(priority) > MAX_PRIORITY) throw baflPanic('badSoundPriority');
    word.value = (priority & 0xff) | ((preference & 0xff) << 8) | (preference & ~0xffff);
  },
);

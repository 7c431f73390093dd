// CAknKeySoundSystem: Avkon's tones and the application's own, played by id. Keys make no sound.
import { CBase, declareExports, type Guest } from '../../../abi/index.js';
import type { ResourceReader } from '../../../formats/rsc/resource-reader.js';
import { KErrAlreadyExists } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import { recordSignal } from '../../../services/signals.js';
import { coeEnvOf } from '../../cone/env.js';
import { AknAppUi } from '../application/app-ui.js';
import { playTone } from '../dialogs/tones.js';

/** What an AVKON_SOUND_INFO starts with, if it is of the kind that ends with a volume. */
const SIGNATURE = 0x1234;

class KeySounds extends CBase.extend('CAknKeySoundSystem') {}

interface Sound {
  readonly id: number;
  readonly name: string;
  readonly microseconds?: number;
}

/** The application's own sounds, and the object that its UI hands out. */
const soundsOf = lazyState((_guest: Guest): { readonly own: Sound[]; system?: KeySounds } => ({ own: [] }));

/** An AVKON_SOUND_INFO: a file, a tone or a sequence of tones. */
function readSound(reader: ResourceReader): Sound {
  const first = reader.i16();
  const id = first === SIGNATURE ? reader.repeat(2, () => reader.i16())[1] : first;
  const [, , file, frequency, microseconds] = [reader.i16(), reader.i32(), reader.ltext(), reader.i16(), reader.i32()];
  reader.i16();
  reader.array(() => reader.u8());
  if (first === SIGNATURE) reader.u8();
  if (file) return { id, name: file };
  return frequency > 0 ? { id, name: `tone ${frequency} Hz`, microseconds } : { id, name: 'clip' };
}

const { method, func, inert, declarations } = declareExports({
  CAknAppUiBase: AknAppUi,
  CAknKeySoundSystem: KeySounds,
});
export const keySoundExports = declarations;

method(
  'CAknAppUiBase::KeySounds() const',
  ({ coeEnv }, guest) => (soundsOf(guest).system ??= coeEnv.own(guest.createL(KeySounds))),
);
func('CAknKeySoundSystem::NewL(int)', (_uid, guest) => guest.createL(KeySounds));
method('CAknKeySoundSystem::~CAknKeySoundSystem()', () => {});

method('CAknKeySoundSystem::AddAppSoundInfoListL(int)', (_system, resourceId, guest) => {
  const { own } = soundsOf(guest);
  for (const sound of coeEnvOf(guest).resources.parse(resourceId, (reader) => reader.array(() => readSound(reader)))) {
    if (own.some(({ id }) => id === sound.id)) throw new Leave(KErrAlreadyExists);
    own.push(sound);
  }
});
method('CAknKeySoundSystem::PlaySound(int)', (_system, id, guest) => {
  const sound = soundsOf(guest).own.find((each) => each.id === id);
  if (sound) recordSignal(guest.kernel, 'sound', sound.name, sound.microseconds);
  else playTone(guest, id);
});

// Only the start of a sound is recorded, and the rest are about the clicks of keys.
inert('CAknAppUiBase::ReplaceKeySoundsL(int)');
for (const member of [
  'PlaySound(TKeyEvent const&)',
  'StopSound(int)',
  'PushContextL(int)',
  'PopContext()',
  'LockContext()',
  'ReleaseContext()',
  'BringToForeground()',
]) {
  inert(`CAknKeySoundSystem::${member}`);
}

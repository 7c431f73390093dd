// profileengine.dll: the five profiles of Symbian 6, as they leave the factory, and which of them is active.
import { CBase, declareExports, type Guest, Library } from '../../../abi/index.js';
import { FACTORY_PROFILES, Ringing } from '../../../services/profiles.js';
import { KUidProfile, systemVariablesOf } from '../../../services/telephony/system-variables.js';
import { FixedArray } from '../../euser/collections/array-views.js';

const Result = { success: 0, failure: 1 };
const THE_ACTIVE_ONE = -1;
const SOUNDS = 'Z:\\System\\Sounds\\Digital\\';

/** All but Offline. */
const PROFILES = FACTORY_PROFILES.slice(0, -1);

class Profiles extends CBase.extend('CProfileAPI') {}

/** Any program may have set the variable to nonsense. */
function activeId({ kernel }: Guest): number {
  const id = systemVariablesOf(kernel).values.get(KUidProfile) ?? 0;
  return id in PROFILES ? id : 0;
}

const { method, func, declarations } = declareExports({ CProfileAPI: Profiles, 'CArrayFixFlat<long>': FixedArray });

func('CProfileAPI::NewL(int)', (_isServer, guest) => guest.createL(Profiles));
func('CProfileAPI::NewLC(int)', (_isServer, guest) => guest.cleanup.push(guest.createL(Profiles)));
method('CProfileAPI::~CProfileAPI()', () => {});

method('CProfileAPI::SetProfileName(int)', (_profiles, id, { kernel }) => {
  if (!(id in PROFILES)) return Result.failure;
  systemVariablesOf(kernel).set(KUidProfile, id);
  return Result.success;
});
method('CProfileAPI::GetProfileActiveName(TPtr16, int*)', (_profiles, name, id, guest) => {
  name.setText(PROFILES[activeId(guest)].name);
  if (id !== 0) guest.memory.write32(id, activeId(guest));
  return Result.success;
});
method('CProfileAPI::SilentIndicator(int&)', (_profiles, isSilent, guest) => {
  isSilent.value = Number(PROFILES[activeId(guest)].ringingType === Ringing.silent);
  return Result.success;
});
method(
  'CProfileAPI::GetProfileMultiData(TDes16&, TDes16&, int&, int&, int&, int&, CArrayFixFlat<long>*, int&, int)',
  ({ guest }, ...[callTone, messageTone, ringing, volume, vibrates, keypadVolume, groups, groupCount, id]) => {
    const profile = PROFILES[id === THE_ACTIVE_ONE ? activeId(guest) : id];
    if (!profile) return Result.failure;
    callTone.setText(`${SOUNDS}Ring.mid`);
    messageTone.setText(`${SOUNDS}Message.mid`);
    [ringing.value, volume.value, keypadVolume.value] = [
      profile.ringingType,
      profile.ringingVolume,
      profile.keypadVolume,
    ];
    [vibrates.value, groupCount.value] = [profile.vibrates, 0];
    groups?.reset();
    return Result.success;
  },
);

export const library = new Library(declarations);

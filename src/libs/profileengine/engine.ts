// The members that the engines, and the lists of names, of the two profile libraries have in common.
import { type Declaration, declareExports, type Guest, type GuestObject } from '../../abi/index.js';
import { Profiles } from '../../services/profiles.js';
import { deleteParts, isSilent, knownIdL, listedId, nameAt, nameLists } from './objects.js';

export interface EngineClasses {
  readonly engine: 'MProEngEngine' | 'MProfileEngine';
  readonly profile: 'MProEngProfile' | 'MProfile';
  readonly names: 'MProEngProfileNameArray' | 'MProfilesNamesArray';
}

export function engineExports(
  { engine, profile, names }: EngineClasses,
  profileLC: (guest: Guest, id: number) => GuestObject,
): readonly Declaration[] {
  const { method, declarations } = declareExports();
  const activeLC = (guest: Guest): GuestObject => profileLC(guest, new Profiles(guest.kernel).activeId);

  for (const owner of [engine, profile]) method(`${owner}::Release()`, (self, guest) => guest.delete(self));
  method(`${engine}::ActiveProfileLC()`, (_engine, guest) => activeLC(guest));
  method(`${engine}::ActiveProfileL()`, (_engine, guest) => guest.cleanup.popped(activeLC(guest)));
  method(`${engine}::ActiveProfileId()`, (_engine, { kernel }) => new Profiles(kernel).activeId);
  method(`${engine}::SetActiveProfileL(int)`, (_engine, id, { kernel }) => new Profiles(kernel).activate(knownIdL(id)));

  method(`${profile}::~${profile}()`, deleteParts);
  method(`${profile}::IsSilent() const`, isSilent);

  method(`${names}::MdcaCount() const`, (list) => nameLists.of(list).length);
  method(`${names}::MdcaPoint(int) const -> TPtrC16`, nameAt);
  method(`${names}::FindById(int) const`, listedId);
  method(`${names}::FindByName(TDesC16 const&) const`, (list, { text }) => nameLists.of(list).indexOf(text));
  return declarations;
}

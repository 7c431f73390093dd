// profileengine.dll: the public way to read, change and activate profiles.
import { declareExports, type Guest, GuestObject, Library } from '../../abi/index.js';
import { KErrAccessDenied, KErrAlreadyExists, KErrArgument, KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { Profiles, Ringing } from '../../services/profiles.js';
import { doNothing } from '../cone/defaults.js';
import { errorOf } from '../efsrv/failures.js';
import { engineExports } from './engine.js';
import { noticeExports } from './notices.js';
import { copies, copyProfileLC, fieldOf, listedId, listNamesLC } from './objects.js';

const [ENGINE, PROFILE, NAMES] = ['MProEngEngine', 'MProEngProfile', 'MProEngProfileNameArray'] as const;
const PARTS = { ProfileName: 'MProEngProfileName', ProfileTones: 'MProEngTones', ToneSettings: 'MProEngToneSettings' };
const LONGEST_NAME = 64;
/** General and Offline. */
const FIXED_NAMES = [0, 5];

const Engine = GuestObject.extend(ENGINE);
const Names = GuestObject.extend(NAMES);
const Profile = GuestObject.extend(PROFILE);
const PART_VIEWS = Object.values(PARTS).map((name) => GuestObject.extend(name));

const profileLC = (guest: Guest, id: number): GuestObject => copyProfileLC(guest, id, Profile, ...PART_VIEWS);

const { method, func, declarations } = declareExports();

func('ProEngFactory::NewEngineL()', (guest) => guest.createL(Engine));
func('ProEngFactory::NewEngineL(RFs&)', (_files, guest) => guest.createL(Engine));
func('ProEngFactory::NewEngineLC()', (guest) => guest.cleanup.push(guest.createL(Engine)));
func('ProEngFactory::NewEngineLC(RFs&)', (_files, guest) => guest.cleanup.push(guest.createL(Engine)));

method(`${ENGINE}::ProfileLC(int)`, (_engine, id, guest) => profileLC(guest, id));
method(`${ENGINE}::ProfileL(int)`, (_engine, id, guest) => guest.cleanup.popped(profileLC(guest, id)));
method(`${ENGINE}::ProfileNameArrayLC()`, (_engine, guest) => listNamesLC(guest, Names));
method(`${NAMES}::ProfileId(int) const`, listedId);

Object.keys(PARTS).forEach((getter, at) =>
  method(`${PROFILE}::${getter}() const`, (self) => copies.of(self).parts[at]),
);
method(`${PROFILE}::CommitChangeL()`, (self, { kernel }) => {
  const { id, profile } = copies.of(self);
  new Profiles(kernel).write(id, profile);
});

method('MProEngProfileName::Id() const', (self) => copies.of(self).id);
method('MProEngProfileName::Name() const', (self) => fieldOf(self, 'name'));
method('MProEngProfileName::SetNameL(TDesC16 const&)', (self, { text }, { kernel }) => {
  const { id, profile } = copies.of(self);
  if (FIXED_NAMES.includes(id)) return KErrAccessDenied;
  if (new Profiles(kernel).names.some((name, other) => name === text && other !== id)) return KErrAlreadyExists;
  profile.name = text.slice(0, LONGEST_NAME);
  return KErrNone;
});

for (const [name, field] of [
  ['RingingTone1', 'ringingTone'],
  ['RingingTone2', 'secondRingingTone'],
  ['MessageAlertTone', 'messageTone'],
  ['EmailAlertTone', 'emailTone'],
  ['VideoCallRingingTone', 'videoCallTone'],
] as const) {
  method(`MProEngTones::${name}() const`, (self) => fieldOf(self, field));
  method(`MProEngTones::Set${name}L(TDesC16 const&)`, (self, { text }, { kernel }) =>
    errorOf(() => {
      if (text !== '' && !fileSystemOf(kernel).exists(text)) return KErrNotFound;
      copies.of(self).profile[field] = text;
      return KErrNone;
    }),
  );
}

for (const [name, field, type, least, most] of [
  ['RingingType', 'ringingType', 'TProfileRingingType', Ringing.normal, Ringing.silent],
  ['KeypadVolume', 'keypadVolume', 'TProfileKeypadVolume', 0, 3],
  ['RingingVolume', 'ringingVolume', 'TProfileRingingVolume', 1, 10],
  ['VibratingAlert', 'vibrates', 'int', 0, 1],
  ['WarningAndGameTones', 'hasWarningTones', 'int', 0, 1],
  ['TextToSpeech', 'speaksNames', 'int', 0, 1],
] as const) {
  method(`MProEngToneSettings::${name}() const`, (self) => fieldOf(self, field));
  method(`MProEngToneSettings::Set${name}(${type})`, (self: GuestObject, given: number) => {
    const value = type === 'int' ? Number(given !== 0) : given;
    if (value < least || value > most) return KErrArgument;
    copies.of(self).profile[field] = value;
    return KErrNone;
  });
}

export const library = new Library(
  declarations,
  noticeExports,
  engineExports({ engine: ENGINE, profile: PROFILE, names: NAMES }, profileLC),
  ...[ENGINE, NAMES, ...Object.values(PARTS)].map((name) => doNothing(name, `~${name}()`)),
);

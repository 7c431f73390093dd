// profileeng.dll: the platform's own way to read and activate profiles, which many programs use too.
import { CBase, declareExports, type Guest, GuestObject, HostState, Library } from '../../abi/index.js';
import { doNothing } from '../cone/defaults.js';
import { engineExports } from '../profileengine/engine.js';
import { type Watch, watchProfilesL } from '../profileengine/notices.js';
import { copies, copyProfileLC, fieldOf, listNamesLC, nameLists } from '../profileengine/objects.js';

const [ENGINE, PROFILE, NAMES] = ['MProfileEngine', 'MProfile', 'MProfilesNamesArray'] as const;
const PARTS = { ProfileName: 'MProfileName', ProfileTones: 'MProfileTones', ProfileExtraTones: 'MProfileExtraTones' };
const [EProfileNewActiveProfile, EProfileActiveProfileModified] = [0, 1];
/** The members of `TProfileToneSettings`. E-mail vibrates as calls do, and media are as loud as they. */
const TONE_SETTINGS = [
  'ringingType',
  'keypadVolume',
  'ringingVolume',
  'vibrates',
  'vibrates',
  'hasWarningTones',
  'ringingVolume',
  'speaksNames',
] as const;

const Engine = GuestObject.extend(ENGINE);
const Names = GuestObject.extend(NAMES);
const Profile = GuestObject.extend(PROFILE);
const PART_VIEWS = Object.values(PARTS).map((name) => GuestObject.extend(name));
const Handler = CBase.extend('CProfileChangeNotifyHandler');

const watches = new HostState<Watch>('CProfileChangeNotifyHandler');
/** The profiles whose names a list gives out. */
const listed = new HostState<GuestObject[]>(NAMES);

const profileLC = (guest: Guest, id: number): GuestObject => copyProfileLC(guest, id, Profile, ...PART_VIEWS);

const { method, func, declarations } = declareExports({
  MProfileChangeObserver: GuestObject.extend('MProfileChangeObserver'),
});

func('CreateProfileEngineL()', (guest) => guest.createL(Engine));
func('CreateProfileEngineL(RFs*)', (_files, guest) => guest.createL(Engine));

method(`${ENGINE}::ProfilesNamesArrayLC()`, (_engine, guest) => {
  const list = listNamesLC(guest, Names);
  const profiles = listed.set(list, []);
  for (const id of nameLists.of(list).keys()) profiles.push(guest.cleanup.popped(profileLC(guest, id)));
  return list;
});
method(`${NAMES}::~${NAMES}()`, function* (list, guest) {
  for (const profile of listed.find(list) ?? []) yield* guest.delete(profile);
});
method(`${NAMES}::ProfileName(int) const`, (list, index) => {
  const profile = listed.of(list)[index];
  return profile ? copies.of(profile).parts[0] : null;
});

Object.keys(PARTS).forEach((getter, at) =>
  method(`${PROFILE}::${getter}() const`, (self) => copies.of(self).parts[at]),
);
method('MProfileName::Id() const', (self) => copies.of(self).id);

for (const [getter, field] of [
  ['MProfileName::Name', 'name'],
  ['MProfileName::ShortName', 'name'],
  ['MProfileName::NaviName', 'name'],
  ['MProfileName::TitleName', 'name'],
  ['MProfileTones::RingingTone1', 'ringingTone'],
  ['MProfileTones::RingingTone2', 'secondRingingTone'],
  ['MProfileTones::MessageAlertTone', 'messageTone'],
  ['MProfileExtraTones::IMMessageAlertTone', 'messageTone'],
  ['MProfileExtraTones::EmailAlertTone', 'emailTone'],
  ['MProfileExtraTones::VideoCallRingingTone', 'videoCallTone'],
] as const) {
  method(`${getter}() const`, (self) => fieldOf(self, field));
}

method('MProfileTones::ToneSettings() const', (self, { layouts, memory }) => {
  const settings = self.address + layouts.offsetOf('MProfileTones', 'iToneSettings');
  memory
    .writable(settings, TONE_SETTINGS.length * 4)
    .set(new Uint8Array(Int32Array.from(TONE_SETTINGS, (field) => fieldOf(self, field)).buffer));
  return settings;
});

func('CProfileChangeNotifyHandler::NewL(MProfileChangeObserver*)', (observer, guest) => {
  const handler = guest.cleanup.push(guest.createL(Handler));
  const watch = watchProfilesL(
    guest,
    ({ id }, activeId) => id === activeId,
    ({ kind, id }) =>
      observer!.callVirtual(
        'HandleActiveProfileEventL',
        kind === 'activated' ? EProfileNewActiveProfile : EProfileActiveProfileModified,
        id,
      ),
  );
  watches.set(handler, watch);
  return guest.cleanup.popped(handler);
});
method('CProfileChangeNotifyHandler::~CProfileChangeNotifyHandler()', (handler) => watches.find(handler)?.close());

export const library = new Library(
  declarations,
  engineExports({ engine: ENGINE, profile: PROFILE, names: NAMES }, profileLC),
  ...[ENGINE, ...Object.values(PARTS)].map((name) => doNothing(name, `~${name}()`)),
);

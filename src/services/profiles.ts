// The phone's profiles. Like a phone, it keeps which is active, and every change to one, in the central repository.
import type { Kernel } from '../kernel/kernel.js';
import { ensureRepository, type Repository, settingOf } from './repository/repositories.js';
import { radioOf } from './telephony/radio.js';

export const Ringing = { normal: 0, ascending: 1, once: 2, beep: 3, silent: 4 };

const KCRUidProfileEngine = 0x101f8798;
const KProEngActiveProfile = 0x7e000001;
const [KCRUidCoreApplicationUIs, KCoreAppUIsNetworkConnectionAllowed] = [0x101f876c, 1];
const OFFLINE = 5;
/** The top byte of a key is the id of the profile that it belongs to. */
const ID_SHIFT = 24;
const SOUNDS = 'Z:\\Data\\Sounds\\Digital\\';

const GENERAL = {
  name: 'General',
  ringingType: Ringing.normal,
  ringingVolume: 7,
  keypadVolume: 2,
  vibrates: 0,
  hasWarningTones: 1,
  speaksNames: 0,
  ringingTone: `${SOUNDS}Ring.mid`,
  secondRingingTone: `${SOUNDS}Ring.mid`,
  videoCallTone: `${SOUNDS}Ring.mid`,
  messageTone: `${SOUNDS}Message.mid`,
  emailTone: `${SOUNDS}Message.mid`,
};

export type Profile = typeof GENERAL;
export type ProfileEvent = { readonly kind: 'activated' | 'modified' | 'renamed'; readonly id: number };

const QUIET = { ...GENERAL, ringingVolume: 1, keypadVolume: 0, hasWarningTones: 0 };

/** By id. */
export const FACTORY_PROFILES: readonly Profile[] = [
  GENERAL,
  { ...QUIET, name: 'Silent', ringingType: Ringing.silent },
  { ...QUIET, name: 'Meeting', ringingType: Ringing.beep },
  { ...GENERAL, name: 'Outdoor', ringingVolume: 10, keypadVolume: 3, vibrates: 1 },
  { ...GENERAL, name: 'Pager', ringingType: Ringing.once, vibrates: 1 },
  { ...GENERAL, name: 'Offline' },
];

const FIELDS = Object.keys(GENERAL) as (keyof Profile)[];
/** The keys under which any program can read the active profile. */
const PUBLISHED = [
  [0x7e000002, 'ringingType'],
  [0x7e000004, 'keypadVolume'],
  [0x7e000008, 'ringingVolume'],
  [0x7e000020, 'hasWarningTones'],
] as const;

const keyOf = (id: number, field: keyof Profile): number => (id << ID_SHIFT) | FIELDS.indexOf(field);

export class Profiles {
  private readonly repository: Repository;

  constructor(private readonly kernel: Kernel) {
    this.repository = ensureRepository(kernel, KCRUidProfileEngine);
  }

  /** Any program may have set the key to nonsense. */
  get activeId(): number {
    const id = Number(this.repository.settings.get(KProEngActiveProfile)?.value);
    return id in FACTORY_PROFILES ? id : 0;
  }

  get names(): string[] {
    return FACTORY_PROFILES.map((_, id) => this.read(id).name);
  }

  read(id: number): Profile {
    const changes = FIELDS.flatMap((field) => {
      const { value } = this.repository.settings.get(keyOf(id, field)) ?? {};
      if (value === undefined) return [];
      return [[field, typeof value === 'number' ? value : Buffer.from(value).toString('utf16le')]];
    });
    return { ...FACTORY_PROFILES[id], ...Object.fromEntries(changes) };
  }

  write(id: number, profile: Profile): void {
    const old = this.read(id);
    for (const field of FIELDS) {
      if (profile[field] !== old[field]) this.repository.put(keyOf(id, field), settingOf(profile[field]));
    }
    this.publish(this.activeId);
  }

  activate(id: number): void {
    if ((id === OFFLINE) !== (this.activeId === OFFLINE))
      radioOf(this.kernel).change({ network: id === OFFLINE ? 'offline' : 'home' });
    const isAllowed = settingOf(Number(id !== OFFLINE));
    ensureRepository(this.kernel, KCRUidCoreApplicationUIs).put(KCoreAppUIsNetworkConnectionAllowed, isAllowed);
    this.publish(id);
    this.repository.put(KProEngActiveProfile, settingOf(id));
  }

  /** Returns the function that stops it. */
  listen(listener: (event: ProfileEvent) => void): () => void {
    const changed = (key: number): void => {
      const id = key >>> ID_SHIFT;
      if (key === KProEngActiveProfile) listener({ kind: 'activated', id: this.activeId });
      else if (id in FACTORY_PROFILES) listener({ kind: key === keyOf(id, 'name') ? 'renamed' : 'modified', id });
    };
    this.repository.listeners.add(changed);
    return () => void this.repository.listeners.delete(changed);
  }

  private publish(id: number): void {
    const profile = this.read(id);
    for (const [key, field] of PUBLISHED) this.repository.put(key, settingOf(profile[field]));
  }
}

// The pop-up list in which the user picks the phone's memory or the memory card.
import { type Guest, GuestObject, type Task } from '../../abi/index.js';
import type { ResourceReader } from '../../formats/rsc/resource-reader.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { asFolder } from '../../services/files/paths.js';
import { chooseFromL } from '../avkon/lists/popup-list.js';
import { coeEnvOf } from '../cone/env.js';
import { softkeysResource } from '../cone/system-resources/softkeys.js';
import type { Location } from './browsing.js';

/** By `TMemory`, with the `TMemoryTypes` that include each. */
export const MEMORIES = [
  { name: 'Phone memory', root: 'C:\\Data\\', types: 0x1 },
  { name: 'Memory card', root: 'E:\\', types: 0x12 },
] as const;
/** The phone memory's root before Symbian 9. */
const OLD_PHONE_ROOT = 'C:\\Nokia\\';
const EVERY_TYPE = -1;

export class MemoryObserver extends GuestObject.extend('MAknMemorySelectionObserver') {}

export interface MemorySettings {
  title: string;
  leftLabel: string;
  rightLabel: string;
  readonly locations: Location[];
  readonly types: number;
  observer?: MemoryObserver | null;
}

/** `resourceId` is a MEMORYSELECTIONDIALOG or 0. */
export function memorySettingsFrom(guest: Guest, resourceId: number, types: number = EVERY_TYPE): MemorySettings {
  const read = (reader: ResourceReader): MemorySettings => {
    const [title, leftLabel, rightLabel] = reader.repeat(3, () => reader.ltext());
    const locations = reader.array(() => ({ root: reader.ltext(), folder: reader.ltext() }));
    return { title, leftLabel, rightLabel, locations, types };
  };
  const settings: MemorySettings =
    resourceId === 0
      ? { title: '', leftLabel: '', rightLabel: '', locations: [], types }
      : coeEnvOf(guest).resources.parse(resourceId, read);
  const [phone = { root: '', folder: '' }] = settings.locations;
  if (guest.abi === 'eka1') settings.locations[0] = { ...phone, root: phone.root || OLD_PHONE_ROOT };
  return settings;
}

export function locationOf({ locations }: MemorySettings, memory: number): Location {
  const { root = '', folder = '' } = locations[memory] ?? {};
  return { root: asFolder(root || (MEMORIES[memory]?.root ?? '')), folder: asFolder(folder) };
}

/** Those of the wanted types that are in the phone now, as `TMemory`. */
export function memoriesOnOffer(
  { kernel }: Guest,
  { types }: Pick<MemorySettings, 'types'> = { types: EVERY_TYPE },
): number[] {
  const { drives } = fileSystemOf(kernel);
  return MEMORIES.flatMap((memory, index) =>
    memory.types & types && drives.some(({ letter, present }) => present && memory.root.startsWith(letter))
      ? index
      : [],
  );
}

/** Returns a `TMemory`, unless the user cancels. */
export function* chooseMemoryL(guest: Guest, settings: MemorySettings, current = 0): Task<number | undefined> {
  const { title, leftLabel, rightLabel, observer } = settings;
  for (let memory = current; ;) {
    const offered = memoriesOnOffer(guest, settings);
    const chosen = yield* chooseFromL(guest, {
      texts: offered.map((each) => MEMORIES[each].name),
      index: offered.indexOf(memory),
      title: title || 'Select memory:',
      softkeys: softkeysResource('SELECT_CANCEL'),
      labels: [leftLabel, rightLabel],
    });
    if (chosen === undefined) return undefined;
    memory = offered[chosen];
    if (!observer || (yield* observer.callVirtual('OkToExitL', memory))) return memory;
  }
}

// The resources that a phone keeps in its ROM (avkon.rsc, eikcore.rsc...), rebuilt in our own words.
import type { AbiName } from '../../../formats/ordinal-table.js';
import { DIALOG_RESOURCES } from './dialogs.js';
import { MENU_RESOURCES } from './menus.js';
import { newerId, OLDER_RESOURCES } from './older.js';
import { SOFTKEY_RESOURCES } from './softkeys.js';
import { TEXT_RESOURCES } from './texts.js';

const BUILDERS = new Map([...SOFTKEY_RESOURCES, ...MENU_RESOURCES, ...TEXT_RESOURCES, ...DIALOG_RESOURCES]);
const OLDER_BUILDERS = new Map(OLDER_RESOURCES);

/** The top 20 bits of a resource id stand for its file. These files are open in every application. */
const SYSTEM_FILES = new Map([
  [0x08cc0, 'avkon.rsc'],
  [0x00f3b, 'eikcore.rsc'],
  [0x18a92, 'eikcoctl.rsc'],
  [0x18b22, 'eikctl.rsc'],
  [0x1896d, 'eikcdlg.rsc'],
]);

/** The name of the system file that `id` belongs to, whether or not we have that resource. */
export function systemFileOf(id: number): string | undefined {
  return SYSTEM_FILES.get(id >>> 12);
}

export function systemResource(id: number, abi: AbiName = 'eka2'): Uint8Array | undefined {
  return (abi === 'eka1' ? (OLDER_BUILDERS.get(id) ?? BUILDERS.get(newerId(id))) : BUILDERS.get(id))?.();
}

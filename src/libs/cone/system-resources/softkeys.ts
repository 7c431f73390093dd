// The standard sets of softkeys, R_AVKON_SOFTKEYS_*.
import { Softkey } from '../../eikcore/commands.js';
import { encodeSoftkeys, type SoftkeyCommand } from '../../eikcore/resource-structures.js';
import type { SystemResources } from './system-resource.js';

type Command = keyof typeof Softkey;

/** A command under its own name, a command under another label, or a key that does nothing. */
type Key = Command | readonly [Command, string] | typeof NONE;

const NONE = null;
const LABELS: Partial<Record<Command, string>> = { Ok: 'OK', Empty: '' };

/** The resource id, then the left, right and middle keys. */
const SETS = {
  EMPTY: [0x8cc0010, 'Empty', 'Empty', 'Empty'],
  EMPTY_WITH_IDS: [0x8cc0011, 'Empty', 'Empty', 'Empty'],
  OK_EMPTY: [0x8cc0012, 'Ok', NONE, 'Ok'],
  SELECT_CANCEL: [0x8cc0013, 'Select', 'Cancel'],
  OK_CANCEL: [0x8cc0014, 'Ok', 'Cancel', 'Ok'],
  OK_DETAILS: [0x8cc0015, 'Ok', 'Details', 'Ok'],
  CALL_CANCEL: [0x8cc0016, 'Call', 'Cancel'],
  OPTIONS_BACK: [0x8cc0017, 'Options', 'Back'],
  OPTIONS_DONE: [0x8cc0018, 'Options', 'Done'],
  OPTIONS_CANCEL: [0x8cc0019, 'Options', 'Cancel'],
  OPTIONS_EXIT: [0x8cc001a, 'Options', 'Exit'],
  OK_BACK: [0x8cc001b, 'Ok', 'Back'],
  CANCEL: [0x8cc001c, NONE, 'Cancel', NONE],
  BACK: [0x8cc001d, NONE, 'Back', NONE],
  CLOSE: [0x8cc001e, NONE, 'Close', NONE],
  DONE_BACK: [0x8cc001f, 'Done', 'Back'],
  DONE_CANCEL: [0x8cc0020, 'Done', 'Cancel'],
  SELECT_BACK: [0x8cc0021, 'Select', ['Cancel', 'Back']],
  MARK_BACK: [0x8cc0022, 'Mark', ['Ok', 'Back']],
  UNMARK_BACK: [0x8cc0023, 'Unmark', ['Ok', 'Back']],
  YES_NO: [0x8cc0024, 'Yes', 'No', 'Yes'],
  UNLOCK_EMPTY: [0x8cc0025, 'Unlock', NONE, NONE],
  SAVE_BACK: [0x8cc0026, 'Save', 'Back'],
  SHOW_CANCEL: [0x8cc0027, 'Show', 'Cancel', 'Show'],
  SHOW_EXIT: [0x8cc0028, 'Show', 'Exit', 'Show'],
  ANSWER_EXIT: [0x8cc0029, ['Show', 'Answer'], 'Exit', ['Show', 'Answer']],
  EXIT: [0x8cc002a, NONE, ['Back', 'Exit'], NONE],
  READ_EXIT: [0x8cc002b, 'Read', 'Exit', 'Read'],
  LISTEN_EXIT: [0x8cc002c, 'Listen', 'Exit', 'Listen'],
  SEARCH_BACK: [0x8cc002d, 'Search', 'Back'],
  AGAIN_QUIT: [0x8cc002e, 'Again', 'Quit'],
  QUIT: [0x8cc002f, NONE, 'Quit', NONE],
  INSERT_BACK: [0x8cc0030, 'Insert', 'Back', 'Insert'],
  QUEUE_QUIT: [0x8cc0160, ['Ok', 'Queue'], ['Cancel', 'Quit']],
  OTHER_QUIT: [0x8cc018a, 'Other', 'Quit'],
  EDIT_DONE: [0x8cc018f, 'Edit', 'Done'],
  OPEN_DONE: [0x8cc0190, 'Open', 'Done'],
  SELECT_DONE: [0x8cc0191, 'Select', 'Done'],
  SEND_CANCEL: [0x8cc0196, 'Send', 'Cancel'],
  EDIT_CLOSE: [0x8cc0197, 'Edit', 'Close'],
  OPEN_CLOSE: [0x8cc0198, 'Open', 'Close'],
  SELECT_CLOSE: [0x8cc0199, 'Select', 'Close'],
  VIEW_EMPTY: [0x8cc019a, 'View', 'Empty', 'View'],
  SELECT_CANCEL__SELECT: [0x8cc01b3, 'Select', 'Cancel', 'Select'],
  SELECT_BACK__SELECT: [0x8cc01b4, 'Select', ['Cancel', 'Back'], 'Select'],
  OK_CANCEL__MARK: [0x8cc01b5, 'Ok', 'Cancel', 'Mark'],
  OK_CANCEL__OK: [0x8cc01b6, 'Ok', 'Cancel', 'Ok'],
  OK_EMPTY__OK: [0x8cc01b7, 'Ok', NONE, 'Ok'],
  OK_CANCEL__UNMARK: [0x8cc01cd, 'Ok', 'Cancel', 'Unmark'],
  SEND_CANCEL__SEND: [0x8cc01d0, 'Send', 'Cancel', 'Send'],
  YES_NO__YES: [0x8cc01d1, 'Yes', 'No', 'Yes'],
  SHOW_EXIT__SHOW: [0x8cc01d2, 'Show', 'Exit', 'Show'],
  CALL_CANCEL__CALL: [0x8cc01d3, 'Call', 'Cancel', 'Call'],
  READ_EXIT__READ: [0x8cc01d4, 'Read', 'Exit', 'Read'],
  LISTEN_EXIT__LISTEN: [0x8cc01d5, 'Listen', 'Exit', 'Listen'],
  OPTIONS_BACK__SELECT: [0x8cc01d6, 'Options', 'Back', 'Select'],
  OPTIONS_DONE__SELECT: [0x8cc01d7, 'Options', 'Done', 'Select'],
  OPTIONS_CANCEL__SELECT: [0x8cc01d8, 'Options', 'Cancel', 'Select'],
  OPTIONS_EXIT__SELECT: [0x8cc01d9, 'Options', 'Exit', 'Select'],
  OK_CANCEL__SELECT: [0x8cc01df, 'Ok', 'Cancel', 'Select'],
  OK_BACK__OK: [0x8cc01e0, 'Ok', 'Back', 'Ok'],
  SELECT_CLOSE__SELECT: [0x8cc01e2, 'Select', 'Close', 'Select'],
  NEXT_EXIT__NEXT: [0x8cc01eb, 'Next', 'Exit', 'Next'],
  ACCEPT_REJECT: [0x8cc01ec, ['Ok', 'Accept'], ['Cancel', 'Reject']],
  USSD_ANSWER_EXIT__ANSWER: [0x8cc01ee, ['Show', 'Answer'], 'Exit', ['Show', 'Answer']],
  HIDE_CANCEL__HIDE: [0x8cc01ef, 'Hide', 'Cancel', 'Hide'],
  OK_ENDCALL: [0x8cc0210, 'Ok', ['Cancel', 'End call']],
} as const satisfies Record<string, readonly [number, ...Key[]]>;

/** The id of R_AVKON_SOFTKEYS_`name`. */
export function softkeysResource(name: keyof typeof SETS): number {
  return SETS[name][0];
}

function commandOf(key: Key): SoftkeyCommand {
  if (key === NONE) return { id: 0, text: '' };
  const [command, text] = typeof key === 'string' ? [key, LABELS[key] ?? key] : key;
  return { id: Softkey[command], text };
}

/** The commands of one of the standard sets, for those who have no resource files to read. */
export function systemSoftkeys(resourceId: number): SoftkeyCommand[] | undefined {
  const [, ...keys] = Object.values(SETS).find(([id]) => id === resourceId) ?? [];
  return keys.length > 0 ? keys.map(commandOf) : undefined;
}

export const SOFTKEY_RESOURCES: SystemResources = Object.values(SETS).map(([id, ...keys]) => [
  id,
  () => encodeSoftkeys(keys.map(commandOf)),
]);

// An entry of the message store's tree, be it a service, a folder or a message, and the entries that every phone has.
import type { SymbianTime } from '../../formats/symbian-time.js';

export const EntryId = {
  root: 0x1000,
  localService: 0x1001,
  inbox: 0x1002,
  outbox: 0x1003,
  drafts: 0x1004,
  sent: 0x1005,
  deleted: 0x1006,
  myFolders: 0x1008,
  templates: 0x1009,
  smsService: 0x10_0000,
} as const;

export const EntryType = { root: 0x10000f67, service: 0x10000f68, folder: 0x10000f69, message: 0x10000f6a } as const;
export const Mtm = { local: 0x10000f71, sms: 0x1000102c } as const;

export const EntryFlag = {
  priority: 0x3,
  mediumPriority: 0x1,
  new: 0x10,
  unread: 0x20,
  failed: 0x40,
  owner: 0x100,
  invisible: 0x200,
  readOnly: 0x1000,
  standardFolder: 0x4000,
  inPreparation: 0x1_0000,
} as const;

export const SendingState = { waiting: 2, scheduled: 4, failed: 7, sent: 8, notApplicable: 9 } as const;
const SENDING_STATE_SHIFT = 17;
const SENDING_STATE_MASK = 0xf << SENDING_STATE_SHIFT;

export interface Entry {
  readonly id: number;
  readonly parent: number;
  readonly flags: number;
  readonly syncCount: number;
  readonly service: number;
  readonly related: number;
  readonly type: number;
  readonly mtm: number;
  readonly date: SymbianTime;
  readonly size: number;
  readonly error: number;
  readonly bioType: number;
  readonly mtmData1: number;
  readonly mtmData2: number;
  readonly mtmData3: number;
  /** For a message, the start of its text. */
  readonly description: string;
  /** A folder's name, or whom a message is from or to. */
  readonly details: string;
}

export interface Recipient {
  readonly number: string;
  readonly name: string;
}

export interface SmsHeader {
  readonly isIncoming: boolean;
  readonly sender: string;
  readonly serviceCentre: string;
  readonly recipients: readonly Recipient[];
}

/** What is stored with an entry. Lines of the body end in `\n`. */
export interface Contents {
  readonly body?: string;
  readonly header?: SmsHeader;
}

export const BLANK_ENTRY: Entry = {
  id: 0,
  parent: 0,
  flags: EntryFlag.mediumPriority,
  syncCount: 0,
  service: 0,
  related: 0,
  type: 0,
  mtm: 0,
  date: 0n,
  size: 0,
  error: 0,
  bioType: 0,
  mtmData1: 0,
  mtmData2: 0,
  mtmData3: 0,
  description: '',
  details: '',
};

export function withSendingState(flags: number, state: number): number {
  return (flags & ~SENDING_STATE_MASK) | (state << SENDING_STATE_SHIFT);
}

function standard(id: number, parent: number, type: number, details: string, more: Partial<Entry> = {}): Entry {
  const flags = BLANK_ENTRY.flags | EntryFlag.standardFolder | (more.flags ?? 0);
  return { ...BLANK_ENTRY, id, parent, type, details, mtm: Mtm.local, service: EntryId.localService, ...more, flags };
}

export const STANDARD_ENTRIES: readonly Entry[] = [
  standard(EntryId.root, 0, EntryType.root, ''),
  standard(EntryId.localService, EntryId.root, EntryType.service, 'Local'),
  standard(EntryId.inbox, EntryId.localService, EntryType.folder, 'Inbox'),
  standard(EntryId.outbox, EntryId.localService, EntryType.folder, 'Outbox'),
  standard(EntryId.drafts, EntryId.localService, EntryType.folder, 'Drafts'),
  standard(EntryId.sent, EntryId.localService, EntryType.folder, 'Sent'),
  standard(EntryId.deleted, EntryId.localService, EntryType.folder, 'Deleted', { flags: EntryFlag.invisible }),
  standard(EntryId.myFolders, EntryId.localService, EntryType.folder, 'My folders'),
  standard(EntryId.templates, EntryId.myFolders, EntryType.folder, 'Templates'),
  standard(EntryId.smsService, EntryId.root, EntryType.service, 'Short message', {
    flags: EntryFlag.invisible,
    mtm: Mtm.sms,
    service: EntryId.smsService,
  }),
];

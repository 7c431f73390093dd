// The capabilities that the message server asks for. Drafts and the outbox are open to every app.
import type { Guest } from '../../abi/index.js';
import { KErrPermissionDenied } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { type Capability, permits } from '../../kernel/security.js';
import { type Entry, EntryId, EntryType } from '../../services/messages/entry.js';

const OPEN_FOLDERS: readonly number[] = [EntryId.drafts, EntryId.outbox];

function demand({ process }: Guest, capability: Capability, action: string): void {
  if (!permits(process, capability, action)) throw new Leave(KErrPermissionDenied);
}

export function mayRead({ process }: Guest, { type, parent }: Entry): boolean {
  return (
    type !== EntryType.message || OPEN_FOLDERS.includes(parent) || permits(process, 'ReadUserData', 'read messages')
  );
}

export function checkWriteL(guest: Guest, folder: number): void {
  if (!OPEN_FOLDERS.includes(folder)) demand(guest, 'WriteUserData', 'change messages');
}

export function checkSendL(guest: Guest): void {
  demand(guest, 'NetworkServices', 'send a message');
}

// Messages as the rows of a table, in both directions.
import type { Table } from '../../formats/csv.js';
import { parseSpelledTime } from '../../formats/date-spelling.js';
import { InputError } from '../../formats/input-error.js';
import { formatDateTime } from '../../formats/symbian-time.js';
import { grouped } from '../../formats/wording.js';
import { cellReader, cellsUnder, headingKey, type Row, unknownName, yesOrNo } from '../tables/table.js';
import { checkedParty } from '../telephony/parties.js';
import { EntryFlag, EntryId } from './entry.js';
import type { MessageStore } from './message-store.js';
import { LONGEST_SMS, type SmsDraft } from './sms.js';

export const MESSAGE_COLUMNS = ['folder', 'number', 'text', 'unread', 'time'];
const FOLDERS = { inbox: EntryId.inbox, drafts: EntryId.drafts, outbox: EntryId.outbox, sent: EntryId.sent };
const UP_TO_THE_MINUTE = 16;

/** Newest first. The standard folders are in lower case; one that an app made has its own name. */
export function messageRows(store: MessageStore): Row[] {
  return store.messages.map(({ id, parent, flags, date }) => {
    const { body = '', header } = store.contentsOf(id) ?? {};
    const { details } = store.entry(parent);
    return {
      folder: parent <= EntryId.smsService ? details.toLowerCase() : details,
      number: header?.sender || header?.recipients.map(({ number }) => number).join(', '),
      text: body,
      unread: flags & EntryFlag.unread ? 'yes' : 'no',
      time: formatDateTime(date).slice(0, UP_TO_THE_MINUTE),
    };
  });
}

export function checkedText(text: string): string {
  if (text.length > LONGEST_SMS) throw new InputError(`An SMS has at most ${grouped(LONGEST_SMS)} characters.`);
  return text;
}

function folderNamed(name: string): number {
  const found = Object.entries(FOLDERS).find(([known]) => known === (headingKey(name) || 'inbox'));
  if (!found) throw unknownName('folder', name, Object.keys(FOLDERS));
  return found[1];
}

export function messagesFromTable(table: Table): { folder: number; draft: SmsDraft }[] {
  cellsUnder(table.columns, [], MESSAGE_COLUMNS);
  return table.rows.map((_, row) => {
    const cell = cellReader(table, row);
    const [folder, number] = [cell('folder', folderNamed), cell('number', checkedParty)];
    const draft = {
      ...(folder === EntryId.inbox ? { sender: number } : { recipients: number ? [{ number, name: '' }] : [] }),
      text: cell('text', checkedText),
      isUnread: cell('unread', yesOrNo),
      date: cell('time', (time) => (time === '' ? undefined : parseSpelledTime(time).time)),
    };
    return { folder, draft };
  });
}

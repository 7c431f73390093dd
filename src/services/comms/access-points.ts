// Access points from the rows of a table, stored as the phone's Settings would store them.
import type { Table } from '../../formats/csv.js';
import { InputError } from '../../formats/input-error.js';
import type { Kernel } from '../../kernel/kernel.js';
import { cellReader, cellsUnder } from '../tables/table.js';
import { commsDatabaseOf, PREFERENCES } from './comms-database.js';

export const LONGEST_COLUMN = 50;
const Bearer = { dialUp: 1, packet: 2 };
const OUTGOING = 1;
const ECommDbDialogPrefPrompt = 1;

interface AccessPoint {
  readonly name: string;
  readonly number: string;
  readonly apn: string;
}

function readRow(table: Table, row: number): AccessPoint {
  const cell = cellReader(table, row);
  const checked = (text: string): string => {
    if (text.length > LONGEST_COLUMN) throw new InputError(`It can have at most ${LONGEST_COLUMN} characters.`);
    return text;
  };
  const name = cell('name', (text) => {
    if (text === '') throw new InputError('Each access point needs a name.');
    return checked(text);
  });
  const number = cell('number', checked);
  const apn = cell('apn', (text) => {
    if (text !== '' && number !== '') throw new InputError('An access point has a number or an APN, not both.');
    return checked(text);
  });
  return { name, number, apn };
}

/** One with a number is dialled, and any other is for packet data. The first ever added is the preferred one. */
export function addAccessPoints(kernel: Kernel, table: Table): void {
  cellsUnder(table.columns, [], ['name', 'number', 'apn']);
  const database = commsDatabaseOf(kernel);
  for (const { name: Name, number, apn } of table.rows.map((_, row) => readRow(table, row))) {
    const IAPServiceType = number ? 'DialOutISP' : 'OutgoingGPRS';
    const IAPService = database.add(IAPServiceType, { Name, ...(number ? { DefaultTelNum: number } : { APN: apn }) });
    const IAP = database.add('IAP', { Name, IAPService, IAPServiceType });
    const AccessPointId = database.add('WAPAccessPoint', { Name, CurrentBearer: 'WAPIPBearer' });
    database.add('WAPIPBearer', { AccessPointId, IAP });
    if (database.records.some((record) => record.table === PREFERENCES)) continue;
    const BearerSet = number ? Bearer.dialUp : Bearer.packet;
    database.add(PREFERENCES, { Ranking: 1, Direction: OUTGOING, DialogPref: ECommDbDialogPrefPrompt, BearerSet, IAP });
  }
}

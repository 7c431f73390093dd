// The tables in which the phone keeps its modems and access points. Nothing ever connects through one.
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';

/** A column that is left out is null. A boolean is a number. */
export type Columns = Readonly<Record<string, string | number | undefined>>;

export interface CommsRecord {
  readonly table: string;
  readonly id: number;
  readonly columns: Columns;
  readonly isHidden?: boolean;
  readonly isReadOnly?: boolean;
}

export const PREFERENCES = 'ConnectionPreferences';
export const GLOBAL_SETTINGS = 'GlobalSettings';
/** The record whose columns stand in for those that are null in the rest of its table. */
export const TEMPLATE_ID = 0;
const MODEM_ID = 2;
const LOCATION_ID = 2;

const COMMON_TABLES = (
  'IAP DialOutISP DialInISP OutgoingGPRS IncomingGPRS DefaultGPRS Location Chargecard Proxies ' +
  'WAPAccessPoint WAPIPBearer WAPSMSBearer'
).split(' ');
const PHONE_MODEM = { PortName: 'DATAPORT::0', TSYName: 'PHONETSY', CSYName: 'DATAPORT' };

function factoryRecords(modemTable: string, modems: readonly string[]): CommsRecord[] {
  const template = (table: string, columns: Columns): CommsRecord => ({
    table,
    id: TEMPLATE_ID,
    columns,
    isHidden: true,
  });
  const settings = {
    ModemForPhoneServicesAndSMS: MODEM_ID,
    ModemForDataAndFax: MODEM_ID,
    Modem: MODEM_ID,
    Location: LOCATION_ID,
    ConnectionAttempts: 2,
    RedialAttempts: 3,
  };
  return [
    template(modemTable, { Name: 'Default Modem', PortName: 'COMM::0', TSYName: 'GSMBSC', CSYName: 'ECUART' }),
    ...modems.map((Name, at) => ({ table: modemTable, id: MODEM_ID + at, columns: { Name, ...PHONE_MODEM } })),
    template('DialOutISP', { Name: 'Default Dial Out ISP', IfName: 'ppp', IpAddrFromServer: 1 }),
    template('Location', { Name: 'Default Location', IntlPrefixCode: '+', NatPrefixCode: '0', Mobile: 1 }),
    { table: 'Location', id: LOCATION_ID, columns: { Name: 'Mobile' } },
    template(GLOBAL_SETTINGS, settings),
  ];
}

export class CommsDatabase {
  readonly tables: readonly string[];
  /** In order of id within each table. It is replaced, never changed, so a transaction need only remember it. */
  records: readonly CommsRecord[];
  /** Whoever has a transaction open. */
  writer?: object;
  readonly listeners = new Set<() => void>();

  constructor(symbianMajor: number) {
    const isSix = symbianMajor < 7;
    this.tables = [...COMMON_TABLES, ...(isSix ? ['Modem'] : ['ModemBearer', 'LANBearer', 'LANService', 'Network'])];
    this.records = isSix
      ? factoryRecords('Modem', ['Nokia'])
      : factoryRecords('ModemBearer', ['CSD Modem', 'GPRS Modem']);
  }

  find(table: string, id: number): CommsRecord | undefined {
    return this.records.find((record) => record.table === table && record.id === id);
  }

  nextId(table: string): number {
    return Math.max(TEMPLATE_ID, ...this.records.filter((each) => each.table === table).map(({ id }) => id)) + 1;
  }

  add(table: string, columns: Columns): number {
    const id = this.nextId(table);
    this.put({ table, id, columns });
    return id;
  }

  put(record: CommsRecord): void {
    this.records = [...this.without(record), record].sort((one, other) => one.id - other.id);
    this.announce();
  }

  delete(record: CommsRecord): void {
    this.records = this.without(record);
    this.announce();
  }

  /** Not in the middle of a transaction. */
  announce(): void {
    if (!this.writer) for (const listener of this.listeners) listener();
  }

  private without({ table, id }: CommsRecord): CommsRecord[] {
    return this.records.filter((record) => record.table !== table || record.id !== id);
  }
}

export const commsDatabaseOf = lazyState((kernel: Kernel) => new CommsDatabase(kernel.hardware.platform.symbian.major));

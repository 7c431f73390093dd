// RSdp and RSdpDatabase: the records of the services that the phone offers. They go when their session does.
import { declareExports, Handle, int32 } from '../../abi/index.js';
import { KErrNone, KErrNotFound, KErrPermissionDenied } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { permits } from '../../kernel/security.js';
import { type Bluetooth, bluetoothOf } from '../../services/bluetooth/bluetooth.js';
import {
  type Element,
  newRecord,
  sequence,
  type ServiceRecord,
  textElement,
  uintElement,
  uuidElement,
} from '../../services/bluetooth/service-records.js';
import { TUUID } from '../bluetooth/values.js';
import { Part, Session, VirtualSubSession } from '../esock/sub-session.js';
import { AttributeValue } from './values.js';

class OwnRecords extends Part {
  readonly kind = 'service database';
  private readonly handles = new Set<number>();

  constructor(private readonly bluetooth: Bluetooth) {
    super();
  }

  create(classes: Element): number {
    const handle = this.bluetooth.nextRecordHandle++;
    this.bluetooth.records.set(handle, newRecord(handle, classes));
    this.handles.add(handle);
    return handle;
  }

  recordL(handle: number): ServiceRecord {
    if (!this.handles.has(handle)) throw new Leave(KErrNotFound);
    return this.bluetooth.records.get(handle)!;
  }

  delete(handle: number): void {
    if (this.handles.delete(handle)) this.bluetooth.records.delete(handle);
  }

  override shutDown(): void {
    for (const handle of this.handles) this.delete(handle);
  }
}

class Database extends VirtualSubSession {
  get records(): OwnRecords {
    return this.subSession.part(OwnRecords);
  }

  updateL(handle: number, attribute: number, value: Element): void {
    this.records.recordL(handle).set(attribute, value);
  }
}

const { method, declarations } = declareExports({
  RSdp: Handle,
  RSdpDatabase: Database,
  CSdpAttrValue: AttributeValue,
  CSdpAttrValueDES: AttributeValue,
  TUUID,
});
export const databaseExports = declarations;

method('RSdp::RSdp()', (server) => void (server.handle = 0));
method('RSdp::Connect()', (server, { process }) => {
  if (!permits(process, 'LocalServices', 'offer a Bluetooth service')) return KErrPermissionDenied;
  server.open(new Session());
  return KErrNone;
});

method('RSdpDatabase::RSdpDatabase()', ({ subSession }) => subSession.construct());
method('RSdpDatabase::Close()', ({ subSession }) => subSession.close());
method('RSdpDatabase::Open(RSdp&)', ({ subSession }, server, { kernel }) =>
  subSession.open(server, new OwnRecords(bluetoothOf(kernel))),
);

method('RSdpDatabase::CreateServiceRecordL(TUUID const&, unsigned long&)', ({ records }, uuid, handle) => {
  handle.value = records.create(sequence(uuidElement(uuid)));
});
method('RSdpDatabase::CreateServiceRecordL(CSdpAttrValueDES&, unsigned long&)', ({ records }, { element }, handle) => {
  handle.value = records.create(element);
});
method('RSdpDatabase::DeleteRecordL(unsigned long)', ({ records }, handle) => records.delete(handle));
method('RSdpDatabase::DeleteRecord(unsigned long)', ({ records }, handle) => records.delete(handle));
method('RSdpDatabase::DeleteAttributeL(unsigned long, unsigned short)', ({ records }, handle, attribute) => {
  records.recordL(handle).delete(attribute);
});

const UPDATE = 'RSdpDatabase::UpdateAttributeL(unsigned long, unsigned short';

method(`${UPDATE}, CSdpAttrValue&)`, (database, handle, attribute, { element }) =>
  database.updateL(handle, attribute, element),
);
method(`${UPDATE}, unsigned int)`, (database, handle, attribute, value) =>
  database.updateL(handle, attribute, uintElement(value, int32.size)),
);
method(`${UPDATE}, TDesC8 const&)`, (database, handle, attribute, { bytes }) =>
  database.updateL(handle, attribute, textElement(bytes)),
);
method(`${UPDATE}, TDesC16 const&)`, (database, handle, attribute, { text }) =>
  database.updateL(handle, attribute, textElement(Buffer.from(text))),
);

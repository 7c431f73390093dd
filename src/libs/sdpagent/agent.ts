// CSdpAgent: reads the service records of another device, and tells its observer from the scheduler.
import { CBase, declareExports, GuestObject, HostState, type Task } from '../../abi/index.js';
import { KErrEof, KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { bluetoothOf } from '../../services/bluetooth/bluetooth.js';
import { FIRST_RECORD_HANDLE, mentions, type ServiceRecord } from '../../services/bluetooth/service-records.js';
import { TBTDevAddr } from '../bluetooth/values.js';
import { EventQueue } from '../cntmodel/event-queue.js';
import { KErrPageTimedOut } from '../esock/socket-state.js';
import { MatchList, SearchPattern } from '../sdpdatabase/patterns.js';
import { newValueL } from '../sdpdatabase/values.js';

class Observer extends GuestObject.extend('MSdpAgentNotifier') {}

class Search {
  uuids: string[] = [];
  position = 0;
  /** Cancelling moves this on, and so drops the answers that were on their way. */
  generation = 0;
  readonly answers: EventQueue<() => Task>;

  constructor(
    private readonly observer: Observer,
    private readonly address: string,
  ) {
    this.answers = new EventQueue(observer.guest, (answer) => answer());
  }

  nextRecord(): void {
    const { records } = this;
    const found = records?.filter((record) => this.uuids.every((uuid) => mentions(record, uuid))) ?? [];
    const record = found.at(this.position++);
    const code = !records ? KErrPageTimedOut : record ? KErrNone : KErrEof;
    const handle = record ? FIRST_RECORD_HANDLE + records!.indexOf(record) : 0;
    this.post(() => this.observer.callVirtual('NextRecordRequestComplete', code, handle, found.length));
  }

  requestAttributes(handle: number, isWanted: (attribute: number) => boolean): void {
    const { observer, records } = this;
    const record = records?.[handle - FIRST_RECORD_HANDLE];
    for (const [id, element] of record ?? []) {
      if (isWanted(id))
        this.post(() => observer.callVirtual('AttributeRequestResult', handle, id, newValueL(observer.guest, element)));
    }
    const code = !records ? KErrPageTimedOut : record ? KErrNone : KErrNotFound;
    this.post(() => observer.callVirtual('AttributeRequestComplete', handle, code));
  }

  private get records(): ServiceRecord[] | undefined {
    return bluetoothOf(this.observer.guest.kernel).reachable(this.address)?.records;
  }

  private post(tell: () => Task<number>): void {
    const { generation } = this;
    const isCurrent = (): boolean => generation === this.generation;
    this.answers.post(function* () {
      if (isCurrent()) yield* tell();
    });
  }
}

const searches = new HostState<Search>('CSdpAgent');

class Agent extends CBase.extend('CSdpAgent') {
  get search(): Search {
    return searches.of(this);
  }
}

const { method, func, declarations } = declareExports({
  CSdpAgent: Agent,
  MSdpAgentNotifier: Observer,
  CSdpSearchPattern: SearchPattern,
  CSdpAttrIdMatchList: MatchList,
  TBTDevAddr,
});
export const agentExports = declarations;

function newAgentLC(observer: Observer, address: string): Agent {
  const agent = observer.guest.cleanup.push(observer.guest.createL(Agent));
  searches.set(agent, new Search(observer, address));
  return agent;
}

func('CSdpAgent::NewLC(MSdpAgentNotifier&, TBTDevAddr const&)', newAgentLC);
func('CSdpAgent::NewL(MSdpAgentNotifier&, TBTDevAddr const&)', (observer, address, guest) => {
  const agent = newAgentLC(observer, address);
  guest.cleanup.pop();
  return agent;
});
method('CSdpAgent::~CSdpAgent()', function* (agent) {
  const search = searches.find(agent);
  if (search) yield* search.answers.close();
});

method('CSdpAgent::SetRecordFilterL(CSdpSearchPattern const&)', ({ search }, { uuids }) => {
  Object.assign(search, { uuids: [...uuids], position: 0 });
});
method('CSdpAgent::NextRecordRequestL()', ({ search }) => search.nextRecord());
method('CSdpAgent::AttributeRequestL(unsigned long, unsigned short)', ({ search }, handle, wanted) =>
  search.requestAttributes(handle, (id) => id === wanted),
);
method('CSdpAgent::AttributeRequestL(unsigned long, CSdpAttrIdMatchList const&)', ({ search }, handle, list) =>
  search.requestAttributes(handle, (id) => list.includes(id)),
);
method('CSdpAgent::Cancel()', ({ search }) => void search.generation++);
method('MSdpAgentNotifier::MSAN_ExtensionInterfaceL(TUid, void*&)', (_observer, _uid, found) => void (found.value = 0));

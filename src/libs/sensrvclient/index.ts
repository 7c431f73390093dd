// sensrvclient.dll: finding a sensor's channel, and listening to its data.
import {
  CBase,
  declareExports,
  type Guest,
  GuestObject,
  HostState,
  int64,
  Library,
  type Task,
} from '../../abi/index.js';
import { KErrAlreadyExists, KErrArgument, KErrNone, KErrNotFound, KErrOverflow } from '../../kernel/errors.js';
import { Leave, leaveIfError } from '../../kernel/failures.js';
import { orientationOf } from '../../services/display/orientation.js';
import { whileAlive } from '../cntmodel/event-queue.js';
import { DelayedCall } from '../euser/active/delayed-call.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { type ChannelInfo, isMatch, TSensrvChannelInfo } from '../sensrvutil/index.js';
import { type Sensor, sensorsOf } from './sensors.js';

class Finder extends CBase.extend('CSensrvChannelFinder') {}
class Listener extends GuestObject.extend('MSensrvDataListener') {}

interface Listening {
  readonly call: DelayedCall;
  readonly stopWatching: () => void;
  /** What `GetData` has yet to give. */
  items: Uint8Array[];
}

const opened = new HostState<{ readonly sensor: Sensor; listening?: Listening }>('open sensor channel');

function itemOf({ kernel }: Guest, { info }: Sensor, words: readonly number[]): Uint8Array {
  const item = Buffer.alloc(info.itemSize);
  item.writeBigInt64LE(kernel.clock.now);
  words.forEach((word, at) => item.writeInt32LE(word, int64.size + at * 4));
  return item;
}

class Channel extends CBase.extend('CSensrvChannel', { info: ['iInfo', TSensrvChannelInfo] }) {
  openL(): void {
    if (opened.find(this)) throw new Leave(KErrAlreadyExists);
    const sensor = sensorsOf(this.guest.kernel.hardware).find(({ info }) => info.id === this.info.id);
    if (!sensor) throw new Leave(KErrNotFound);
    opened.set(this, { sensor });
  }

  listenL(listener: Listener, wanted: number): void {
    const { guest } = this;
    const state = opened.find(this);
    if (!state || state.listening) throw new Leave(state ? KErrAlreadyExists : KErrNotFound);
    const { sensor } = state;
    const count = sensor.period ? Math.max(1, wanted) : 1;
    const [call, orientation] = [new DelayedCall(guest), orientationOf(guest.kernel)];
    let last = '';
    const report = (): Task<number> | undefined => {
      const words = sensor.read(orientation.held);
      if (sensor.period) call.after(count * sensor.period, report);
      if (!words || (!sensor.period && words.join() === last)) return undefined;
      last = words.join();
      state.listening!.items = Array(count).fill(itemOf(guest, sensor, words));
      return listener.callVirtual('DataReceived', this, count, 0);
    };
    const soon = (): void => call.after(count * (sensor.period ?? 0), report);
    orientation.holdListeners.add(soon);
    state.listening = {
      call,
      items: [],
      stopWatching: whileAlive(guest, () => orientation.holdListeners.delete(soon)),
    };
    soon();
  }

  *stopListening(): Task<number> {
    const state = opened.find(this);
    const listening = state?.listening;
    if (!listening) return KErrNotFound;
    state.listening = undefined;
    listening.stopWatching();
    yield* listening.call.destroy();
    return KErrNone;
  }

  *close(): Task<number> {
    if (!opened.find(this)) return KErrNotFound;
    yield* this.stopListening();
    opened.delete(this);
    return KErrNone;
  }
}

function channelL(info: ChannelInfo, guest: Guest): Channel {
  return Object.assign(guest.createL(Channel), { info });
}

const { method, func, inert, declarations } = declareExports({
  CSensrvChannel: Channel,
  MSensrvDataListener: Listener,
  TSensrvChannelInfo,
});
const INFO = 'TSensrvChannelInfo const&';

func('CSensrvChannelFinder::NewL()', (guest) => guest.createL(Finder));
func('CSensrvChannelFinder::NewLC()', (guest) => guest.cleanup.push(guest.createL(Finder)));
method('CSensrvChannelFinder::~CSensrvChannelFinder()', () => {});
method(`CSensrvChannelFinder::FindChannelsL(RArray<TSensrvChannelInfo>&, ${INFO})`, (_finder, into, wanted, guest) => {
  const found = RArray.ofRecords(into);
  found.reset();
  for (const { info } of sensorsOf(guest.kernel.hardware).filter((sensor) => isMatch(sensor.info, wanted))) {
    const { address } = guest.temporary(TSensrvChannelInfo, info);
    leaveIfError(found.insert(found.count, guest.memory.readable(address, TSensrvChannelInfo.size)));
  }
});
// No sensor ever comes or goes.
inert(`CSensrvChannelFinder::SetChannelListenerL(MSensrvChannelListener*, ${INFO})`);

func(`CSensrvChannel::NewL(${INFO})`, channelL);
func(`CSensrvChannel::NewLC(${INFO})`, (info, guest) => guest.cleanup.push(channelL(info, guest)));
method('CSensrvChannel::~CSensrvChannel()', (channel) => channel.close());
method('CSensrvChannel::OpenChannelL()', (channel) => channel.openL());
method('CSensrvChannel::CloseChannel()', (channel) => channel.close());
method(
  'CSensrvChannel::GetChannelInfo() const',
  ({ address }, { layouts }) => address + layouts.offsetOf('CSensrvChannel', 'iInfo'),
);

method(
  'CSensrvChannel::StartDataListeningL(MSensrvDataListener*, int, int, int)',
  (channel, listener, wanted, most, period) => {
    if (!listener || Math.min(wanted, most, period) < 0) throw new Leave(KErrArgument);
    channel.listenL(listener, wanted);
  },
);
method('CSensrvChannel::StopDataListening()', (channel) => channel.stopListening());
method('CSensrvChannel::GetData(TDes8&)', (channel, into) => {
  const items = opened.find(channel)?.listening?.items ?? [];
  if (items.length === 0) return KErrNotFound;
  if (items[0].length > into.maxLength) return KErrOverflow;
  into.setBytes(items.shift()!);
  return KErrNone;
});

export const library = new Library(declarations);

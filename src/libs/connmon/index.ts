// connmon.dll: the connection monitor of a phone that is on a mobile network but never has a data connection.
import {
  CBase,
  declareExports,
  type Guest,
  GuestObject,
  Handle,
  HostState,
  int32,
  Library,
  type RequestStatus,
  type Task,
} from '../../abi/index.js';
import { KErrArgument, KErrNone, KErrNotFound, KErrNotSupported } from '../../kernel/errors.js';
import { radioOf } from '../../services/telephony/radio.js';
import { EventQueue } from '../cntmodel/event-queue.js';
import { Session } from '../esock/sub-session.js';
import { signal } from '../etel3rdparty/readings.js';

const Attribute = {
  registration: 5,
  signalStrength: 6,
  signalThreshold: 154,
  bearerAvailability: 201,
  packetDataAvailability: 202,
  stopAll: 251,
  iapAvailability: 403,
  snapAvailability: 405,
};
const [EConnMonNetworkRegistrationChange, EConnMonSignalStrengthChange] = [10, 12];
const [EBearerIdAll, FIRST_BEARER_ID, EBearerIdGSM] = [0, 2_000_000, 2_000_003];
/** `TConnMonNetworkRegistration`. */
const REGISTRATIONS = { home: 6, roaming: 8, 'no coverage': 2, offline: 2 };

interface Change {
  readonly type: number;
  readonly value: number;
}

class Event extends CBase.extend('CConnMonEventBase', { type: ['iEventType', int32], value: ['iValue', int32] }) {}

const states = new HostState<{ watchesSignal: boolean; queue?: EventQueue<Change> }>('RConnectionMonitor');

const readings = ({ kernel }: Guest): Change[] => [
  { type: EConnMonNetworkRegistrationChange, value: REGISTRATIONS[radioOf(kernel).state.network] },
  { type: EConnMonSignalStrengthChange, value: signal.value(kernel).decibels },
];

/** An id is that of a bearer or of a connection, and there are no connections. */
const lacking = (id: number): number =>
  id === EBearerIdAll || id >= FIRST_BEARER_ID ? KErrNotSupported : KErrNotFound;

function* stopNotifying(monitor: Handle): Task {
  const state = states.find(monitor);
  yield* state?.queue?.close() ?? [];
  if (state) state.queue = undefined;
}

function* notifyL(monitor: Handle, observer: GuestObject, guest: Guest): Task<number> {
  yield* stopNotifying(monitor);
  const [radio, state] = [radioOf(guest.kernel), states.of(monitor)];
  const queue = new EventQueue<Change>(guest, function* (change) {
    yield* observer.callVirtual('EventL', Object.assign(guest.temporaryObject(Event), change));
  });
  let last = readings(guest);
  const listener = (): void => {
    const [before, now] = [last, (last = readings(guest))];
    now.forEach((change, at) => {
      const isWanted = change.type !== EConnMonSignalStrengthChange || state.watchesSignal;
      if (isWanted && change.value !== before[at].value) queue.post(change);
    });
  };
  radio.listeners.add(listener);
  state.queue = queue.fedUntilClosed(() => radio.listeners.delete(listener));
  return KErrNone;
}

const { method, inert, declarations } = declareExports({
  RConnectionMonitor: Handle,
  MConnectionMonitorObserver: GuestObject.extend('MConnectionMonitorObserver'),
  CConnMonEventBase: Event,
  CConnMonNetworkRegistrationChange: Event,
  CConnMonSignalStrengthChange: Event,
});
const MONITOR = 'RConnectionMonitor';
const WHICH = 'unsigned int, unsigned int, unsigned int';

method(`${MONITOR}::ConnectL()`, (monitor) => {
  monitor.open(new Session());
  states.set(monitor, { watchesSignal: false });
  return KErrNone;
});
method(`${MONITOR}::Close()`, function* (monitor) {
  yield* stopNotifying(monitor);
  states.delete(monitor);
  monitor.close();
});
method(`${MONITOR}::NotifyEventL(MConnectionMonitorObserver&)`, notifyL);
method(`${MONITOR}::CancelNotifications()`, stopNotifying);
// Every request is answered at once.
inert(`${MONITOR}::CancelAsyncRequest(int)`);

method(`${MONITOR}::GetConnectionCount(unsigned int&, TRequestStatus&)`, (_monitor, count, status) => {
  count.value = 0;
  status.begin().complete(KErrNone);
});
method(`${MONITOR}::GetConnectionInfo(unsigned int, unsigned int&, unsigned int&) const`, () => KErrArgument);
method(`${MONITOR}::GetSubConnectionInfo(unsigned int, unsigned int, unsigned int&) const`, () => KErrArgument);

method(`${MONITOR}::GetIntAttribute(${WHICH}, int&, TRequestStatus&)`, (monitor, id, _sub, attribute, into, status) => {
  const [registration, strength] = readings(monitor.guest);
  const reading = { [Attribute.registration]: registration, [Attribute.signalStrength]: strength }[attribute];
  if (reading) into.value = reading.value;
  status.begin().complete(reading ? KErrNone : lacking(id));
});
method(
  `${MONITOR}::GetBoolAttribute(${WHICH}, int&, TRequestStatus&)`,
  (_monitor, id, _sub, attribute, into, status) => {
    const isKnown = attribute === Attribute.bearerAvailability || attribute === Attribute.packetDataAvailability;
    if (isKnown) into.value = 0;
    status.begin().complete(isKnown ? KErrNone : lacking(id));
  },
);
method(
  `${MONITOR}::GetPckgAttribute(${WHICH}, TDes8&, TRequestStatus&) const`,
  (_monitor, id, _sub, attribute, into, status) => {
    const isList = attribute === Attribute.iapAvailability || attribute === Attribute.snapAvailability;
    // Such a list starts with its count.
    if (isList) into.setBytes(new Uint8Array(into.length));
    status.begin().complete(isList ? KErrNone : lacking(id));
  },
);
for (const getter of [
  `GetUintAttribute(${WHICH}, unsigned int&, TRequestStatus&)`,
  `GetStringAttribute(${WHICH}, TDes16&, TRequestStatus&) const`,
  `GetPckgAttribute(${WHICH}, TDes16&, TRequestStatus&) const`,
] as const) {
  method(
    `${MONITOR}::${getter}`,
    (_monitor: Handle, id: number, _sub: number, _attribute: number, _into: unknown, status: RequestStatus) =>
      status.begin().complete(lacking(id)),
  );
}

method(`${MONITOR}::SetUintAttribute(${WHICH}, unsigned int) const`, (monitor, id, _sub, attribute, threshold) => {
  if (attribute === Attribute.signalThreshold) states.of(monitor).watchesSignal = threshold !== 0;
  return lacking(id) === KErrNotFound ? KErrNotFound : KErrNone;
});
method(`${MONITOR}::SetBoolAttribute(${WHICH}, int) const`, (_monitor, id, _sub, attribute) =>
  attribute === Attribute.stopAll ? KErrNone : lacking(id),
);
for (const setter of [
  `SetIntAttribute(${WHICH}, int)`,
  `SetStringAttribute(${WHICH}, TDes16 const&)`,
  `SetPckgAttribute(${WHICH}, TDes8 const&)`,
] as const) {
  method(`${MONITOR}::${setter} const`, (_monitor: Handle, id: number) => lacking(id));
}

method('CConnMonEventBase::EventType() const', ({ type }) => type);
method('CConnMonEventBase::ConnectionId() const', () => EBearerIdGSM);
method('CConnMonNetworkRegistrationChange::RegistrationStatus() const', ({ value }) => value);
method('CConnMonSignalStrengthChange::SignalStrength() const', ({ value }) => value);

export const library = new Library(declarations);

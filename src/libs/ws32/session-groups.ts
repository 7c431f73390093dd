// RWsSession: finding other programs' window groups, and sending them events and messages.
import { declareExports, type Descriptor, type Guest, GuestObject, type Task, trap } from '../../abi/index.js';
import { foldCase, matchWildcards } from '../../formats/unicode.js';
import {
  KErrArgument,
  KErrNoMemory,
  KErrNone,
  KErrNotFound,
  KErrOverflow,
  KErrPermissionDenied,
} from '../../kernel/errors.js';
import { permits } from '../../kernel/security.js';
import type { WindowGroup } from '../../services/display/window-group.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { wservPanic } from './connection.js';
import { WsEvent } from './event.js';
import { WsSession } from './session.js';

const { method, declarations } = declareExports({
  RWsSession: WsSession,
  TWsEvent: WsEvent,
});
export const sessionGroupExports = declarations;

function groupsOf({ display }: WsSession, priority?: number): WindowGroup[] {
  return display.groups.filter((group) => priority === undefined || group.priority === priority);
}

function withGroup(
  session: WsSession,
  id: number,
  use: (group: WindowGroup) => number | void,
  missing = KErrArgument,
): number {
  const group = session.display.groupById(id);
  return group ? (use(group) ?? KErrNone) : missing;
}

/** Searches from the front, or from just behind the group `previousId`. */
function findGroup(session: WsSession, previousId: number, matches: (group: WindowGroup) => boolean): number {
  const groups = groupsOf(session);
  const start = groups.findIndex((group) => group.id === previousId) + 1;
  if (previousId !== 0 && start === 0) return KErrNotFound;
  return groups.slice(start).find(matches)?.id ?? KErrNotFound;
}

export function copyName(group: WindowGroup, name: Descriptor): number {
  name.setText(group.name.slice(0, name.maxLength));
  return group.name.length > name.maxLength ? KErrOverflow : KErrNone;
}

method('RWsSession::NumWindowGroups() const', (session) => groupsOf(session).length);
method('RWsSession::NumWindowGroups(int) const', (session, priority) => groupsOf(session, priority).length);
for (const parameters of ['()', '(int) const'] as const) {
  method(
    `RWsSession::GetFocusWindowGroup${parameters}`,
    ({ display }: WsSession) => display.focusedGroup?.id ?? KErrNotFound,
  );
}
method('RWsSession::GetWindowGroupHandle(int)', (session, id) => withGroup(session, id, (group) => group.handle));
method('RWsSession::GetWindowGroupOrdinalPriority(int)', (session, id) =>
  withGroup(session, id, (group) => group.priority),
);
method('RWsSession::GetWindowGroupClientThreadId(int, TThreadId&)', (session, id, threadId) =>
  withGroup(session, id, (group) => void (threadId.value = BigInt(group.client.threadId))),
);
method('RWsSession::GetWindowGroupNameFromIdentifier(int, TDes16&)', (session, id, name) =>
  withGroup(session, id, (group) => copyName(group, name)),
);
method('RWsSession::SetWindowGroupOrdinalPosition(int, int)', (session, id, position) =>
  withGroup(session, id, (group) => group.setOrdinalPosition(position)),
);
method('RWsSession::FindWindowGroupIdentifier(int, TDesC16 const&, int)', (session, previousId, { text }, offset) =>
  findGroup(session, previousId, ({ name }) => matchWildcards(name.slice(offset), text, foldCase) >= 0),
);
method('RWsSession::FindWindowGroupIdentifier(int, TThreadId)', (session, previousId, threadId) =>
  findGroup(session, previousId, ({ client }) => BigInt(client.threadId) === threadId),
);

/** Replaces the contents of a `CArrayFixFlat<TInt>`. Returns an error code. */
export function fillArray(object: GuestObject | null, values: readonly number[], guest: Guest): Task<number> {
  const array = new FixedArray(guest, object?.address ?? 0);
  return trap(guest, function* () {
    array.reset();
    for (const value of values) yield* array.insertWordL(array.count, value);
  });
}

function fillChainInfo(object: GuestObject | null, groups: readonly WindowGroup[], guest: Guest): number {
  const array = RArray.ofRecords(object ?? new GuestObject(guest, 0));
  array.reset();
  const records = groups.map(({ id, chainParentId }) => new Uint8Array(Int32Array.of(id, chainParentId).buffer));
  return records.reduce((error, record) => error || array.insert(array.count, record), KErrNone);
}

const idsOf = (session: WsSession, priority?: number): number[] => groupsOf(session, priority).map(({ id }) => id);

method('RWsSession::WindowGroupList(CArrayFixFlat<int>*)', (session, list, guest) =>
  fillArray(list, idsOf(session), guest),
);
method('RWsSession::WindowGroupList(int, CArrayFixFlat<int>*)', (session, priority, list, guest) =>
  fillArray(list, idsOf(session, priority), guest),
);
method('RWsSession::WindowGroupList(RArray<RWsSession::TWindowGroupChainInfo>*)', (session, list, guest) =>
  fillChainInfo(list, groupsOf(session), guest),
);
method(
  'RWsSession::WindowGroupList(int, RArray<RWsSession::TWindowGroupChainInfo>*)',
  (session, priority, list, guest) => fillChainInfo(list, groupsOf(session, priority), guest),
);
method('RWsSession::GetColorModeList(CArrayFixFlat<int>*) const', ({ display }, list, guest) =>
  fillArray(list, [display.mode], guest),
);

function sendEvent(groups: readonly WindowGroup[], event: WsEvent): number {
  if (!permits(event.guest.process, 'SwEvent', 'send an event to a window group')) return KErrPermissionDenied;
  for (const group of groups) group.post(event.get());
  return KErrNone;
}

function sendMessage(groups: readonly WindowGroup[], uid: number, { bytes }: Descriptor): number {
  for (const group of groups) group.send({ uid, data: bytes.slice() });
  return KErrNone;
}

method('RWsSession::SendEventToWindowGroup(int, TWsEvent const&)', (session, id, event) =>
  withGroup(session, id, (group) => sendEvent([group], event), KErrNotFound),
);
method('RWsSession::SendEventToAllWindowGroups(TWsEvent const&)', (session, event) =>
  sendEvent(groupsOf(session), event),
);
method('RWsSession::SendEventToAllWindowGroups(int, TWsEvent const&)', (session, priority, event) =>
  sendEvent(groupsOf(session, priority), event),
);
method('RWsSession::SendEventToOneWindowGroupsPerClient(TWsEvent const&)', (session, event) => {
  const groups = groupsOf(session);
  const firsts = groups.filter((group) => groups.find(({ client }) => client === group.client) === group);
  return sendEvent(firsts, event);
});
method('RWsSession::SendMessageToWindowGroup(int, TUid, TDesC8 const&)', (session, id, uid, data) =>
  withGroup(session, id, (group) => sendMessage([group], uid, data), KErrNotFound),
);
method('RWsSession::SendMessageToAllWindowGroups(TUid, TDesC8 const&)', (session, uid, data) =>
  sendMessage(groupsOf(session), uid, data),
);
method('RWsSession::SendMessageToAllWindowGroups(int, TUid, TDesC8 const&)', (session, priority, uid, data) =>
  sendMessage(groupsOf(session, priority), uid, data),
);
// The caller frees the message's heap cell.
method('RWsSession::FetchMessage(TUid&, TPtr8&, TWsEvent const&)', ({ display }, uid, pointer, event, guest) => {
  const messages = display.groupById(event.get().data?.[0] ?? 0)?.messages;
  if (!messages?.length) throw wservPanic('noMessage', 'no message is waiting');
  const { data } = messages[0];
  const cell = guest.heap.alloc(data.length);
  if (cell === 0) return KErrNoMemory;
  guest.memory.writeBytes(cell, data);
  pointer.pointAtWritable(cell, data.length, data.length);
  uid.value = messages.shift()!.uid;
  return KErrNone;
});

// TApaTask and TApaTaskList: the running applications, each known by its window group.
import { declareExports, type Guest, GuestObject, int32, pointerTo } from '../../abi/index.js';
import { KErrNone, KErrNotFound, KErrPermissionDenied } from '../../kernel/errors.js';
import { permits } from '../../kernel/security.js';
import { EventType, type KeyEvent } from '../../services/display/events.js';
import { displayOf } from '../../services/display/instance.js';
import type { WindowGroup } from '../../services/display/window-group.js';
import { matchesName } from '../../services/files/paths.js';
import { parseTaskName, SwitchMessage, SystemEvent, type TaskName } from '../../services/display/task-name.js';
import { findTask } from './window-group-name.js';

const EForwards = 0;
const SESSION = { session: ['iWsSession', pointerTo(() => GuestObject)] } as const;

class TaskList extends GuestObject.extend('TApaTaskList', SESSION) {
  /** Fills in the result of a search. */
  found(group: WindowGroup | undefined): (task: AppTask) => void {
    return (task) => void Object.assign(task, { session: this.session, groupId: group?.id ?? KErrNotFound });
  }

  find(isWanted: (name: TaskName) => boolean): (task: AppTask) => void {
    return this.found(findTask(this.guest, isWanted));
  }
}

class AppTask extends GuestObject.extend('TApaTask', { ...SESSION, groupId: ['iWgId', int32] }) {
  get group(): WindowGroup | undefined {
    return displayOf(this.guest.kernel).groupById(this.groupId);
  }

  /** Sending anything to another application needs SwEvent. */
  send(deliver: (group: WindowGroup) => void): number {
    const { group, guest } = this;
    if (!group) return KErrNotFound;
    const isOwn = [...guest.process.threads].some(({ id }) => id === group.client.threadId);
    if (!isOwn && !permits(guest.process, 'SwEvent', 'send an event to another application'))
      return KErrPermissionDenied;
    deliver(group);
    return KErrNone;
  }

  sendSystemEvent(event: number): number {
    return this.send((group) => group.post({ type: EventType.User, data: [event] }));
  }

  sendKey(key: KeyEvent): number {
    return this.send((group) => group.post({ type: EventType.Key, key }));
  }

  sendMessage(uid: number, data: Uint8Array): number {
    return this.send((group) => group.send({ uid, data: data.slice() }));
  }
}

/** Front to back. */
function applicationGroups({ kernel }: Guest): WindowGroup[] {
  return displayOf(kernel).groups.filter(({ priority, client }) => priority === 0 && client.threadId !== 0);
}

const { method, declarations } = declareExports({ TApaTask: AppTask, TApaTaskList: TaskList });
export const taskExports = declarations;

method('TApaTaskList::TApaTaskList(RWsSession&)', (list, session) => void (list.session = session));
method('TApaTaskList::FindApp(TUid) -> TApaTask', (list, uid) => list.find((name) => name.uid === uid));
method('TApaTaskList::FindApp(TDesC16 const&) -> TApaTask', (list, { text }) =>
  list.find(({ caption }) => matchesName(caption, text)),
);
method('TApaTaskList::FindDoc(TDesC16 const&) -> TApaTask', (list, { text }) =>
  list.find(({ document }) => matchesName(document, text)),
);
method('TApaTaskList::FindByPos(int) -> TApaTask', (list, position, guest) => {
  const groups = applicationGroups(guest);
  return list.found(groups[position] ?? groups.at(-1));
});

method('TApaTaskList::CycleTasks(TUid, TApaTaskList::TCycleDirection)', (_list, uid, direction, guest) => {
  const all = applicationGroups(guest);
  const groups = all.filter(({ name }) => parseTaskName(name).uid === uid);
  if (groups.length === 0) return KErrNotFound;
  const isInFront = groups[0] === all[0];
  if (isInFront && direction === EForwards) groups[0].setOrdinalPosition(-1);
  (isInFront ? groups.at(direction === EForwards ? 1 % groups.length : -1) : groups[0])?.setOrdinalPosition(0);
  return KErrNone;
});

method('TApaTask::TApaTask(RWsSession&)', (task, session) => void Object.assign(task, { session, groupId: 0 }));
method('TApaTask::SetWgId(int)', (task, id) => void (task.groupId = id));
method('TApaTask::WgId() const', (task) => task.groupId);
method('TApaTask::Exists() const', (task) => task.groupId > 0);
method('TApaTask::ThreadId() const -> TThreadId', ({ group }) => BigInt(group?.client.threadId ?? 0));
method('TApaTask::BringToForeground()', ({ group }) => group?.setOrdinalPosition(0));
method('TApaTask::SendToBackground()', ({ group }) => group?.setOrdinalPosition(-1));
method('TApaTask::EndTask()', (task) => task.sendSystemEvent(SystemEvent.Shutdown));
method('TApaTask::SendSystemEvent(TApaSystemEvent)', (task, event) => task.sendSystemEvent(event));
method('TApaTask::SendKey(TKeyEvent const&)', (task, key) => task.sendKey(key));
method('TApaTask::SendKey(int, int)', (task, code, modifiers) =>
  task.sendKey({ code, scanCode: 0, modifiers, repeats: 0 }),
);
method('TApaTask::SendMessage(TUid, TDesC8 const&)', (task, uid, { bytes }) => task.sendMessage(uid, bytes));

for (const name of ['OpenFile', 'CreateFile'] as const) {
  method(`TApaTask::Switch${name}(TDesC16 const&)`, (task, { bytes }) => {
    task.group?.setOrdinalPosition(0);
    return task.sendMessage(SwitchMessage[name], bytes);
  });
}

method('TApaTask::KillTask()', function* ({ group }, guest) {
  const owner = [...guest.kernel.processes].find(({ threads }) =>
    [...threads].some(({ id }) => id === group?.client.threadId),
  );
  if (owner !== guest.process && !permits(guest.process, 'PowerMgmt', 'kill another application')) return;
  owner?.end({ type: 'kill', reason: KErrNone });
  if (owner === guest.process) yield* guest.exit(KErrNone);
});

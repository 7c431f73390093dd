// CApaWindowGroupName: reads and writes what an application says about itself in its window group's name.
import {
  CBase,
  declareExports,
  Des16,
  type Guest,
  newHeapDescriptorL,
  pointerTo,
  type Ref,
  type Span,
} from '../../abi/index.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { displayOf } from '../../services/display/instance.js';
import type { WindowGroup } from '../../services/display/window-group.js';
import { matchesName } from '../../services/files/paths.js';
import { WsWindowGroup } from '../ws32/window-group.js';
import {
  BLANK_TASK_NAME,
  formatTaskName,
  parseTaskName,
  type TaskName,
  TaskStatus,
  withStatus,
} from '../../services/display/task-name.js';

/** Each pair of functions for one status bit, and whether the bit means the opposite of the name. */
export const STATUS_MEMBERS = [
  ['SetBusy', 'IsBusy', TaskStatus.Busy, false],
  ['SetSystem', 'IsSystem', TaskStatus.System, false],
  ['SetDocNameIsAFile', 'DocNameIsAFile', TaskStatus.DocNameNotAFile, true],
  ['SetRespondsToShutdownEvent', 'RespondsToShutdownEvent', TaskStatus.IgnoresShutdown, true],
  ['SetRespondsToSwitchFilesEvent', 'RespondsToSwitchFilesEvent', TaskStatus.IgnoresSwitchFiles, true],
] as const;

const OWN_STATUS_MEMBERS = [
  ['SetHidden', 'Hidden', TaskStatus.Hidden, false],
  ['SetAppReady', 'IsAppReady', TaskStatus.Ready, false],
] as const;

export class GroupName extends CBase.extend('CApaWindowGroupName', { buffer: ['iBuf', pointerTo(() => Des16)] }) {
  static createLC(guest: Guest, text: string = ''): GroupName {
    const name = guest.cleanup.push(guest.createL(GroupName));
    name.setTextL(text);
    return name;
  }

  get text(): string {
    return this.buffer?.text ?? '';
  }

  get value(): TaskName {
    return parseTaskName(this.text);
  }

  setTextL(text: string): void {
    const whole = text || formatTaskName(BLANK_TASK_NAME);
    const copy = newHeapDescriptorL(this.guest, Des16, whole);
    this.guest.heap.free(this.buffer?.address ?? 0);
    this.buffer = copy;
  }

  changeL(changes: Partial<TaskName>): void {
    const text = formatTaskName({ ...this.value, ...changes });
    if (text.length <= this.text.length) this.buffer?.constructConstant(text);
    else this.setTextL(text);
  }

  setStatus(flag: number, on: boolean): void {
    this.changeL({ status: withStatus(this.value, flag, on).status });
  }

  /** `part` is the caption or the document, which is last. */
  span(part: 'caption' | 'document'): Span {
    const { value, text, buffer } = this;
    const end = part === 'document' ? text.length : text.length - value.document.length - 1;
    return { pointer: (buffer?.pointer ?? 0) + (end - value[part].length) * 2, length: value[part].length };
  }
}

/** Front to back, after the group with id `after`, or from the front if that is 0. */
export function findTask(
  guest: Guest,
  isWanted: (name: TaskName) => boolean,
  after: number = 0,
): WindowGroup | undefined {
  const { groups } = displayOf(guest.kernel);
  const start = groups.findIndex(({ id }) => id === after) + 1;
  return groups
    .slice(start)
    .find(({ name }) => parseTaskName(name) !== BLANK_TASK_NAME && isWanted(parseTaskName(name)));
}

function findNext(previous: Ref<number>, isWanted: (name: TaskName) => boolean): void {
  previous.value = findTask(previous.guest, isWanted, previous.value)?.id ?? KErrNotFound;
}

function nameOfGroup({ kernel }: Guest, id: number): string {
  return displayOf(kernel).groupById(id)?.name ?? '';
}

const { method, func, declarations } = declareExports({ CApaWindowGroupName: GroupName, RWindowGroup: WsWindowGroup });
export const groupNameExports = declarations;

for (const form of ['NewL', 'NewLC'] as const) {
  const create = (guest: Guest, text?: string): GroupName => {
    const name = GroupName.createLC(guest, text);
    return form === 'NewL' ? guest.cleanup.popped(name) : name;
  };
  func(`CApaWindowGroupName::${form}(RWsSession const&)`, (_session, guest) => create(guest));
  func(`CApaWindowGroupName::${form}(RWsSession const&, int)`, (_session, id, guest) =>
    create(guest, nameOfGroup(guest, id)),
  );
  func(`CApaWindowGroupName::${form}(RWsSession const&, TDesC16 const&)`, (_session, { text }, guest) =>
    create(guest, text),
  );
}

method('CApaWindowGroupName::~CApaWindowGroupName()', ({ buffer }, guest) => guest.heap.free(buffer?.address ?? 0));
method('CApaWindowGroupName::ConstructFromWgIdL(int)', (name, id, guest) => name.setTextL(nameOfGroup(guest, id)));
method('CApaWindowGroupName::SetWindowGroupNameL(TDesC16 const&)', (name, { text }) => name.setTextL(text));
method('CApaWindowGroupName::WindowGroupName() const -> TPtrC16', ({ buffer, text }) => ({
  pointer: buffer?.pointer ?? 0,
  length: text.length,
}));
method('CApaWindowGroupName::AppUid() const', ({ value }) => value.uid);
method('CApaWindowGroupName::SetAppUid(TUid)', (name, uid) => name.changeL({ uid }));
method('CApaWindowGroupName::Caption() const -> TPtrC16', (name) => name.span('caption'));
method('CApaWindowGroupName::SetCaptionL(TDesC16 const&)', (name, { text }) => name.changeL({ caption: text }));
method('CApaWindowGroupName::DocName() const -> TPtrC16', (name) => name.span('document'));
method('CApaWindowGroupName::SetDocNameL(TDesC16 const&)', (name, { text }) => name.changeL({ document: text }));

method('CApaWindowGroupName::SetWindowGroupName(RWindowGroup&) const', ({ text }, { group }) => {
  group.name = text;
  return KErrNone;
});

for (const [setter, getter, flag, isInverted] of [...STATUS_MEMBERS, ...OWN_STATUS_MEMBERS]) {
  method(`CApaWindowGroupName::${setter}(int)`, (name, on) => name.setStatus(flag, !!on !== isInverted));
  method(`CApaWindowGroupName::${getter}() const`, ({ value }) => !!(value.status & flag) !== isInverted);
}

func('CApaWindowGroupName::FindByAppUid(TUid, RWsSession&, int&)', (uid, _session, previous) =>
  findNext(previous, (name) => name.uid === uid),
);
func('CApaWindowGroupName::FindByCaption(TDesC16 const&, RWsSession&, int&)', ({ text }, _session, previous) =>
  findNext(previous, ({ caption }) => matchesName(caption, text)),
);
func('CApaWindowGroupName::FindByDocName(TDesC16 const&, RWsSession&, int&)', ({ text }, _session, previous) =>
  findNext(previous, ({ document }) => matchesName(document, text)),
);

// An application describes itself to others in the name of its window group: status, UID, caption and document.

export const TaskStatus = {
  System: 0x01,
  Busy: 0x02,
  DocNameNotAFile: 0x04,
  IgnoresShutdown: 0x08,
  IgnoresSwitchFiles: 0x10,
  Hidden: 0x20,
  Ready: 0x40,
} as const;

/** What other applications may send to the group. */
export const SystemEvent = { Shutdown: 1, BroughtToForeground: 4, SecureShutdown: 100 } as const;
export const SwitchMessage = { OpenFile: 0x10003a39, CreateFile: 0x10003a3a } as const;

export interface TaskName {
  readonly status: number;
  readonly uid: number;
  readonly caption: string;
  readonly document: string;
}

export const BLANK_TASK_NAME: TaskName = { status: 0, uid: 0, caption: '', document: '' };

const SEPARATOR = '\0';

export function formatTaskName({ status, uid, caption, document }: TaskName): string {
  const uidText = uid === 0 ? '00000000' : (uid >>> 0).toString(16);
  return [status.toString(16).padStart(2, '0'), uidText, caption, document].join(SEPARATOR);
}

/** A window group may have any name: one that is not an application's reads as blank. */
export function parseTaskName(name: string): TaskName {
  const [status, uid, caption, document] = name.split(SEPARATOR);
  if (document === undefined) return BLANK_TASK_NAME;
  return { status: parseInt(status, 16) || 0, uid: parseInt(uid, 16) || 0, caption, document };
}

export function withStatus(name: TaskName, flag: number, on: boolean): TaskName {
  return { ...name, status: on ? name.status | flag : name.status & ~flag };
}

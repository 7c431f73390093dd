// Starting an application, and what it is told when it starts.
import type { Guest } from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { LoadError } from '../../kernel/loader.js';
import type { Process } from '../../kernel/process.js';
import { applicationsOf } from '../../services/installer/instance.js';

/** TApaCommand. */
export const Command = {
  Open: 0,
  Create: 1,
  Run: 2,
  Background: 3,
  ViewActivate: 4,
  RunWithoutViews: 5,
  BackgroundAndWithoutViews: 6,
} as const;

export interface Launch {
  readonly command: number;
  readonly document: string;
  /** These two hold one character a byte. */
  readonly tailEnd: string;
  readonly opaqueData: string;
}

export const PLAIN_LAUNCH: Launch = { command: Command.Run, document: '', tailEnd: '', opaqueData: '' };

/** A process that no application started has its command line as the tail end, which is where apps look. */
export const launchOf = lazyState((process: Process): { value: Launch } => ({
  value: { ...PLAIN_LAUNCH, tailEnd: process.commandLine },
}));

export function startExecutableL({ runtime }: Guest, name: string, launch: Partial<Launch>): Process {
  const file = runtime.findExecutable(name);
  if (!file) throw new Leave(KErrNotFound);
  try {
    const process = runtime.createProcess(file, '');
    launchOf(process).value = { ...PLAIN_LAUNCH, ...launch };
    process.mainThread?.resume();
    return process;
  } catch (error) {
    throw error instanceof LoadError ? new Leave(error.code) : error;
  }
}

export function startApplicationL(guest: Guest, uid: number, launch: Partial<Launch>): Process {
  const application = applicationsOf(guest.kernel).byUid(uid);
  if (!application) throw new Leave(KErrNotFound);
  return startExecutableL(guest, application.path, launch);
}

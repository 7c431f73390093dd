// Agenda files by their paths. The entries are in the calendar store, and the file on the drive is an empty stand-in.
import { foldCase } from '../../../formats/unicode.js';
import { KErrInUse, KErrNotFound } from '../../../kernel/errors.js';
import { Leave, Unimplemented } from '../../../kernel/failures.js';
import type { Kernel } from '../../../kernel/kernel.js';
import { fileSystemOf } from '../../files/instance.js';
import { calendarStoreOf, DEFAULT_CALENDAR } from '../calendar-store.js';
import { type Agenda, agendaOf } from './agenda.js';

const DEFAULT_AGENDA = 'C:\\System\\Data\\Calendar';

function fullPath(path: string): string {
  return path[1] === ':' ? path : `C:${path.startsWith('\\') ? '' : '\\'}${path}`;
}

function nameInStore(path: string): string {
  return foldCase(path) === foldCase(DEFAULT_AGENDA) ? DEFAULT_CALENDAR : path.replaceAll('\\', '_');
}

export function openAgenda(kernel: Kernel, given: string): Agenda {
  const path = fullPath(given);
  if (!fileSystemOf(kernel).exists(path)) throw new Leave(KErrNotFound);
  const calendar = calendarStoreOf(kernel).find(nameInStore(path));
  if (!calendar) throw new Unimplemented(`reading ${path} as an agenda file, which the agenda model did not make`);
  return agendaOf(calendar);
}

/** It replaces any that is there. */
export function createAgenda(kernel: Kernel, given: string, firstList: string): void {
  const [path, store] = [fullPath(given), calendarStoreOf(kernel)];
  const existing = store.find(nameInStore(path));
  if (existing?.users.size) throw new Leave(KErrInUse);
  fileSystemOf(kernel).writeFile(path, new Uint8Array());
  agendaOf(existing ?? store.create(nameInStore(path))).reset(firstList);
}

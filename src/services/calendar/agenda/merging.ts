// Merging a saved copy of an agenda into an open one.
import type { Agenda } from './agenda.js';
import { type AgendaEntry, isSameEntry, isTodo } from './entry.js';
import type { TodoList } from './todo-lists.js';

export interface Archive {
  readonly lists: readonly TodoList[];
  readonly entries: readonly AgendaEntry[];
}

/** To-do lists are matched by name. An entry is added unless one just like it is there. */
export function merge(agenda: Agenda, archive: Archive, takesListSettings: boolean): void {
  const { lists, entries: present } = agenda;
  const listIds = new Map<number, number>();
  for (const list of archive.lists) {
    const namesake = lists.all.find(({ name }) => name === list.name);
    if (namesake && takesListSettings) lists.update({ ...list, id: namesake.id, order: namesake.order });
    listIds.set(list.id, namesake?.id ?? lists.add(list));
  }
  for (const saved of archive.entries) {
    const entry = { ...saved, replicas: 0, list: isTodo(saved) ? (listIds.get(saved.list) ?? 0) : 0 };
    if (!present.some((other) => other.text === entry.text && isSameEntry(other, entry, false))) agenda.add(entry);
  }
}

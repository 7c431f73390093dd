// Which entries an agenda filter lets through.
import { type AgendaFields, AgendaType, has, isTodo } from './entry.js';
import { Display, type TodoLists } from './todo-lists.js';

/** The bits of a `TAgnFilter`. */
export const Includes = {
  TimedAppts: 0x1,
  UnTimedAppts: 0x2,
  Events: 0x4,
  Annivs: 0x8,
  Todos: 0x10,
  Rpts: 0x20,
  RptsNextInstanceOnly: 0x40,
  NonRpts: 0x80,
  CrossedOut: 0x100,
  AlarmedOnly: 0x200,
  CrossedOutOnly: 0x400,
} as const;

export const INCLUDES_ALL = 0x1bf;

export interface Filter {
  readonly includes: number;
  /** If they are given, a to-do passes only if its list is shown in the lists of days. */
  readonly lists?: TodoLists;
  readonly isYearViewOnly?: boolean;
  readonly symbol?: number;
}

function kindOf(entry: AgendaFields): number {
  if (entry.type === AgendaType.appointment)
    return has(entry, 'isDayNote') ? Includes.UnTimedAppts : Includes.TimedAppts;
  return isTodo(entry) ? Includes.Todos : entry.type === AgendaType.event ? Includes.Events : Includes.Annivs;
}

function isShownByList(todo: AgendaFields, lists: TodoLists): boolean {
  const needed = Display.isShown | (has(todo, 'isCrossedOut') ? Display.showsCrossedOut : 0);
  return ((lists.find(todo.list)?.display ?? 0) & needed) === needed;
}

export function passes(entry: AgendaFields, { includes, lists, isYearViewOnly, symbol }: Filter): boolean {
  const isCrossedOut = has(entry, 'isCrossedOut');
  if (!(includes & kindOf(entry))) return false;
  if (!(includes & (has(entry, 'isRepeating') ? Includes.Rpts : Includes.NonRpts))) return false;
  if (includes & Includes.CrossedOutOnly ? !isCrossedOut : isCrossedOut && !(includes & Includes.CrossedOut))
    return false;
  if (includes & Includes.AlarmedOnly && !has(entry, 'hasAlarm')) return false;
  if (isYearViewOnly && !(has(entry, 'isInYearView') && has(entry, 'hasSymbol'))) return false;
  if (symbol !== undefined && !(has(entry, 'hasSymbol') && entry.symbol === symbol)) return false;
  return !lists || !isTodo(entry) || isShownByList(entry, lists);
}

// What a contacts database tells its observers.
import { ItemType } from './uids.js';

/** In the order of `TContactDbObserverEventType`. */
export const EVENT_TYPES = [
  'null',
  'unused',
  'contact changed',
  'contact deleted',
  'contact added',
  'unknown changes',
  'recover',
  'rollback',
  'tables closed',
  'tables opened',
  'template changed',
  'template deleted',
  'template added',
  'current item deleted',
  'current item changed',
  'own card changed',
  'preferred template changed',
  'own card deleted',
  'group added',
  'group changed',
  'group deleted',
  'current database changed',
  'speed dials changed',
  'sort order changed',
] as const;

export type ContactEventType = (typeof EVENT_TYPES)[number];

export interface ContactEvent {
  readonly type: ContactEventType;
  readonly contactId: number;
  /** What the item was called then, for those who hear of it after it has gone. */
  readonly name: string;
  /** Of whoever made the change. */
  readonly connectionId: number;
}

export function eventTypeFor(itemType: number, change: 'added' | 'changed' | 'deleted'): ContactEventType {
  if (itemType === ItemType.group) return `group ${change}`;
  if (itemType === ItemType.cardTemplate || itemType === ItemType.systemTemplate) return `template ${change}`;
  return itemType === ItemType.ownCard && change !== 'added' ? `own card ${change}` : `contact ${change}`;
}

// The lists of received, dialled and missed calls. Each shows a party once, with earlier calls as its duplicates.
import { Direction, EventType, type LogEvent } from './log-event.js';
import { numberEnding } from './log-filter.js';

export const RecentList = { all: -1, incoming: 1, outgoing: 2, missed: 3 } as const;

const LIST_BY_DIRECTION: ReadonlyMap<string, number> = new Map([
  [Direction.incoming.toLowerCase(), RecentList.incoming],
  [Direction['incoming on line 2'].toLowerCase(), RecentList.incoming],
  [Direction.outgoing.toLowerCase(), RecentList.outgoing],
  [Direction['outgoing on line 2'].toLowerCase(), RecentList.outgoing],
  [Direction.missed.toLowerCase(), RecentList.missed],
  [Direction['missed on line 2'].toLowerCase(), RecentList.missed],
]);

interface Party {
  readonly key: string;
  readonly list: number;
  /** Oldest first. The last is the one that the list shows. */
  readonly ids: number[];
}

export class RecentLists {
  private readonly parties = new Map<string, Party>();
  private readonly partyOfEvent = new Map<number, Party>();

  /** The list that an event is on, as its latest call or as a duplicate. */
  listOf(id: number): number | undefined {
    return this.partyOfEvent.get(id)?.list;
  }

  /** The ids that a list shows, newest first. */
  shown(list: number): number[] {
    return this.partiesOn(list).map(latest);
  }

  duplicatesOf(id: number): number[] {
    const party = this.partyOfEvent.get(id);
    return party && latest(party) === id ? party.ids.slice(0, -1).reverse() : [];
  }

  add(event: LogEvent): void {
    const list = event.type === EventType.call ? LIST_BY_DIRECTION.get(event.direction.toLowerCase()) : undefined;
    if (list === undefined) return;
    const key = [list, event.contactId, numberEnding(event.number), event.remoteParty].join('\n');
    const party = this.parties.get(key) ?? { key, list, ids: [] };
    party.ids.splice(party.ids.findLastIndex((id) => id < event.id) + 1, 0, event.id);
    this.parties.set(key, party);
    this.partyOfEvent.set(event.id, party);
  }

  /** The latest of its duplicates, if it has any, takes its place. */
  remove(id: number): void {
    const party = this.partyOfEvent.get(id);
    if (party === undefined) return;
    party.ids.splice(party.ids.indexOf(id), 1);
    this.partyOfEvent.delete(id);
    if (party.ids.length === 0) this.parties.delete(party.key);
  }

  /** Takes the party off the list, duplicates and all. */
  removeParty(id: number): void {
    const party = this.partyOfEvent.get(id);
    if (party === undefined) return;
    for (const member of party.ids) this.partyOfEvent.delete(member);
    this.parties.delete(party.key);
  }

  /** Keeps the latest parties of one list, or of each. */
  trim(list: number, size: number): void {
    if (this.parties.size <= size) return;
    for (const each of list === RecentList.all ? new Set(LIST_BY_DIRECTION.values()) : [list]) {
      for (const party of this.partiesOn(each).slice(size)) this.removeParty(latest(party));
    }
  }

  private partiesOn(list: number): Party[] {
    const parties = [...this.parties.values()].filter((party) => list === RecentList.all || party.list === list);
    return parties.sort((one, other) => latest(other) - latest(one));
  }
}

function latest({ ids }: Party): number {
  return ids[ids.length - 1];
}

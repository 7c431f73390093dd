// What a log view shows and where it is. It follows the log, and keeps to its event while that is there.
import type { EventLog } from '../../services/log/event-log.js';
import type { LogEvent } from '../../services/log/log-event.js';

export interface ViewChange {
  readonly kind: 'Added' | 'Changed' | 'Deleted';
  readonly event: LogEvent;
  /** In the view as it is once the changes before this one have been made. */
  readonly index: number;
}

export class ViewCursor {
  private select: () => LogEvent[] = () => [];
  private shown: LogEvent[] = [];
  /** What the view's observer believes it to show. */
  private reported: LogEvent[] = [];
  private revision = -1;
  private position = 0;

  constructor(private readonly log: EventLog) {}

  /** Newest first. */
  get events(): readonly LogEvent[] {
    if (this.revision !== this.log.revision) {
      const current = this.shown.at(this.position)?.id ?? Infinity;
      this.shown = this.select();
      this.revision = this.log.revision;
      const index = this.shown.findIndex(({ id }) => id <= current);
      this.position = index < 0 ? Math.max(0, this.shown.length - 1) : index;
    }
    return this.shown;
  }

  show(select: () => LogEvent[]): void {
    this.log.purgeOldEvents();
    this.select = select;
    this.reported = this.shown = select();
    this.revision = this.log.revision;
    this.position = 0;
  }

  /** The event there; or nothing, and no move, if the view has no such place. */
  move(where: 'first' | 'last' | 'next' | 'previous'): LogEvent | undefined {
    const { events, position } = this;
    const target = { first: 0, last: events.length - 1, next: position + 1, previous: position - 1 }[where];
    if (target < 0 || target >= events.length) return undefined;
    this.position = target;
    return events[target];
  }

  /** What has happened since this was last asked. Both lists are in order of id, so one pass pairs them. */
  takeChanges(): ViewChange[] {
    const [before, after] = [this.reported, (this.reported = [...this.events])];
    const changes: ViewChange[] = [];
    for (let old = 0, index = 0; old < before.length || index < after.length;) {
      const [was, is] = [before.at(old)?.id ?? -1, after.at(index)?.id ?? -1];
      if (was > is) changes.push({ kind: 'Deleted', event: before[old], index });
      else if (was < is) changes.push({ kind: 'Added', event: after[index], index });
      else if (before[old] !== after[index]) changes.push({ kind: 'Changed', event: after[index], index });
      if (was >= is) old++;
      if (was <= is) index++;
    }
    return changes;
  }
}

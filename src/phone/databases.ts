// The contacts and the event log as lines of text, for reports, the play page and the state hash.
import type { Kernel } from '../kernel/kernel.js';
import { describeItem } from '../services/contacts/describe.js';
import { contactStoreOf } from '../services/contacts/instance.js';
import { describeEvent } from '../services/log/rows.js';
import { logContextOf } from './actions/log.js';

export interface DescribedDatabase {
  /** Changes whenever the lines may have. */
  readonly revision: number;
  /** One for each entry, by its id. */
  lines(): ReadonlyMap<number, string>;
}

export function describedContacts(kernel: Kernel): DescribedDatabase {
  const { revision, default: database } = contactStoreOf(kernel);
  return { revision, lines: () => new Map(database.items().map((item) => [item.id, describeItem(database, item)])) };
}

export function describedLog(kernel: Kernel): DescribedDatabase {
  const context = logContextOf(kernel);
  const { log } = context;
  return {
    revision: log.revision,
    lines: () => new Map(log.all().map((event) => [event.id, describeEvent(event, context)])),
  };
}

// The event log of a phone.
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { contactStoreOf } from '../contacts/instance.js';
import { EventLog } from './event-log.js';

export const eventLogOf = lazyState((kernel: Kernel) => new EventLog(() => kernel.clock.now, contactStoreOf(kernel)));

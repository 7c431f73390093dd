// Which thread has which control environment.
import { lazyState } from '../../kernel/lazy-state.js';
import type { Process } from '../../kernel/process.js';
import type { Thread } from '../../kernel/thread.js';
import type { CoeEnv } from './env.js';

export const environmentsOf = lazyState((_process: Process) => new Map<Thread, CoeEnv>());

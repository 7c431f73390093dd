import type { Kernel } from '../kernel/kernel.js';
import { lazyState } from '../kernel/lazy-state.js';

/** Everything that programs have written to a console, kept after it has scrolled away or closed. */
export const consoleTranscriptOf = lazyState((_kernel: Kernel) => ({ text: '' }));

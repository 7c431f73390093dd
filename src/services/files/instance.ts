import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { FileSystem } from './file-system.js';

export const fileSystemOf = lazyState((kernel: Kernel) => new FileSystem(() => kernel.clock.now));

// The contacts databases of a phone.
import { isBeforeSymbian9 } from '../../kernel/hardware.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { ContactStore } from './contact-store.js';

export const contactStoreOf = lazyState(
  (kernel: Kernel) => new ContactStore(() => kernel.clock.now, isBeforeSymbian9(kernel.hardware)),
);

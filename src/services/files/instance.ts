import { isBeforeSymbian9 } from '../../kernel/hardware.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { OLD_DRIVES, S60_DRIVES } from './drive.js';
import { FileSystem } from './file-system.js';

export const fileSystemOf = lazyState(({ clock, hardware }: Kernel) => {
  const drives = isBeforeSymbian9(hardware) ? OLD_DRIVES : S60_DRIVES;
  return new FileSystem(
    () => clock.now,
    drives.filter(({ medium }) => medium !== 'card' || !hardware.lacksCardSlot),
  );
});

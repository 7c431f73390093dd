// The screen's memory, for programs that write their pixels straight into it.
import { strideOf } from '../../graphics/display-mode.js';
import { READ_WRITE } from '../../kernel/address-space.js';
import { isBeforeSymbian9 } from '../../kernel/hardware.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { displayOf } from '../../services/display/instance.js';

/** Before Symbian 9 the screen's memory starts with a palette of sixteen entries, which programs step over. */
export const OLD_PALETTE_SIZE = 32;

/** The address of the first pixel, the same in every process. The screen moves there when this is first asked. */
export const frameBufferAddress = lazyState((kernel: Kernel): number => {
  const display = displayOf(kernel);
  const { width, height } = display.size;
  const eitherWayUp = Math.max(strideOf(width, display.mode) * height, strideOf(height, display.mode) * width);
  const { addressSpace, hardware } = kernel;
  const before = isBeforeSymbian9(hardware) ? OLD_PALETTE_SIZE : 0;
  const start = addressSpace.allocate(addressSpace.shared, 'data', before + eitherWayUp, READ_WRITE)!.start + before;
  display.shareFrame(kernel.memory.rawBytes.subarray(start, start + eitherWayUp));
  return start;
});

// The screen's memory, for programs that write their pixels straight into it.
import { strideOf } from '../../graphics/display-mode.js';
import { READ_WRITE } from '../../kernel/address-space.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { displayOf } from '../../services/display/instance.js';

/** The address of the first pixel, the same in every process. The screen moves there when this is first asked. */
export const frameBufferAddress = lazyState((kernel: Kernel): number => {
  const display = displayOf(kernel);
  const { width, height } = display.size;
  const eitherWayUp = Math.max(strideOf(width, display.mode) * height, strideOf(height, display.mode) * width);
  const { start } = kernel.addressSpace.allocate(kernel.addressSpace.shared, 'data', eitherWayUp, READ_WRITE)!;
  display.shareFrame(kernel.memory.rawBytes.subarray(start, start + eitherWayUp));
  return start;
});

// The display of a phone.
import { DisplayMode } from '../../graphics/display-mode.js';
import type { Hardware } from '../../kernel/hardware.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { Display } from './display.js';

function screenMode({ platform }: Hardware): DisplayMode {
  if (platform.symbian.major >= 9) return DisplayMode.Color16MU;
  return platform.symbian.major >= 7 ? DisplayMode.Color64K : DisplayMode.Color4K;
}

export const displayOf = lazyState(
  (kernel: Kernel) => new Display(kernel.hardware.screen, kernel.clock, screenMode(kernel.hardware)),
);

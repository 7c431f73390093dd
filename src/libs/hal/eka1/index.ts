// hal.dll as only Symbian 6 and 7 have it: any program may learn where the screen's memory is, and write to it.
import { declareExports, Library } from '../../../abi/index.js';
import { bitsPerPixel, strideOf } from '../../../graphics/display-mode.js';
import { KErrNone, KErrNotSupported } from '../../../kernel/errors.js';
import type { Kernel } from '../../../kernel/kernel.js';
import type { Display } from '../../../services/display/display.js';
import { displayOf } from '../../../services/display/instance.js';
import { halAttribute } from '../../../services/hal.js';
import { frameBufferAddress, OLD_PALETTE_SIZE } from '../../bitgdi/frame-buffer.js';

/** By `HALData::TAttribute`. */
const OLDER_ATTRIBUTES: Readonly<Record<number, (display: Display, kernel: Kernel) => number>> = {
  1: /* EManufacturerHardwareRev */ () => 1,
  2: /* EManufacturerSoftwareRev */ () => 1,
  3: /* EManufacturerSoftwareBuild */ () => 1,
  35: /* EDisplayColors */ ({ mode }) => 1 << bitsPerPixel(mode),
  74: /* EDisplayIsMono */ () => 0,
  75: /* EDisplayIsPalettized */ () => 0,
  76: /* EDisplayBitsPerPixel */ ({ mode }) => bitsPerPixel(mode),
  77: /* EDisplayNumModes */ () => 1,
  78: /* EDisplayMemoryAddress */ (_display, kernel) => frameBufferAddress(kernel) - OLD_PALETTE_SIZE,
  79: /* EDisplayOffsetToFirstPixel */ () => OLD_PALETTE_SIZE,
  80: /* EDisplayOffsetBetweenLines */ ({ mode, size }) => strideOf(size.width, mode),
  82: /* EDisplayIsPixelOrderRGB */ () => 1,
  84: /* EDisplayMode */ () => 0,
};

const { func, declarations } = declareExports();

func('HAL::Get(HALData::TAttribute, int&)', (attribute, target, { kernel }) => {
  const value = OLDER_ATTRIBUTES[attribute]?.(displayOf(kernel), kernel) ?? halAttribute(kernel, attribute);
  if (value !== undefined) target.value = value;
  return value === undefined ? KErrNotSupported : KErrNone;
});

export const library = new Library(declarations);

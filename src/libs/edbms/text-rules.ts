// How a phone's databases compare texts and read dates.
import { compareCollated, foldCase } from '../../formats/unicode.js';
import type { Kernel } from '../../kernel/kernel.js';
import type { TextRules } from '../../services/database/row-order.js';
import { parseTimeL } from '../euser/time/time-parse.js';

export function textRules(kernel: Kernel): TextRules {
  return { fold: foldCase, collate: compareCollated, parseTime: (text) => parseTimeL(kernel, text).time };
}

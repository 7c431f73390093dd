// Events as a keypad or touch screen reports them, for programs that simulate input.
import type { Point } from '../../graphics/geometry.js';
import type { Display } from './display.js';
import * as keys from './keys.js';

/** The values are those of TRawEvent::TType. */
const RawType = { PointerMove: 1, KeyDown: 3, KeyUp: 4, Redraw: 5, ButtonDown: 10, ButtonUp: 11 } as const;

const CHARACTER_KEYS: Record<number, string> = { [keys.EStdKeyHash]: '#', [keys.EStdKeyNkpAsterisk]: '*' };

/** 0 for a key that gives no code, such as Shift. */
export function keyCodeFor(scanCode: number): number {
  const character = CHARACTER_KEYS[scanCode] ?? String.fromCharCode(scanCode);
  if (/[\dA-Z#*]/.test(character)) return character.toLowerCase().charCodeAt(0);
  const named: Record<string, number> = keys;
  const name = Object.keys(named).find((each) => each.startsWith('EStdKey') && named[each] === scanCode);
  return named[name?.replace('EStdKey', 'EKey') ?? ''] ?? 0;
}

/** `argument` is a position, or has a scan code as its `x`. Other types concern power, which never changes. */
export function handleRawEvent(display: Display, type: number, argument: Point): void {
  const scanCode = argument.x & 0xffff;
  if (type === RawType.KeyDown) display.keyboard.down({ scanCode, code: keyCodeFor(scanCode) });
  else if (type === RawType.KeyUp) display.keyboard.up({ scanCode, code: keyCodeFor(scanCode) });
  else if (type === RawType.ButtonDown) display.pointer.down(argument);
  else if (type === RawType.PointerMove) display.pointer.move(argument);
  else if (type === RawType.ButtonUp) display.pointer.up(argument);
  else if (type === RawType.Redraw) display.revision++;
}

// TCoeColorUse: says what a control uses one of its logical colours for.
import { declareExports, GuestObject, int32, type Task } from '../../abi/index.js';
import type { FixedArray } from '../euser/collections/array-views.js';

class ColorUse extends GuestObject.extend('TCoeColorUse', { color: ['iLogicalColor', int32], use: ['iUse', int32] }) {}

const USES = {
  Foreground: 0x1,
  Background: 0x2,
  Contents: 0x10,
  Highlights: 0x20,
  Surrounds: 0x40,
  Borders: 0x80,
  Active: 0x100,
  Dimmed: 0x200,
  Pressed: 0x800,
  Normal: 0x1000,
  Set: 0x2000,
};

const NEUTRAL = 0x1_0000;

/** Adds to the result of a `GetColorUseListL`. */
export function* appendColorUseL(list: FixedArray, color: number, ...uses: (keyof typeof USES)[]): Task {
  const use = uses.reduce((bits, name) => bits | USES[name], USES.Normal | NEUTRAL);
  Object.assign(new ColorUse(list.guest, yield* list.expandL(list.count)), { color, use });
}

const { method, declarations } = declareExports({ TCoeColorUse: ColorUse });
export const colorUseExports = declarations;

method('TCoeColorUse::TCoeColorUse()', (self) => void Object.assign(self, { color: 0, use: 0 }));
method('TCoeColorUse::SetLogicalColor(int)', (self, color) => void (self.color = color));
method('TCoeColorUse::SetUse(int)', (self, use) => void (self.use = use));
method('TCoeColorUse::LogicalColor() const', (self) => self.color);
method('TCoeColorUse::Use() const', (self) => self.use);

for (const name of Object.keys(USES) as (keyof typeof USES)[]) {
  method(`TCoeColorUse::Is${name}() const`, (self) => self.use & USES[name]);
}

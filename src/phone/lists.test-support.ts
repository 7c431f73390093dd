// For specs: a list box on the screen of a running application, and host code in place of an application's overrides.
import { type Guest, type GuestObject, Ref, type Task, type ValueType } from '../abi/index.js';
import { rectAt } from '../graphics/geometry.js';
import { setTextsL } from '../libs/avkon/lists/popup-list.js';
import { coeEnvOf } from '../libs/cone/env.js';
import { TextListBox } from '../libs/eikcoctl/list/list-box-exports.js';
import { newControlL } from '../libs/eikcoctl/stock-controls.js';
import type { CallExport } from '../libs/test-guest.js';
import { runInApp, type TestApp } from './app.test-support.js';
import type { Phone } from './phone.js';

export const LIST_RECT = rectAt(0, 60, 240, 200);
const VTABLE_HEADER_SIZE = 8;

export interface ListInHand {
  readonly guest: Guest;
  readonly call: CallExport;
  readonly listBox: TextListBox;
  /** Calls a function whose result comes back through a pointer. */
  callFor<T>(type: ValueType<T>, signature: string, ...values: Parameters<CallExport>[1][]): Task<T>;
}

/** Fills `LIST_RECT` with a list of that class, which gets the keys, and then runs `body`. */
export function showList<Result>(
  className: string,
  { texts, flags = 0 }: { texts: readonly string[]; flags?: number },
  body: (list: ListInHand) => Task<Result>,
): Promise<TestApp<Result>> {
  return runInApp(function* (guest, call) {
    const listBox = (yield* newControlL(guest, className)).as(TextListBox);
    yield* listBox.callVirtual('ConstructL', null, flags);
    yield* setTextsL(listBox, texts);
    yield* listBox.setRect(LIST_RECT);
    yield* coeEnvOf(guest).ui.addToStackL(listBox, 0);
    yield* listBox.activateL();
    const result = yield* body({
      guest,
      call,
      listBox,
      *callFor(type, signature, ...values) {
        const result = new Ref(guest, guest.stackAlloc(type.size), type);
        yield* call(signature, result, ...values);
        return result.value;
      },
    });
    yield* listBox.drawDeferred();
    return result;
  });
}

/** Gives the object a vtable of its own, in which `member` runs `body` with the first three arguments. */
export function override(
  object: GuestObject,
  className: string,
  member: string,
  body: (words: number[]) => Task | void,
): void {
  const { guest, address } = object;
  const { memory, layouts, runtime } = guest;
  const size = VTABLE_HEADER_SIZE + layouts.of(className).vtables.get(0)!.length * 4;
  const vtable = guest.allocL(size) + VTABLE_HEADER_SIZE;
  for (let offset = -VTABLE_HEADER_SIZE; offset < size - VTABLE_HEADER_SIZE; offset += 4)
    memory.write32(vtable + offset, memory.readU32(memory.readU32(address) + offset));
  const stub = runtime.area.stubFor({ dll: 'test', name: `${className}::${member}` });
  runtime.area.stubAt(stub)!.run = function* () {
    const task = body([...guest.registers.subarray(1, 4)]);
    if (task) yield* task;
  };
  memory.write32(vtable + layouts.findVirtual(className, member)!.index * 4, stub);
  memory.write32(address, vtable);
}

/** How many pixels of the screen's area have this colour, such as "#ff0000". */
export function pixelsOf(phone: Phone, color: string, { left, top, right, bottom } = LIST_RECT): number {
  const picture = phone.screenshot();
  let count = 0;
  for (let y = top; y < bottom; y++)
    for (let x = left; x < right; x++)
      count += Number(`#${Buffer.from(picture.colourAt(x, y)).toString('hex')}` === color);
  return count;
}

// For specs of widgets: the objects, variables and resources that an application would bring.
import { vi } from 'vitest';
import type { CallArgument } from '../abi/guest-object.js';
import { Des16, type Guest, GuestObject, int32, Ref, type Task } from '../abi/index.js';
import { ByteWriter } from '../formats/byte-writer.js';
import { Bitmap } from '../graphics/bitmap.js';
import type { Color } from '../graphics/color.js';
import { DisplayMode } from '../graphics/display-mode.js';
import type { Rect } from '../graphics/geometry.js';
import { createBitmapL, type FbsBitmap } from '../libs/fbscli/bitmap.js';
import { runInApp, type TestApp } from './app.test-support.js';
import { newTextArrayL, type TextArray } from '../libs/bafl/descriptor-arrays.js';
import { Control } from '../libs/cone/control.js';
import { coeEnvOf } from '../libs/cone/env.js';
import { writeText } from '../libs/eikcore/resource-structures.js';
import { hostObserver } from '../libs/observer.test-support.js';
import type { CallExport } from '../libs/test-guest.js';
import { QueryValue, TextValue, ValueArray } from '../libs/avkon/forms/query-value.js';

const FIRST_RESOURCE = 0x7e57_0001;

/** A number is a WORD, a text an LTEXT, and `[number]` a LONG or an LLINK. */
type ResourceMember = number | string | readonly [number];

export class AppKit {
  private readonly resources = new Map<number, Uint8Array>();

  constructor(
    readonly guest: Guest,
    readonly call: CallExport,
  ) {
    const { resources } = coeEnvOf(guest);
    const find = resources.find.bind(resources);
    vi.spyOn(resources, 'find').mockImplementation((id) => this.resources.get(id) ?? find(id));
  }

  /** Returns its id. */
  resource(...members: ResourceMember[]): number {
    const writer = new ByteWriter();
    for (const member of members) {
      if (typeof member === 'string') writeText(writer, member);
      else if (typeof member === 'number') writer.u16(member & 0xffff);
      else writer.u32(member[0] >>> 0);
    }
    const id = FIRST_RESOURCE + this.resources.size;
    this.resources.set(id, writer.finish());
    return id;
  }

  /** An AVKON_SETTING_PAGE. */
  pageResource(title: string, type: number, editor: number, hint = ''): number {
    return this.resource(-1, title, hint, [0], [0], type, [editor], [0], [0]);
  }

  /** `new`, given the constructor's class and parameters: `CAknSlider()`. */
  *create(constructor: string, ...values: CallArgument[]): Task<GuestObject> {
    const className = constructor.slice(0, constructor.indexOf('('));
    const { size } = this.guest.layouts.of(className);
    const object = new GuestObject(this.guest, this.guest.allocL(size));
    this.guest.memory.fill(object.address, size, 0);
    yield* this.call(`${className}::${constructor}`, object, ...values);
    return object;
  }

  /** A call that returns a pointer. */
  *object(signature: string, ...values: CallArgument[]): Task<GuestObject> {
    return new GuestObject(this.guest, yield* this.call(signature, ...values));
  }

  /** A call that returns a descriptor by reference. */
  *text(signature: string, ...values: CallArgument[]): Task<string> {
    return new Des16(this.guest, yield* this.call(signature, ...values)).text;
  }

  number(value: number): Ref<number> {
    return Object.assign(new Ref(this.guest, this.guest.allocL(int32.size), int32), { value });
  }

  buffer(text: string, maxLength = 20): Des16 {
    const buffer = new Des16(this.guest, this.guest.allocL(2 * (int32.size + maxLength)));
    buffer.constructBuffer(maxLength);
    buffer.setText(text);
    return buffer;
  }

  /** A `CFbsBitmap` of one colour. */
  bitmap(color: Color, mode: DisplayMode = DisplayMode.Color16MU): FbsBitmap {
    const bitmap = new Bitmap({ width: 8, height: 8 }, mode);
    bitmap.fill(color);
    return createBitmapL(this.guest, bitmap);
  }

  *queryValue(texts: readonly string[], index: number): Task<{ value: QueryValue; own: TextValue; array: TextArray }> {
    const array = yield* newTextArrayL(this.guest, texts);
    const values = Object.assign(this.guest.createL(ValueArray), { array });
    const own = Object.assign(this.guest.createL(TextValue), { array: values, index });
    return { value: own.asBase(QueryValue), own, array };
  }

  /** `calls` gets the arguments of each call after the first, which is the caller. */
  observer(className: string, calls: number[][]): GuestObject {
    return hostObserver(this.guest, className, (_member, [, ...words]) => void calls.push(words));
  }

  /** In a window of its own, with the keys. */
  *show(object: GuestObject, rect: Rect): Task {
    const control = object.as(Control);
    if (!control.win) control.createWindowL();
    yield* control.setRect(rect);
    yield* control.coeEnv.ui.addToStackL(control, 0);
    yield* control.activateL();
  }
}

export function runWithKit<Result>(
  body: (kit: AppKit, call: CallExport) => Task<Result>,
  prepare?: Parameters<typeof runInApp>[1],
): Promise<TestApp<Result>> {
  return runInApp((guest, call) => body(new AppKit(guest, call), call), prepare);
}

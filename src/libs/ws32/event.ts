// TWsEvent and TWsRedrawEvent.
import { GuestObject, int32, int64, Ref, TKeyEvent, TPoint, TRect, uint32, valueStruct } from '../../abi/index.js';
import { EventType, type QueuedEvent, type WindowEvent } from '../../services/display/events.js';

/** The size that every release has; a later one adds to it. */
const DATA_WORDS = 6;
const KEY_TYPES: readonly number[] = [EventType.Key, EventType.KeyUp, EventType.KeyDown];

export const TPointerEvent = valueStruct({
  action: int32,
  modifiers: uint32,
  position: TPoint,
  parentPosition: TPoint,
});
export const TWsRedrawEvent = valueStruct({ handle: uint32, rect: TRect });

export class WsEvent extends GuestObject.extend('TWsEvent', {
  type: ['iType', int32],
  handle: ['iHandle', uint32],
  time: ['iTime', int64],
  payload: ['iEventData', GuestObject],
}) {
  get key(): Ref<NonNullable<WindowEvent['key']>> {
    return new Ref(this.guest, this.payload.address, TKeyEvent);
  }

  get pointer(): Ref<NonNullable<WindowEvent['pointer']>> {
    return new Ref(this.guest, this.payload.address, TPointerEvent);
  }

  get(): WindowEvent {
    const { type, handle, guest, payload } = this;
    if (KEY_TYPES.includes(type)) return { type, handle, key: this.key.value };
    if (type === EventType.Pointer) return { type, handle, pointer: this.pointer.value };
    const data = Array.from({ length: DATA_WORDS }, (_, index) => guest.memory.readI32(payload.address + index * 4));
    return { type, handle, data };
  }

  set({ type, handle, time, key, pointer, data = [] }: QueuedEvent): void {
    Object.assign(this, { type, handle, time });
    for (let index = 0; index < DATA_WORDS; index++) {
      this.guest.memory.write32(this.payload.address + index * 4, data[index] ?? 0);
    }
    if (key) this.key.value = key;
    if (pointer) this.pointer.value = pointer;
  }
}

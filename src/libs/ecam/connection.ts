// The state behind a CCamera, and the two kinds of observer that it may tell of what happens.
import { CBase, type Guest, GuestObject, HostState, int32, type Task, uint32, valueStruct } from '../../abi/index.js';
import { encloses, intersection, isEmpty, type Rect, rectOf, type Size } from '../../graphics/geometry.js';
import { KErrArgument, KErrInUse, KErrNone, KErrNotReady } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { type CameraClient, camerasOf } from '../../services/camera/cameras.js';
import { homeTime } from '../../services/settings.js';
import { EventQueue } from '../cntmodel/event-queue.js';
import { DelayedCall } from '../euser/active/delayed-call.js';
import { type LentBuffer, release } from './buffers.js';
import type { Format, Shot } from './formats.js';

export const FRAMES_PER_SECOND = 15;
export const FRAME_MICROSECONDS = Math.round(1_000_000 / FRAMES_PER_SECOND);

export const TECAMEvent = valueStruct({ type: uint32, error: int32 });
const EVENTS = { ReserveComplete: 0x101f7d3b, PowerOnComplete: 0x101f7d3c, NoLongerReserved: 0x101f7d3d };

export class Observer extends GuestObject.extend('MCameraObserver') {}
export class Observer2 extends GuestObject.extend('MCameraObserver2') {}

export interface Framing {
  readonly format: Format;
  readonly size: Size;
  readonly part?: Rect;
}

export class Connection {
  isMirrored = false;
  isViewfinderOn = false;
  isCapturing = false;
  still?: Framing;
  video?: Framing & { readonly buffers: number };
  readonly lentStills = new Set<LentBuffer>();
  readonly lentViews = new Set<LentBuffer>();
  readonly lentFrames = new Set<LentBuffer>();
  private readonly calls = new Map<string, DelayedCall>();
  private events?: EventQueue<{ name: keyof typeof EVENTS; error: number }>;

  constructor(
    private readonly guest: Guest,
    readonly client: CameraClient,
    readonly observer: Observer | Observer2,
  ) {}

  get shot(): Shot {
    const { kernel } = this.guest;
    return { quality: this.client.settings.jpegQuality, model: kernel.hardware.name, time: homeTime(kernel) };
  }

  /** Why it cannot be used, if it cannot. */
  get obstacle(): number {
    return !this.client.isReserved ? KErrInUse : this.client.isOn ? KErrNone : KErrNotReady;
  }

  /** A duplicate leaves the camera as it is when it goes. */
  constructL(isDuplicate: boolean): void {
    const { client, guest } = this;
    const onLoss = (): void => {
      // A photo that is being taken is left to end with its error, which is all that an old observer hears.
      this.stopViewfinder();
      this.report('NoLongerReserved', KErrNone);
    };
    this.events = new EventQueue(guest, ({ name, error }) => this.deliver(name, error));
    client.lossListeners.add(onLoss);
    this.events.fedUntilClosed(() => {
      client.lossListeners.delete(onLoss);
      if (!isDuplicate) camerasOf(guest.kernel).disconnect(client);
    });
    for (const name of ['viewfinder', 'still', 'video']) this.calls.set(name, new DelayedCall(guest));
  }

  call(name: 'viewfinder' | 'still' | 'video'): DelayedCall {
    return this.calls.get(name)!;
  }

  requireReadyL(): void {
    if (this.obstacle !== KErrNone) throw new Leave(this.obstacle);
  }

  report(name: keyof typeof EVENTS, error: number): void {
    this.events?.post({ name, error });
  }

  stopViewfinder(): void {
    this.isViewfinderOn = false;
    this.calls.get('viewfinder')?.clear();
  }

  stopAll(): void {
    this.isViewfinderOn = this.isCapturing = this.client.isFilming = false;
    for (const call of this.calls.values()) call.clear();
  }

  *destroy(): Task {
    for (const call of this.calls.values()) yield* call.destroy();
    if (this.events) yield* this.events.close();
    for (const buffer of [...this.lentStills, ...this.lentViews, ...this.lentFrames]) yield* release(buffer);
  }

  private *deliver(name: keyof typeof EVENTS, error: number): Task {
    const { observer, guest } = this;
    if (observer instanceof Observer2)
      yield* observer.callVirtual('HandleEvent', guest.temporary(TECAMEvent, { type: EVENTS[name], error }));
    else if (name !== 'NoLongerReserved') yield* observer.callVirtual(name, error);
  }
}

export const connections = new HostState<Connection>('CCamera');

export class Camera extends CBase.extend('CCamera') {
  get connection(): Connection {
    return connections.of(this);
  }

  get client(): CameraClient {
    return this.connection.client;
  }
}

/** The part of a picture that a client asks for. An empty rectangle means all of it. */
export function partL(size: Size, clip: Rect | undefined): Rect | undefined {
  if (!clip || isEmpty(clip) || encloses(clip, rectOf(size))) return undefined;
  const part = intersection(clip, rectOf(size));
  if (isEmpty(part)) throw new Leave(KErrArgument);
  return part;
}

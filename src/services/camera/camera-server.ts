// The camera server of Series 60 1st Edition: one client at a time, two qualities, and a camera that dozes off.
import type { Bitmap } from '../../graphics/bitmap.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import type { Size } from '../../graphics/geometry.js';
import type { Timer } from '../../kernel/clock.js';
import { KErrAccessDenied, KErrInUse, KErrNone, KErrNotReady } from '../../kernel/errors.js';
import { KernelObject } from '../../kernel/handles.js';
import type { Kernel } from '../../kernel/kernel.js';
import { type CameraClient, camerasOf } from './cameras.js';
import { Exposure } from './settings.js';

export interface Quality {
  readonly size: Size;
  readonly mode: DisplayMode;
  readonly microseconds: number;
  /** Low quality is what viewfinders are made of, so it has none, and is not recorded as a photo. */
  readonly photoFormat?: string;
}

/** In the order of `TImageQuality`. */
export const QUALITIES: readonly Quality[] = [
  { size: { width: 640, height: 480 }, mode: DisplayMode.Color16M, microseconds: 500_000, photoFormat: '16M bitmap' },
  { size: { width: 160, height: 120 }, mode: DisplayMode.Color4K, microseconds: 62_500 },
];
/** In the order of `TLighting`. */
export const LIGHTINGS: readonly number[] = [Exposure.auto, Exposure.night];

const POWER_ON_MICROSECONDS = 2_000_000;
const IDLE_MICROSECONDS = 180_000_000;
const NIGHT_SLOWDOWN = 2;

interface Job {
  /** Asked when its turn comes. */
  microseconds(): number;
  finish(): void;
}

/** Requests are served one after another. */
export class CameraSession extends KernelObject {
  readonly kind = 'camera server session';
  quality = QUALITIES[0];
  private readonly client: CameraClient;
  private readonly jobs: Job[] = [];
  /** Ends the first job or, if there is none, switches the camera off. */
  private timer?: Timer;

  constructor(private readonly kernel: Kernel) {
    super();
    this.client = camerasOf(kernel).connect(0);
  }

  set exposure(exposure: number) {
    this.client.settings = { ...this.client.settings, exposure };
  }

  reserve(): number {
    const code = this.client.reserve();
    return code === KErrAccessDenied ? KErrInUse : code;
  }

  turnOn(done: (code: number) => void): void {
    const { client } = this;
    this.add({
      microseconds: () => (client.isOn ? 0 : POWER_ON_MICROSECONDS),
      finish: () => {
        const code = this.reserve();
        client.isOn = code === KErrNone;
        done(code);
      },
    });
  }

  /** A client waits for this, so by then its earlier requests have been served. */
  turnOff(): void {
    this.timer?.cancel();
    for (const job of this.jobs.splice(0)) job.finish();
    this.client.isOn = false;
  }

  capture(done: (code: number, picture?: Bitmap) => void): void {
    const { client } = this;
    const { size, mode, microseconds, photoFormat } = this.quality;
    const slowdown = client.settings.exposure === Exposure.night ? NIGHT_SLOWDOWN : 1;
    this.add({
      microseconds: () => (client.isOn ? microseconds * slowdown : 0),
      finish() {
        if (!client.isOn) return done(KErrNotReady);
        done(KErrNone, (photoFormat ? client.takePhoto(size, photoFormat) : client.view(size)).converted(mode));
      },
    });
  }

  override destroy(): void {
    this.turnOff();
    camerasOf(this.kernel).disconnect(this.client);
  }

  private add(job: Job): void {
    if (this.jobs.push(job) === 1) this.serveNext();
  }

  private serveNext(): void {
    const job = this.jobs.at(0);
    this.timer?.cancel();
    this.timer = this.kernel.clock.after(job?.microseconds() ?? IDLE_MICROSECONDS, () => {
      if (!job) return this.turnOff();
      this.jobs.shift();
      job.finish();
      this.serveNext();
    });
  }
}

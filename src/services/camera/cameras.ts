// The phone's cameras: what they see, who has them, and what has been done with them.
import type { Bitmap } from '../../graphics/bitmap.js';
import type { Rect, Size } from '../../graphics/geometry.js';
import { KErrAccessDenied, KErrHardwareNotAvailable, KErrInUse, KErrNone } from '../../kernel/errors.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { type CameraSettings, Flash, USUAL_SETTINGS } from './settings.js';
import { photograph, testCard } from './pictures.js';

/** A camera gives its own full size, and each of these that is smaller. */
const COMMON_SIZES: readonly Size[] = [
  [2048, 1536],
  [1600, 1200],
  [1280, 960],
  [1024, 768],
  [640, 480],
  [320, 240],
  [160, 120],
].map(([width, height]) => ({ width, height }));

export interface Photo {
  readonly camera: number;
  readonly size: Size;
  readonly format: string;
  readonly settings: CameraSettings;
}

/** One use of one camera. */
export class CameraClient {
  /** Largest first. */
  readonly sizes: readonly Size[];
  settings = USUAL_SETTINGS;
  isOn = false;
  isFilming = false;
  /** Called when a more important client, or the scenario, takes the camera away. */
  readonly lossListeners = new Set<() => void>();
  private lastPicture?: { readonly scene: Bitmap; readonly key: string; readonly bitmap: Bitmap };

  constructor(
    private readonly cameras: Cameras,
    readonly handle: number,
    readonly index: number,
    readonly priority: number,
  ) {
    const full = cameras.sensors.at(index);
    this.sizes = full ? [full, ...COMMON_SIZES.filter(({ width }) => width < full.width)] : [];
  }

  /** Only the camera on the back has one. */
  get hasFlash(): boolean {
    return this.index === 0;
  }

  get isReserved(): boolean {
    return this.cameras.holder === this;
  }

  reserve(): number {
    const { cameras } = this;
    if (this.isReserved) return KErrNone;
    if (cameras.sensors.length === 0) return KErrHardwareNotAvailable;
    if (cameras.isBusy) return KErrInUse;
    if (cameras.holder && cameras.holder.priority >= this.priority) return KErrAccessDenied;
    cameras.holder?.lose();
    cameras.holder = this;
    return KErrNone;
  }

  release(): void {
    this.isOn = this.isFilming = false;
    if (this.isReserved) this.cameras.holder = undefined;
  }

  lose(): void {
    this.release();
    for (const listener of this.lossListeners) listener();
  }

  /** What it sees now, at that size or a part of it. The bitmap may be given again, so it must not be changed. */
  view(size: Size, part?: Rect, isMirrored = false): Bitmap {
    const scene = this.cameras.scene ?? testCard();
    const key = JSON.stringify([size, part, isMirrored, this.settings]);
    if (this.lastPicture?.scene !== scene || this.lastPicture.key !== key)
      this.lastPicture = { scene, key, bitmap: photograph(scene, size, this.settings, part, isMirrored) };
    return this.lastPicture.bitmap;
  }

  /** As `view`, and the photo is recorded. */
  takePhoto(size: Size, format: string, part?: Rect): Bitmap {
    const picture = this.view(size, part);
    const { width, height } = picture;
    this.cameras.photos.push({ camera: this.index, size: { width, height }, format, settings: this.settings });
    return picture;
  }
}

export class Cameras {
  /** The full size of each camera's pictures. The first is on the back. */
  sensors: readonly Size[];
  /** Without one they see a test card. */
  scene?: Bitmap;
  /** The cameras share their hardware, so one client has them all. */
  holder?: CameraClient;
  /** Whether something outside the scenario's apps has them. */
  isBusy = false;
  /** Oldest first. */
  readonly photos: Photo[] = [];
  readonly clients = new Map<number, CameraClient>();
  private lastHandle = 0;

  constructor(sensors: readonly Size[]) {
    this.sensors = sensors;
  }

  get isOn(): boolean {
    return this.holder?.isOn ?? false;
  }

  /** The flash burns steadily as a video light. */
  get isLightOn(): boolean {
    return this.holder?.isFilming === true && this.holder.settings.flash === Flash['video light'];
  }

  connect(index: number, priority = 0): CameraClient {
    const client = new CameraClient(this, ++this.lastHandle, index, priority);
    this.clients.set(client.handle, client);
    return client;
  }

  disconnect(client: CameraClient): void {
    client.release();
    this.clients.delete(client.handle);
  }

  remove(): void {
    this.sensors = [];
    this.holder?.lose();
  }

  setBusy(isBusy: boolean): void {
    this.isBusy = isBusy;
    if (isBusy) this.holder?.lose();
  }
}

export const camerasOf = lazyState((kernel: Kernel) => new Cameras(kernel.hardware.cameras ?? []));

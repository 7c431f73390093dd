// `phone.camera`: what the camera sees, and what apps have done with it.
import { type Cameras, camerasOf, type Photo } from '../services/camera/cameras.js';
import { Exposure, Flash, WhiteBalance, ZOOM_STEPS_PER_UNIT } from '../services/camera/settings.js';
import { compareRows } from '../services/tables/compare-tables.js';
import { cellsUnder, type Rows, tableOf } from '../services/tables/table.js';
import { compareCount } from './database-checks.js';
import type { Phone } from './phone.js';

const nameOf = (modes: Readonly<Record<string, number>>, mode: number): string =>
  Object.keys(modes).find((name) => modes[name] === mode) ?? '';

const COLUMNS: Readonly<Record<string, (photo: Photo) => string>> = {
  camera: ({ camera }) => (camera === 0 ? 'back' : 'front'),
  size: ({ size }) => `${size.width}x${size.height}`,
  format: ({ format }) => format,
  zoom: ({ settings }) => String((ZOOM_STEPS_PER_UNIT + settings.zoom) / ZOOM_STEPS_PER_UNIT),
  flash: ({ settings }) => nameOf(Flash, settings.flash),
  exposure: ({ settings }) => nameOf(Exposure, settings.exposure),
  'white balance': ({ settings }) => nameOf(WhiteBalance, settings.whiteBalance),
};

export class PhoneCamera {
  constructor(
    private readonly phone: Phone,
    private readonly readFile: (hostPath: string) => Uint8Array,
  ) {}

  /** Whether an app has it switched on. */
  get isOn(): boolean {
    return this.cameras.isOn;
  }

  /** Whether the flash is burning steadily, as a video light. */
  get isLightOn(): boolean {
    return this.cameras.isLightOn;
  }

  /** Oldest first. */
  get photos(): Record<string, string>[] {
    return this.cameras.photos.map((photo) =>
      Object.fromEntries(Object.entries(COLUMNS).map(([name, show]) => [name, show(photo)])),
    );
  }

  /** Puts a PNG, JPEG, GIF, BMP or MBM picture before both cameras. */
  async see(hostPath: string): Promise<void> {
    return this.phone.session.perform('showToCamera', hostPath, this.readFile(hostPath));
  }

  /** As if the phone's own Camera application had it. An app that has it loses it. */
  setBusy(isBusy: boolean): Promise<void> {
    return this.phone.session.perform('setCameraBusy', isBusy);
  }

  /** From now on the phone has no camera. */
  remove(): Promise<void> {
    return this.phone.session.perform('removeCameras');
  }

  expectOn(isOn: boolean): Promise<void> {
    return this.expectSwitch('The camera', () => this.isOn, isOn);
  }

  expectLightOn(isOn: boolean): Promise<void> {
    return this.expectSwitch("The camera's light", () => this.isLightOn, isOn);
  }

  expectPhotoCount(count: number): Promise<void> {
    const lines = (): string[] => this.photos.map(({ size, format }) => `${size} ${format}`);
    return this.phone.eventually(() => compareCount(count, lines(), 'photo'));
  }

  /** These rows, oldest first, in the columns that they have. */
  expectPhotos(rows: Rows): Promise<void> {
    const table = tableOf(rows);
    const known = Object.keys(COLUMNS);
    const columns = table.columns.length > 0 ? table.columns : known;
    return this.phone.eventually(() =>
      compareRows('The photos', columns, table.rows, cellsUnder(columns, this.photos, known), 'in order'),
    );
  }

  private get cameras(): Cameras {
    return camerasOf(this.phone.session.kernel);
  }

  private expectSwitch(subject: string, isOn: () => boolean, wanted: boolean): Promise<void> {
    return this.phone.eventually((waited) =>
      isOn() === wanted ? undefined : `${subject} is still ${wanted ? 'off' : 'on'} ${waited}.`,
    );
  }
}

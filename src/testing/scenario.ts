// What the steps of one scenario share: its phone, made when first needed, and the project's goldens.
import type { EngineName } from '../cpu/cpu.js';
import { InputError } from '../formats/input-error.js';
import { deviceNamed } from '../phone/devices.js';
import { readHostFile } from '../formats/host-files.js';
import { Phone } from '../phone/phone.js';
import type { Screenshot } from '../phone/screenshot.js';
import type { GoldenOutcome, Goldens, GoldenUse } from './goldens/goldens.js';
import { checkPhoneScreen, type ScreenOptions } from './goldens/screen-options.js';

export interface ScenarioSettings {
  /** For scenarios that name none. */
  readonly device?: string;
  readonly engine?: EngineName;
  /** Whether to record which lines of the guest's sources run. */
  readonly coverage?: boolean;
}

export class Scenario {
  /** For messages that another scenario gives about this one. */
  title = 'Another scenario';
  readonly goldenUses: GoldenUse[] = [];
  private current?: Phone;

  constructor(
    private readonly goldens: Goldens,
    readonly settings: ScenarioSettings = {},
  ) {}

  get phone(): Phone {
    return (this.current ??= new Phone(this.settings));
  }

  get hasPhone(): boolean {
    return this.current !== undefined;
  }

  /** What has been set up so far, as by a Background, is done again on the new phone. */
  async useDevice(name: string): Promise<void> {
    const device = deviceNamed(name);
    const previous = this.current;
    if (previous?.device === device) return;
    if (previous?.session.driver.app) throw new InputError('Name the phone before launching anything on it.');
    previous?.close();
    this.current = new Phone({ ...this.settings, device: device.name });
    await this.current.session.repeat(previous?.session.inputs ?? []);
  }

  /** Relative to the project's root. */
  readFile(hostPath: string): Buffer {
    return readHostFile(hostPath);
  }

  /** Never moves time: pixels that are not there yet need a step that waits for them. */
  matchScreen(name: string, options?: ScreenOptions): void {
    this.phone.session.driver.throwNewFailure();
    this.accept(checkPhoneScreen(this.goldens, this.phone, name, this.title, options));
  }

  matchImage(name: string, image: Screenshot): void {
    this.accept(this.goldens.checkScreen(this.phone.device, name, image, this.title));
  }

  matchText(name: string, text: string): void {
    this.phone.session.driver.throwNewFailure();
    this.accept(this.goldens.checkText(this.phone.device, name, text, this.title));
  }

  /** Unlike `phone.close()`, this does not look for panics. */
  dispose(): void {
    this.current?.session.close();
  }

  private accept({ use, failure }: GoldenOutcome): void {
    this.goldenUses.push(use);
    if (failure) throw failure;
  }
}

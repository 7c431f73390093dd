// The public face of one emulated phone. Actions are asynchronous; queries answer at once and never move time.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { EngineName } from '../cpu/cpu.js';
import { parseSpelledTime } from '../formats/date-spelling.js';
import { isE32 } from '../formats/e32/header.js';
import { InputError } from '../formats/input-error.js';
import { hexOf } from '../graphics/color.js';
import { contains, type Point } from '../graphics/geometry.js';
import { consoleTranscriptOf } from '../services/console-transcript.js';
import type { WidgetDescription } from '../services/display/widget-description.js';
import { foldName } from '../services/files/paths.js';
import type { InstallOptions } from '../services/installer/installation.js';
import { formatVersion } from '../services/installer/installed-package.js';
import { installerOf } from '../services/installer/instance.js';
import { commandFileOf, isJar } from '../services/installer/java-applications.js';
import { type Signal, signalsOf } from '../services/signals.js';
import type { Installed } from './actions/programs.js';
import { PhoneAlarms } from './alarms.js';
import { PhoneAlbum } from './album.js';
import { PhoneApps } from './apps.js';
import { PhoneBluetooth } from './bluetooth.js';
import { PhoneCalendar } from './calendar.js';
import { PhoneCamera } from './camera.js';
import { companionsOf } from './companion-files.js';
import { PhoneContacts } from './contacts.js';
import { PhoneDatagrams } from './datagrams.js';
import { DEFAULT_DEVICE, deviceNamed, type DeviceProfile } from './devices.js';
import { millisecondsOf, type Duration } from './duration.js';
import { PhoneFiles } from './files.js';
import { panicName } from './guest-failure.js';
import { readHostFile } from '../formats/host-files.js';
import { findLeaks, type Leak } from './leaks.js';
import { PhoneLog } from './log.js';
import { PhoneMessages } from './messages.js';
import type { Screenshot } from './screenshot.js';
import { PhoneSerial } from './serial.js';
import { Session } from './session.js';
import { stateHash } from './state-hash.js';
import { PhoneSystem } from './system.js';
import { PhoneTelephony } from './telephony.js';

export interface PhoneOptions {
  /** The default is the Nokia N73. */
  readonly device?: string;
  /** Both give the same results, cycle for cycle. */
  readonly engine?: EngineName;
  /** Where relative host paths start. The default is the working directory. */
  readonly root?: string;
}

/** How the app ended: with a reason of its own, or in a panic such as `USER 11`. */
export type AppExit =
  { readonly reason: number; readonly panic?: undefined } | { readonly panic: string; readonly reason?: undefined };

export class Phone {
  readonly device: DeviceProfile;
  readonly apps: PhoneApps;
  readonly files: PhoneFiles;
  readonly calendar: PhoneCalendar;
  readonly alarms: PhoneAlarms;
  readonly camera: PhoneCamera;
  readonly album: PhoneAlbum;
  readonly contacts: PhoneContacts;
  readonly log: PhoneLog;
  readonly system: PhoneSystem;
  readonly telephony = new PhoneTelephony(this);
  readonly messages = new PhoneMessages(this);
  readonly bluetooth = new PhoneBluetooth(this);
  readonly datagrams = new PhoneDatagrams(this);
  readonly serial = new PhoneSerial(this);
  /** @internal */
  readonly session: Session;
  private readonly root?: string;

  constructor({ device, engine, root }: PhoneOptions = {}) {
    this.device = device === undefined ? DEFAULT_DEVICE : deviceNamed(device);
    this.root = root;
    this.session = new Session({ device: this.device, engine });
    this.apps = new PhoneApps(this.session);
    this.files = new PhoneFiles(this.session, root);
    this.calendar = new PhoneCalendar(this, (path) => readHostFile(path, root));
    this.alarms = new PhoneAlarms(this);
    this.camera = new PhoneCamera(this, (path) => readHostFile(path, root));
    this.album = new PhoneAlbum(this, (path) => readHostFile(path, root));
    this.contacts = new PhoneContacts(this, (path) => readHostFile(path, root));
    this.system = new PhoneSystem(this.session);
    this.log = new PhoneLog(this, (path) => readHostFile(path, root));
  }

  /** Installs a package or a JAR, or copies a bare .exe, .dll or .app to where the phone looks for one. */
  async install(hostPath: string, options: InstallOptions = {}): Promise<Installed> {
    const bytes = readHostFile(hostPath, this.root);
    if (/\.app$/i.test(hostPath) && isE32(bytes)) return this.installApp(hostPath, bytes);
    if (!isJar(hostPath, bytes)) return this.session.perform('install', hostPath, bytes, options);
    const companion = commandFileOf(hostPath);
    const command = existsSync(resolve(this.root ?? '.', companion)) ? readHostFile(companion, this.root) : null;
    return this.session.perform('installJar', hostPath, bytes, command, options);
  }

  private async installApp(hostPath: string, bytes: Uint8Array): Promise<Installed> {
    const installed = await this.session.perform('install', hostPath, bytes, {});
    const files = [...installed.files];
    for (const [name, contents] of companionsOf(hostPath, this.root)) {
      files.push(installed.files[0].replace(/[^\\]*$/, () => name));
      await this.session.perform('writeFile', files.at(-1)!, contents);
    }
    return { ...installed, files };
  }

  /** By package name or UID. Its programs are ended, and their private folders go too. */
  uninstall(name: string): Promise<void> {
    return this.session.perform('uninstall', name);
  }

  /** In the order of installation. */
  get packages(): { name: string; uid: number; version: string }[] {
    const { packages } = installerOf(this.session.kernel);
    return packages.map(({ name, uid, version }) => ({ name, uid, version: formatVersion(version) }));
  }

  /** By name, by name and version as in `Phonebook 1.0.0`, or by UID. */
  isInstalled(name: string): boolean {
    const isNamed = this.packages.some((each) => foldName(`${each.name} ${each.version}`) === foldName(name));
    return isNamed || installerOf(this.session.kernel).lookUp(name) !== undefined;
  }

  /** Puts function names in backtraces, from a linker map or an ELF file named after its program or for `module`. */
  async loadSymbols(hostPath: string, module?: string): Promise<void> {
    return this.session.perform('loadSymbols', hostPath, readHostFile(hostPath, this.root), module);
  }

  /** As in `2007-06-15 09:30`. */
  async setClock(time: string): Promise<void> {
    return this.session.perform('setClock', parseSpelledTime(time).time);
  }

  /** As in `Europe/Helsinki`. The clock moves to the same moment there. */
  setTimeZone(name: string): Promise<void> {
    return this.session.perform('setTimeZone', name);
  }

  setLanguage(name: string): Promise<void> {
    return this.session.perform('setLanguage', name);
  }

  /** Every font then takes the characters that it lacks from this TrueType, OpenType or WOFF file. */
  async addFont(hostPath: string): Promise<void> {
    return this.session.perform('addFont', hostPath, readHostFile(hostPath, this.root));
  }

  grantAllCapabilities(): Promise<void> {
    return this.session.perform('grantAllCapabilities');
  }

  /** `wait` bounds each wait for something to come true; `busy`, how long a program may compute without a break. */
  async setLimits({ wait, busy }: { wait?: Duration; busy?: Duration }): Promise<void> {
    if (wait !== undefined) await this.session.perform('setWaitLimit', millisecondsOf(wait));
    if (busy !== undefined) await this.session.perform('setBusyLimit', millisecondsOf(busy));
  }

  /** By caption, UID or file name. The program becomes "the app". */
  launch(name: string, commandLine = ''): Promise<void> {
    return this.session.perform('launch', name, commandLine);
  }

  /** Asks the app to exit, as the task list does, and waits until it has. */
  closeApp(): Promise<void> {
    return this.session.perform('closeApp');
  }

  /** Switches the phone off and on. Its drives, databases and settings stay. */
  restart(): Promise<void> {
    return this.session.perform('restart');
  }

  async press(key: string, times = 1): Promise<void> {
    if (!Number.isInteger(times) || times < 0) throw new InputError(`A key cannot be pressed ${times} times.`);
    return this.session.perform('press', key, times);
  }

  async hold(key: string, duration: Duration): Promise<void> {
    return this.session.perform('hold', key, millisecondsOf(duration));
  }

  pressSoftkey(label: string): Promise<void> {
    return this.session.perform('pressSoftkey', label);
  }

  type(text: string): Promise<void> {
    return this.session.perform('type', text);
  }

  /** Opens the Options menu if it is shut. `Edit > Copy` goes through a submenu. */
  chooseFromMenu(path: string): Promise<void> {
    return this.session.perform('chooseFromMenu', path.split(/\s+>\s+/));
  }

  /** Moves to an item of the focused list, grid or menu with the arrow keys. */
  highlight(text: string): Promise<void> {
    return this.session.perform('highlight', text);
  }

  /** As `highlight`, then presses Select. */
  select(text: string): Promise<void> {
    return this.session.perform('select', text);
  }

  tap(x: number, y: number): Promise<void> {
    return this.session.perform('tap', x, y);
  }

  /** Moves a communicator's virtual cursor, without clicking. */
  pointAt(x: number, y: number): Promise<void> {
    return this.session.perform('pointAt', x, y);
  }

  /** Keeps a finger on the screen while phone time passes. */
  async holdAt(x: number, y: number, duration: Duration): Promise<void> {
    return this.session.perform('holdAt', x, y, millisecondsOf(duration));
  }

  /** In a straight line, over a fifth of a second of phone time. */
  drag(from: Point, to: Point): Promise<void> {
    return this.session.perform('drag', from, to);
  }

  async wait(duration: Duration): Promise<void> {
    return this.session.perform('wait', millisecondsOf(duration));
  }

  /** Lets phone time pass until the condition holds, and says whether it did. A panic ends the wait. */
  async waitUntil(condition: () => boolean, limit?: Duration): Promise<boolean> {
    return this.session.waitUntil(condition, millisecondsOf(limit ?? this.session.driver.waitLimitMs));
  }

  /**
   * Lets phone time pass until `mismatch` returns nothing, or else fails with what it last returned.
   * It is given words such as "after 5 s of phone time" to use.
   */
  async eventually(mismatch: (waited: string) => string | undefined): Promise<void> {
    const { driver } = this.session;
    const waited = driver.waitedText(driver.waitLimitMs);
    if (await this.waitUntil(() => mismatch(waited) === undefined)) return;
    driver.throwNewFailure();
    throw driver.failure(mismatch(waited)!);
  }

  /** Waits for a panic such as `USER 11`. One that nothing expects fails the next action, or `close`. */
  expectPanic(name: string): Promise<void> {
    return this.session.perform('expectPanic', name);
  }

  /** Closes the app if it is running, and lists the heap cells and handles that it never freed. */
  findLeaks(): Promise<Leak[]> {
    return findLeaks(this.session);
  }

  screenshot(): Screenshot {
    return this.session.driver.screen.screenshot();
  }

  /** As in `#ff8000`. */
  colorAt(x: number, y: number): string {
    const screen = this.session.driver.screen.pixels;
    if (!Number.isInteger(x) || !Number.isInteger(y) || !contains(screen.bounds, x, y)) {
      throw new InputError(`${x}, ${y} is outside the ${screen.width}x${screen.height} screen.`);
    }
    return hexOf(screen.colorAt(x, y));
  }

  /** Whether the text is on screen, however it is wrapped. */
  shows(text: string): boolean {
    return this.session.driver.screen.shows(text);
  }

  get screenText(): string[] {
    return this.session.driver.screen.texts;
  }

  /** Front to back. */
  get widgets(): readonly WidgetDescription[] {
    return this.session.driver.screen.widgets;
  }

  /** The widgets as indented text. */
  get controlTree(): string {
    return this.session.driver.screen.tree;
  }

  /** All that programs have printed, scrolled off or not. */
  get consoleText(): string {
    return consoleTranscriptOf(this.session.kernel).text;
  }

  /** Each sound, vibration and change of lights that programs have started, oldest first. */
  get signals(): readonly Signal[] {
    return signalsOf(this.session.kernel);
  }

  /** The lines sent to `RDebug`. */
  get debugLog(): readonly string[] {
    return this.session.kernel.debugLog;
  }

  /** Undefined while the app runs, and before it is launched. */
  get appExit(): AppExit | undefined {
    const exit = this.session.driver.app?.exit;
    return exit && (exit.type === 'panic' ? { panic: panicName(exit) } : { reason: exit.reason });
  }

  /** Since the phone was made, idle ones included. */
  get cycles(): number {
    return this.session.kernel.clock.cycles;
  }

  /** What the last action cost, idle cycles aside. */
  get lastActionCycles(): number {
    return this.session.lastActionCycles;
  }

  get instructions(): number {
    return this.session.kernel.cpu.instructions;
  }

  get virtualMs(): number {
    return (this.cycles * 1000) / this.device.clockHz;
  }

  /** Equal for two phones that have been through the same things, on any host. */
  stateHash(): string {
    return stateHash(this.session.driver);
  }

  /** Frees the phone's memory for the next one. Throws if a panic has gone unnoticed. */
  close(): void {
    try {
      if (!this.session.isClosed) this.session.driver.throwNewFailure();
    } finally {
      this.session.close();
    }
  }
}

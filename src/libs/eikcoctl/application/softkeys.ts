// The softkeys: a stack of commands under each key, and the bar that labels them.
import { HostState, type Task } from '../../../abi/index.js';
import { intersects, type Point, type Rect } from '../../../graphics/geometry.js';
import { KErrNotFound } from '../../../kernel/errors.js';
import type { KeyEvent } from '../../../services/display/events.js';
import { Key } from '../../../ui/keys.js';
import { SoftkeyBar } from '../../../ui/softkey-bar.js';
import { AknControl } from '../../avkon/akn-control.js';
import { NO_VIEW, StackFlag, StackPriority } from '../../cone/control-stack.js';
import { Control } from '../../cone/control.js';
import type { CoeEnv } from '../../cone/env.js';
import { required } from '../../cone/panics.js';
import { currentLook, PaintedWindow } from '../../cone/widget-control.js';
import { Softkey } from '../../eikcore/commands.js';
import type { CommandObserver } from '../../eikcore/observers.js';
import { readSoftkeys, type SoftkeyCommand, SoftkeyFlag } from '../../eikcore/resource-structures.js';
import { GuestObject, int32, pointerTo } from '../../../abi/index.js';

/** None of our phones has a middle softkey, but applications may still set it. */
export const SoftkeyPosition = { Left: 0, Right: 2, Middle: 3 } as const;

export type SoftkeyLabels = readonly [left?: string, right?: string];

const POSITIONS = Object.values(SoftkeyPosition);

const NO_COMMAND: SoftkeyCommand = { id: 0, text: '' };
const ECba = 3;

interface Slot {
  /** The one in use is last. */
  readonly commands: SoftkeyCommand[];
  /** Applications can get at it, to hide or dim the key. */
  button?: Control;
  observer?: CommandObserver;
}

const models = new HostState<Softkeys>('CEikButtonGroupContainer');

export class ButtonGroup extends GuestObject.extend('MEikButtonGroup') {}

/** What applications know as CEikCba. It owns the window and takes the keys. */
export class SoftkeyControl extends AknControl.extend('CButtonGroupControl').extendPrivately(
  'eikcoctl',
  'CSoftkeyBar',
) {
  get softkeys(): Softkeys {
    return models.of(this);
  }
}

export class SoftkeyContainer extends AknControl.extend('CEikButtonGroupContainer', {
  group: ['iButtonGroup', pointerTo(() => ButtonGroup)],
  use: ['iUse', int32],
}) {
  get softkeys(): Softkeys {
    return models.of(this);
  }

  /** Undefined if its construction failed early. */
  findSoftkeys(): Softkeys | undefined {
    return models.find(this);
  }
}

export class Softkeys {
  flags = 0;
  private readonly slots = new Map<number, Slot>(POSITIONS.map((position) => [position, { commands: [] }]));
  private shown: PaintedWindow<SoftkeyBar> | undefined;

  constructor(
    readonly control: SoftkeyControl,
    public observer: CommandObserver | null,
  ) {}

  get count(): number {
    return [...this.slots.values()].filter(({ commands }) => commands.length > 0).length;
  }

  get isEmpty(): boolean {
    return POSITIONS.every((position) => this.commandAt(position).text.trim() === '');
  }

  showL(): void {
    const { control } = this;
    this.shown = new PaintedWindow(control, new SoftkeyBar(currentLook(control.guest)));
    for (const slot of this.slots.values()) {
      slot.button = control.guest.createL(SoftkeyButton).construct();
      slot.button.win = control.win;
      slot.button.setParent(control);
    }
  }

  *deleteButtons(): Task {
    for (const { button } of this.slots.values()) yield* this.control.guest.delete(button);
  }

  slotAt(position: number): Slot {
    return required(this.slots.get(position), `there is no softkey at position ${position}`);
  }

  commandAt(position: number): SoftkeyCommand {
    return this.slotAt(position).commands.at(-1) ?? NO_COMMAND;
  }

  positionOf(command: number): number {
    return POSITIONS.find((position) => this.commandAt(position).id === command) ?? KErrNotFound;
  }

  buttonFor(command: number): Control | undefined {
    return this.slots.get(this.positionOf(command))?.button;
  }

  /** In place of the command that the key has now. */
  setCommand(position: number, command: SoftkeyCommand): void {
    this.slotAt(position).commands.pop();
    this.pushCommand(position, command);
  }

  /** The commands stay. An empty text leaves that key's label as it is. */
  relabel([left, right]: SoftkeyLabels): void {
    for (const [position, text] of [
      [SoftkeyPosition.Left, left],
      [SoftkeyPosition.Right, right],
    ] as const) {
      if (text) this.setCommand(position, { ...this.commandAt(position), text });
    }
  }

  pushCommand(position: number, command: SoftkeyCommand): void {
    this.slotAt(position).commands.push(command);
    this.refresh();
  }

  removeCommand(position: number, id: number): void {
    const { commands } = this.slotAt(position);
    const index = commands.findLastIndex((command) => command.id === id);
    if (index >= 0) commands.splice(index, 1);
    this.refresh();
  }

  /** From a CBA resource. With `keepsOld`, the commands that it hides come back when these are removed. */
  setCommandSet(resourceId: number, keepsOld: boolean = false): void {
    const { flags, commands } = this.control.coeEnv.resources.parse(resourceId, readSoftkeys);
    this.flags = flags;
    commands.slice(0, POSITIONS.length).forEach((command, index) => {
      if (keepsOld) this.pushCommand(POSITIONS[index], command);
      else this.setCommand(POSITIONS[index], command);
    });
  }

  isVisibleAt(position: number): boolean {
    return this.slotAt(position).button?.isVisible ?? true;
  }

  setVisibleAt(position: number, isVisible: boolean): void {
    this.slotAt(position).button?.setFlag('isInvisible', !isVisible);
    this.refresh();
  }

  bringToFront(): void {
    this.control.window.setOrdinalPosition(0);
  }

  reduce(rect: Rect): Rect {
    const { isVisible, screenRect } = this.control;
    return isVisible && intersects(rect, screenRect) ? { ...rect, bottom: screenRect.top } : rect;
  }

  /** After any change, also of the screen's size. */
  refresh(): void {
    const label = (position: number): string =>
      this.isVisibleAt(position) ? this.commandAt(position).text.trim() : '';
    const labels = { left: label(SoftkeyPosition.Left), right: label(SoftkeyPosition.Right) };
    this.shown?.refresh(Object.assign(new SoftkeyBar(currentLook(this.control.guest)), { labels }));
  }

  /** Whether the key was consumed. The observer may delete these softkeys. */
  *offerKeyL({ code, repeats }: Pick<KeyEvent, 'code' | 'repeats'>): Task<boolean> {
    const respondsUnseen = (this.flags & SoftkeyFlag.RespondWhenInvisible) !== 0;
    if (code !== Key.LeftSoftkey && code !== Key.RightSoftkey) return false;
    if (!this.control.isVisible && !respondsUnseen) return false;
    const position = code === Key.LeftSoftkey ? SoftkeyPosition.Left : SoftkeyPosition.Right;
    const { id } = this.commandAt(position);
    if (id === Softkey.ForwardKeyEvent) return false;
    const observer = this.slotAt(position).observer ?? this.observer;
    const acts = id !== 0 && repeats === 0 && (this.isVisibleAt(position) || respondsUnseen);
    if (acts && observer) yield* observer.processCommandL(id);
    return true;
  }

  *tapL(point: Point): Task {
    if (this.shown) yield* this.offerKeyL({ code: this.shown.widget.keyAt(point), repeats: 0 });
  }
}

export class SoftkeyButton extends Control.extendPrivately('eikcoctl', 'CSoftkeyButton') {}

export interface SoftkeyOptions {
  /** The UID of the view that they belong to. */
  readonly view?: number;
  /** False leaves it to the resource's own flags. */
  readonly takesKeys?: boolean;
}

/** They are in front of the application's other windows, and on its control stack. */
export function* createSoftkeysL(
  env: CoeEnv,
  observer: CommandObserver | null,
  resourceId: number,
  { view = NO_VIEW, takesKeys = true }: SoftkeyOptions = {},
): Task<SoftkeyContainer> {
  const { guest } = env;
  const container = guest.cleanup.push(guest.createL(SoftkeyContainer).construct());
  const control = guest.createL(SoftkeyControl).construct();
  const softkeys = models.set(container, models.set(control, new Softkeys(control, observer)));
  Object.assign(container, { group: control.asBase(ButtonGroup), use: ECba });
  softkeys.showL();
  container.win = control.win;
  container.setFlag('isActivated', true);
  if (resourceId !== 0) softkeys.setCommandSet(resourceId);
  if (takesKeys || softkeys.flags & SoftkeyFlag.AddToStack) {
    yield* env.ui.addToStackL(control, StackPriority.Cba, StackFlag.RefusesFocus, view);
  }
  guest.cleanup.pop();
  return container;
}

/** Of the softkeys that can be seen, those in front. */
export function currentSoftkeys({ state }: CoeEnv): SoftkeyContainer | undefined {
  const containers = [...state.controls.values()]
    .map((control) => control.as(SoftkeyContainer))
    .filter((container) => (container.findSoftkeys()?.control.address ?? container.address) !== container.address);
  const depth = ({ softkeys: { control } }: SoftkeyContainer): number =>
    control.window.siblings.indexOf(control.window) +
    (control.isVisible ? 0 : containers.length + control.window.siblings.length);
  return containers.sort((a, b) => depth(a) - depth(b))[0];
}

// CCoeControl: a rectangle of a window that draws itself, takes input and may hold other controls.
import { CBase, GuestObject, HostState, int32, pointerTo, type Task, TPoint, TSize } from '../../abi/index.js';
import { moved, ORIGIN, type Point, type Rect, rectOf, type Size, sizeOf, topLeftOf } from '../../graphics/geometry.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import type { Window } from '../../services/display/window.js';
import type { WindowGc } from '../ws32/window-gc.js';
import type { WsNode } from '../ws32/window-node.js';
import { WsWindow, type WindowKind } from '../ws32/window.js';
import { describeWindowOf } from './control-tree.js';
import { drawDeferred, drawNow } from './drawing.js';
import { CoeEnv, coeEnvOf } from './env.js';
import { ObjectProvider } from './object-provider.js';
import { required } from './panics.js';

const FLAGS = {
  isSemiTransparent: 0x2,
  ownsWindow: 0x4,
  isFocused: 0x8,
  isActivated: 0x10,
  isInvisible: 0x20,
  isDimmed: 0x40,
  isBackedUp: 0x100,
  isNonFocusing: 0x200,
  allowsStrayPointers: 0x400,
  drawsOutsideRect: 0x800,
  isBlank: 0x1000,
  capturesPointer: 0x2000,
  ignoresUntilPointerUp: 0x8000,
  sharesVisibility: 0x1_0000,
  capturesGlobally: 0x2_0000,
  isBeingDestroyed: 0x4_0000,
};

export type ControlFlag = keyof typeof FLAGS;

/** MCoeControlObserver::TCoeEvent. */
export const ControlEvent = {
  RequestExit: 0,
  RequestCancel: 1,
  RequestFocus: 2,
  PrepareFocusTransition: 3,
  StateChanged: 4,
  InteractionRefused: 5,
} as const;

export class ControlObserver extends GuestObject.extend('MCoeControlObserver') {}
export class ControlContext extends GuestObject.extend('MCoeControlContext') {}
export class ControlBackground extends GuestObject.extend('MCoeControlBackground') {}
export class HitTest extends GuestObject.extend('MCoeControlHitTest') {}
export class LayoutManager extends GuestObject.extend('MCoeLayoutManager') {}

export interface ControlState {
  parent?: Control | null;
  observer?: ControlObserver | null;
  background?: ControlBackground | null;
  hitTest?: HitTest | null;
  layoutManager?: LayoutManager | null;
  customGc?: WindowGc | null;
  componentArray?: GuestObject;
  colors?: Map<number, number>;
  uniqueHandle?: number;
  maximumWidth?: number;
  /** The stylus went down on it and has not been lifted. */
  isGrabbed?: boolean;
  /** What it listed when last asked. Steps look at a stopped phone, where the guest cannot be asked again. */
  knownComponents?: readonly Control[];
  /** What it shows, in its window's coordinates. */
  describe?: () => WidgetDescription[];
  /** Makes one description of its own and its components', as a dialog does. */
  combine?: (parts: WidgetDescription[]) => WidgetDescription[];
}

const states = new HostState<ControlState>('CCoeControl');

/** Methods that bear the name of a virtual function do what CCoeControl's own does; they do not dispatch. */
export class Control extends CBase.extend('CCoeControl', {
  env: ['iCoeEnv', pointerTo(() => CoeEnv)],
  context: ['iContext', pointerTo(() => ControlContext)],
  position: ['iPosition', TPoint],
  size: ['iSize', TSize],
  flags: ['iFlags', int32],
  win: ['iWin', pointerTo(() => WsWindow)],
  mopParent: ['iMopParent', pointerTo(() => ObjectProvider)],
}) {
  /** The work of `CCoeControl::CCoeControl`, which every derived constructor must do. */
  construct(env: CoeEnv = coeEnvOf(this.guest)): this {
    this.env = env;
    states.set(this, {});
    env.state.controls.set(this.address, this.as(Control));
    return this;
  }

  get state(): ControlState {
    return states.of(this);
  }

  /** False once it has been deleted. */
  get isAlive(): boolean {
    return states.find(this) !== undefined;
  }

  get coeEnv(): CoeEnv {
    return required(this.env, 'the control has no environment');
  }

  get provider(): ObjectProvider {
    return this.as(Control).asBase(ObjectProvider);
  }

  has(flag: ControlFlag): boolean {
    return (this.flags & FLAGS[flag]) !== 0;
  }

  setFlag(flag: ControlFlag, on: boolean | number): void {
    this.flags = on ? this.flags | FLAGS[flag] : this.flags & ~FLAGS[flag];
  }

  get ownsWindow(): boolean {
    return this.has('ownsWindow');
  }

  get isFocused(): boolean {
    return this.has('isFocused');
  }

  get isVisible(): boolean {
    return !this.has('isInvisible');
  }

  get isDimmed(): boolean {
    return this.has('isDimmed');
  }

  get isReadyToDraw(): boolean {
    return (this.has('isActivated') && this.isVisible) || this.has('isBackedUp');
  }

  get window(): Window {
    return required(this.win, 'the control has no window').window;
  }

  /** In the coordinates of its window. */
  get rect(): Rect {
    return rectOf(this.size, this.ownsWindow ? ORIGIN : this.position);
  }

  get screenRect(): Rect {
    const { left, top } = this.window.screenRect;
    return moved(this.rect, left, top);
  }

  /** Itself, its parent, and so on. */
  get lineage(): Control[] {
    const { parent } = this.state;
    return parent?.isAlive ? [this, ...parent.lineage] : [this];
  }

  get systemGc(): WindowGc {
    return this.lineage.find(({ state }) => state.customGc)?.state.customGc ?? this.coeEnv.gc;
  }

  *components(): Task<Control[]> {
    const components: Control[] = [];
    const count = yield* this.callVirtual('CountComponentControls');
    for (let index = 0; index < count; index++) {
      const component = this.guest.view(Control, yield* this.callVirtual('ComponentControl', index));
      if (component) components.push(component);
    }
    this.state.knownComponents = components;
    return components;
  }

  /** A parent that would make a circle is refused. */
  setParent(parent: Control | null): void {
    if (!parent?.lineage.some(({ address }) => address === this.address)) this.state.parent = parent;
  }

  *setMopParent(parent: ObjectProvider | null): Task {
    const chain = parent ? yield* parent.chain() : [];
    if (!chain.some(({ address }) => address === this.provider.address)) this.mopParent = parent;
  }

  createWindowL(parent: WsNode = this.coeEnv.rootWindow, kind: WindowKind = 'redrawn'): void {
    const win = this.allocateWindowL();
    win.construct(parent, this.address, kind);
    win.setExtent(this.position, this.size);
    this.setFlag('isBackedUp', kind === 'backedUp');
    win.window.describers.add(() => describeWindowOf(this));
  }

  /** An `RWindow` of its own that has yet to be constructed. */
  allocateWindowL(): WsWindow {
    const win = this.guest.createL(WsWindow);
    win.attach(this.coeEnv.session);
    this.win = win;
    this.setFlag('ownsWindow', true);
    return win;
  }

  closeWindow(): void {
    if (!this.ownsWindow) return;
    this.win?.close();
    this.guest.heap.free(this.win?.address ?? 0);
    this.win = null;
    for (const flag of ['ownsWindow', 'isBackedUp', 'isActivated'] as const) this.setFlag(flag, false);
  }

  *setContainerWindowL(container: Control): Task {
    this.closeWindow();
    this.win = container.win;
    this.context ??= container.context;
    if (container.has('isBackedUp')) this.setFlag('isBackedUp', true);
    yield* this.setMopParent(container.provider);
    yield* this.callVirtual('SetParent', container);
  }

  *activateL(): Task {
    if (!this.has('isActivated')) {
      this.setFlag('isActivated', true);
      if (this.ownsWindow) this.window.activate();
      if (this.ownsWindow && this.has('isBackedUp')) yield* this.drawNow();
    }
    for (const component of yield* this.components()) {
      if (!component.state.parent) yield* component.callVirtual('SetParent', this);
      yield* component.callVirtual('ActivateL');
    }
  }

  setRect(rect: Rect): Task {
    return this.setExtent(topLeftOf(rect), sizeOf(rect));
  }

  *setExtent(position: Point, size: Size): Task {
    if (this.ownsWindow) this.win?.setExtent(position, size);
    this.position = position;
    this.size = size;
    yield* this.callVirtual('SizeChanged');
  }

  *setPosition(position: Point): Task {
    const [dx, dy] = [position.x - this.position.x, position.y - this.position.y];
    this.position = position;
    if (this.ownsWindow) this.win?.setExtent(position, this.window.size);
    for (const component of this.ownsWindow ? [] : yield* this.components()) {
      yield* component.setPosition({ x: component.position.x + dx, y: component.position.y + dy });
    }
    yield* this.callVirtual('PositionChanged');
  }

  *setFocus(isFocused: boolean, drawsNow: boolean = false): Task {
    this.coeEnv.focusChanged();
    this.setFlag('isFocused', isFocused);
    yield* this.callVirtual('FocusChanged', drawsNow && this.isReadyToDraw);
  }

  *makeVisible(isVisible: boolean): Task {
    if (isVisible === this.isVisible) return;
    this.setFlag('isInvisible', !isVisible);
    if (this.ownsWindow) this.window.setVisible(isVisible);
    else if (this.has('isBackedUp')) yield* this.drawNow();
    else if (this.has('isActivated')) this.window.invalidate(this.rect);
    for (const component of this.has('sharesVisibility') ? yield* this.components() : []) {
      yield* component.callVirtual('MakeVisible', isVisible);
    }
  }

  /** Passes the change on to the components that have a window. */
  *handleResourceChange(type: number): Task {
    for (const component of yield* this.components()) {
      if (component.win) yield* component.callVirtual('HandleResourceChange', type);
    }
  }

  *reportEventL(event: number): Task {
    const { observer } = this.state;
    if (observer) yield* observer.callVirtual('HandleControlEventL', this, event);
  }

  drawNow(rect: Rect = this.rect): Task {
    return drawNow(this, rect);
  }

  drawDeferred(): Task {
    return drawDeferred(this);
  }
}

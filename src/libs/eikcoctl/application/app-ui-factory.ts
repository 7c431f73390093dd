// MEikAppUiFactory: owns the furniture round an application's own controls, its status pane, softkeys and menu bar.
import { declareExports, GuestObject, HostState, type Task, TRect } from '../../../abi/index.js';
import type { Rect } from '../../../graphics/geometry.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import type { Guest } from '../../../abi/index.js';
import { StackFlag, StackPriority } from '../../cone/control-stack.js';
import type { CoeEnv } from '../../cone/env.js';
import { required } from '../../cone/panics.js';
import type { MenuObserver } from '../../eikcore/observers.js';
import type { AppInfo } from '../../eikcore/resource-structures.js';
import { createMenuBarL, MenuBar } from './menu-bar.js';
import { createSoftkeysL, SoftkeyContainer } from './softkeys.js';
import type { StatusModel } from './status-model.js';
import { createStatusPaneL, type StatusPane } from './status-pane.js';

const SOFTKEYS_TYPE_ID = 0x101f4107;
const MENU_BAR_TYPE_ID = 0x101f4106;

const furnitures = new HostState<Furniture>('MEikAppUiFactory');
const currentOf = lazyState((_guest: Guest): { furniture?: Furniture } => ({}));

export class AppUiFactory extends GuestObject.extend('MEikAppUiFactory').extendPrivately(
  'eikcoctl',
  'CEikAppUiFactory',
) {
  get furniture(): Furniture {
    return furnitures.of(this);
  }
}

/** For `MopSupplyObject`. */
export function supplyFurniture(
  typeId: number,
  softkeys: SoftkeyContainer | null,
  menuBar: MenuBar | null,
): GuestObject | null {
  return typeId === SOFTKEYS_TYPE_ID ? softkeys : typeId === MENU_BAR_TYPE_ID ? menuBar : null;
}

export function findFurniture(guest: Guest): Furniture | undefined {
  return currentOf(guest).furniture;
}

export function furnitureOf(guest: Guest): Furniture {
  return required(findFurniture(guest), 'this thread has no CEikonEnv');
}

export class Furniture {
  readonly factory: AppUiFactory;
  menuBar: MenuBar | null = null;
  softkeys: SoftkeyContainer | null = null;
  statusPane: StatusPane | null = null;

  /** Leaves if there is no memory. */
  constructor(private readonly env: CoeEnv) {
    this.factory = env.guest.createL(AppUiFactory);
    currentOf(env.guest).furniture = furnitures.set(this.factory, this);
  }

  *buildL(observer: MenuObserver, info: AppInfo, defaults: StatusModel['defaults']): Task {
    const { env } = this;
    if (info.menuBar !== 0) {
      this.menuBar = createMenuBarL(observer, info.menuBar);
      yield* env.ui.addToStackL(this.menuBar, StackPriority.Menu, StackFlag.RefusesFocus);
    }
    this.statusPane ??= yield* createStatusPaneL(env, defaults, info.statusPane);
    if (info.softkeys !== 0) this.softkeys = yield* createSoftkeysL(env, observer, info.softkeys);
  }

  /** What they leave of the application's rectangle. */
  *clientRect(): Task<Rect> {
    const whole = yield* this.env.guest.scoped(applicationRect(this.env));
    const below = this.statusPane?.reduce(whole) ?? whole;
    return this.softkeys?.softkeys.reduce(below) ?? below;
  }

  *handleResourceChange(type: number): Task {
    for (const control of [this.softkeys, this.menuBar])
      if (control) yield* control.callVirtual('HandleResourceChange', type);
    if (this.statusPane) yield* this.statusPane.callVirtual('HandleResourceChange', type);
  }

  /** The application's UI has gone by now, and its control stack with it. */
  *destroy(): Task {
    const { guest } = this.env;
    for (const part of [this.menuBar, this.softkeys, this.statusPane]) yield* guest.delete(part);
    furnitures.delete(this.factory);
    guest.heap.free(this.factory.address);
    currentOf(guest).furniture = undefined;
  }
}

function applicationRect({ guest, ui }: CoeEnv): Task<Rect> {
  return new EikAppUiVirtuals(guest, ui.address).callVirtualFor(TRect, 'ApplicationRect');
}

class EikAppUiVirtuals extends GuestObject.extend('CEikAppUi') {}

const { method, func, declarations } = declareExports({
  CEikAppUiFactory: AppUiFactory,
  CEikButtonGroupContainer: SoftkeyContainer,
  CEikMenuBar: MenuBar,
});
export const appUiFactoryExports = declarations;

func('CEikStatusPaneBase::Current()', (guest) => findFurniture(guest)?.statusPane ?? null);
method('CEikAppUiFactory::StatusPane() const', ({ furniture }) => furniture.statusPane);
method('CEikAppUiFactory::MenuBar() const', ({ furniture }) => furniture.menuBar);
method('CEikAppUiFactory::Cba() const', ({ furniture }) => furniture.softkeys);
// Series 60 hands its softkeys out under this name too.
method('CEikAppUiFactory::ToolBar() const', ({ furniture }) => furniture.softkeys);
method('CEikAppUiFactory::ClientRect() -> TRect', ({ furniture }) => furniture.clientRect());
method('CEikAppUiFactory::StopDisplayingMenuBar()', ({ furniture }) => furniture.menuBar?.stopDisplaying());
method('CEikAppUiFactory::HandleResourceChangeL(int)', ({ furniture }, type) => furniture.handleResourceChange(type));
method('CEikAppUiFactory::MopSupplyObject(TTypeUid)', ({ furniture }, id) =>
  supplyFurniture(id, furniture.softkeys, furniture.menuBar),
);

for (const absent of [
  'Popup',
  'ToolBand',
  'TitleBand',
  'TouchPane',
  'PopupToolbar',
  'CurrentPopupToolbar',
  'CurrentFixedToolbar',
] as const) {
  method(`CEikAppUiFactory::${absent}() const`, () => null);
}

method('CEikAppUiFactory::SwapMenuBar(CEikMenuBar*)', ({ furniture }, menuBar) => {
  const previous = furniture.menuBar;
  furniture.menuBar = menuBar;
  return previous;
});

method('CEikAppUiFactory::SwapButtonGroup(CEikButtonGroupContainer*)', ({ furniture }, softkeys) => {
  const previous = furniture.softkeys;
  furniture.softkeys = softkeys;
  return previous;
});

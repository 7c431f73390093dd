// CAknAppUiBase and CAknAppUi: a Series 60 application's commands, orientation and ways of being closed.
import { declareExports, HostState, inherited, type Task } from '../../../abi/index.js';
import { rectOf, sameRect, type Size } from '../../../graphics/geometry.js';
import { EventType } from '../../../services/display/events.js';
import { EKeyNo } from '../../../services/display/keys.js';
import { type Orientation, orientationOf } from '../../../services/display/orientation.js';
import { Window } from '../../../services/display/window.js';
import { Canvas } from '../../../ui/canvas.js';
import { lookOf } from '../../../ui/look.js';
import { TaskStatus } from '../../../services/display/task-name.js';
import { routeEventL } from '../../cone/app-ui-exports.js';
import { Control } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import { coeEnvOf } from '../../cone/env.js';
import { required } from '../../cone/panics.js';
import { ResourceChange } from '../../cone/resource-changes.js';
import { DeactivationObserver } from '../../cone/view-exports.js';
import { displayContextMenuL, type MenuBar } from '../../eikcoctl/application/menu-bar.js';
import { StatusPaneObserver } from '../../eikcoctl/application/status-pane.js';
import { AppUiFlag, EikAppUi } from '../../eikcore/app-ui.js';
import { EAknCmdExit, EAknCmdHideInBackground, EEikCmdCanceled, Softkey } from '../../eikcore/commands.js';
import { ErrorResponse, showErrorNote } from '../../eikcore/error-reports.js';
import { WsEvent } from '../../ws32/event.js';

const ConstructionFlag = {
  OrientationSpecified: 0x1_0000,
  Landscape: 0x2_0000,
  Automatic: 0x4_0000,
  Skin: 0x8_0000,
  Touch: 0x80_0000,
};
/** By TAppUiOrientation: unspecified, portrait, landscape, automatic. */
const ORIENTATIONS: readonly (Orientation | undefined)[] = [undefined, 'portrait', 'landscape', undefined];
const KAknUidValueEndKeyCloseEvent = 0x101f87f0;
const KAknShutOrHideApp = 0x10285a1d;
const EAknUiZoomAutomatic = 5;

interface AvkonState {
  flags: number;
  isFullScreen: boolean;
  zoom: number;
  /** The screen that its controls were last laid out for. */
  screen?: Size;
  /** What shows where the application has no window. */
  backdrop?: Window;
  /** Sees each event first. */
  monitor?: (event: WsEvent, destination: Control | null) => Task;
}

const states = new HostState<AvkonState>('CAknAppUi');

export class AknAppUi extends EikAppUi.extend('CAknAppUi') {
  get avkon(): AvkonState {
    return states.find(this) ?? states.set(this, { flags: 0, isFullScreen: true, zoom: EAknUiZoomAutomatic });
  }

  get isSkinned(): boolean {
    return (this.avkon.flags & ConstructionFlag.Skin) !== 0;
  }

  /** `CAknAppUiBase::BaseConstructL`. */
  *constructBaseL(flags: number): Task {
    const { avkon, coeEnv } = this;
    avkon.flags = flags;
    const isFixed = flags & ConstructionFlag.OrientationSpecified && !(flags & ConstructionFlag.Automatic);
    if (isFixed) this.wishFor(flags & ConstructionFlag.Landscape ? 'landscape' : 'portrait');
    avkon.screen = coeEnv.display.size;
    if (avkon.isFullScreen && !(flags & AppUiFlag.NoScreenFurniture)) this.showBackdrop();
    yield* this.baseConstructL(flags);
  }

  *constructAvkonL(flags: number): Task {
    yield* this.constructBaseL(flags);
    const self = this.as(AknAppUi);
    if (this.furniture.statusPane) this.furniture.statusPane.observer = self.asBase(StatusPaneObserver);
    this.views.observers.Deactivation.add(self.asBase(DeactivationObserver));
  }

  wishFor(orientation: Orientation | undefined): void {
    orientationOf(this.guest.kernel).wish(this.coeEnv.rootWindow.group, orientation);
  }

  /** Has the application lay itself out again if the screen has turned since it last did. */
  *followScreenL(): Task {
    const { avkon } = this;
    const { size } = this.coeEnv.display;
    if (!avkon.screen || sameRect(rectOf(avkon.screen), rectOf(size))) return;
    avkon.screen = size;
    avkon.backdrop?.setRect(rectOf(size));
    yield* this.callVirtual('ReportResourceChangedToAppL', ResourceChange.Layout);
  }

  /** Deals with the commands that mean the same in every application. False for any other. */
  *processStandardCommandL(command: number, menuBar: MenuBar | null): Task<boolean> {
    const menu = (): MenuBar => required(menuBar, 'Options was pressed, and there is no menu bar');
    if (command === Softkey.Options) yield* menu().displayL();
    else if (command === Softkey.ContextOptions) yield* displayContextMenuL(menu());
    else if (command === EAknCmdExit) this.runShutter();
    else if (command === EAknCmdHideInBackground) this.goToBackground();
    else return false;
    return true;
  }

  *handleForegroundEventL(isForeground: boolean): Task {
    if (!isForeground) yield* this.reportResourceChangeToControls(ResourceChange.FocusLost);
  }

  goToBackground(): void {
    this.coeEnv.rootWindow.group.setOrdinalPosition(-1);
  }

  private showBackdrop(): void {
    const { display, rootWindow } = this.coeEnv;
    const backdrop = new Window(rootWindow.group, {
      paint: (painter, { bounds }) => new Canvas(painter, lookOf(display)).wallpaper(bounds),
    });
    backdrop.setOrdinalPosition(-1, -1);
    backdrop.activate();
    this.avkon.backdrop = backdrop;
  }
}

/** The red key belongs to the phone, which asks the application to close. Before Symbian 9 it only hides it. */
function* handleWsEventL(appUi: AknAppUi, event: WsEvent, destination: Control | null): Task {
  const { group } = appUi.coeEnv.rootWindow;
  yield* appUi.avkon.monitor?.(event, destination) ?? [];
  const { type } = event;
  if (type === EventType.Key && event.key.value.code === EKeyNo)
    return appUi.guest.abi === 'eka1' ? appUi.goToBackground() : group.post({ type: KAknUidValueEndKeyCloseEvent });
  yield* routeEventL(appUi, event, destination);
  if (type !== KAknUidValueEndKeyCloseEvent) return;
  if (appUi.eikonEnv.taskName.value.status & TaskStatus.System) appUi.goToBackground();
  else group.post({ type: KAknShutOrHideApp });
}

const { method, inert, declarations } = declareExports({
  CAknAppUi: AknAppUi,
  CAknAppUiBase: AknAppUi,
  CCoeControl: Control,
  TWsEvent: WsEvent,
});

method('CAknAppUiBase::CAknAppUiBase()', (appUi, guest) => void (appUi.env = coeEnvOf(guest)));
method('CAknAppUiBase::~CAknAppUiBase()', ({ avkon }) => avkon.backdrop?.close());
method('CAknAppUiBase::ConstructL()', (appUi) => appUi.constructBaseL(0));
method('CAknAppUiBase::BaseConstructL(int)', (appUi, flags) => appUi.constructBaseL(flags));
method('CAknAppUiBase::HandleScreenDeviceChangedL()', (appUi) => appUi.followScreenL());
method('CAknAppUiBase::ApplyLayoutChangeL(int)', (appUi) => appUi.followScreenL());
method('CAknAppUiBase::IsForeground() const', ({ coeEnv }) => coeEnv.isForeground);
method('CAknAppUiBase::IsPartialForeground() const', () => false);
method('CAknAppUiBase::IsFaded() const', ({ coeEnv }) => coeEnv.rootWindow.group.fadeCount > 0);
method('CAknAppUiBase::IsFullScreenApp() const', ({ avkon }) => avkon.isFullScreen);
method('CAknAppUiBase::IsLayoutAwareApp() const', () => true);
method('CAknAppUiBase::IsTouchCompatible() const', ({ avkon }) => (avkon.flags & ConstructionFlag.Touch) !== 0);
method('CAknAppUiBase::IsSingleClickCompatible() const', () => false);
method('CAknAppUiBase::LocalUiZoom() const', ({ avkon }) => avkon.zoom);
method('CAknAppUiBase::SetLocalUiZoom(TAknUiZoom)', ({ avkon }, zoom) => void (avkon.zoom = zoom));
method('CAknAppUiBase::OrientationCanBeChanged() const', () => true);
// Not modelled: the legacy screen mode, and the long press of # that changes the profile.
inert('CAknAppUiBase::SetLayoutAwareApp(int)');
inert('CAknAppUiBase::SetKeyEventFlags(int)');

method('CAknAppUiBase::SetFullScreenApp(int)', ({ avkon }, on) => {
  avkon.isFullScreen = on !== 0;
  avkon.backdrop?.setVisible(avkon.isFullScreen);
});

method('CAknAppUiBase::Orientation() const', ({ coeEnv }, { kernel }) =>
  ORIENTATIONS.indexOf(orientationOf(kernel).wishOf(coeEnv.rootWindow.group)),
);

method('CAknAppUiBase::SetOrientationL(CAknAppUiBase::TAppUiOrientation)', (appUi, orientation) => {
  appUi.wishFor(ORIENTATIONS[orientation]);
  return appUi.followScreenL();
});

method('CAknAppUiBase::HandleApplicationSpecificEventL(int, TWsEvent const&)', (appUi, type) => {
  if (type === KAknShutOrHideApp) appUi.runShutter();
});

method('CAknAppUi::ConstructL()', (appUi) => appUi.constructAvkonL(0));
method('CAknAppUi::BaseConstructL(int)', (appUi, flags) => appUi.constructAvkonL(flags));
method('CAknAppUi::HandleWsEventL(TWsEvent const&, CCoeControl*)', handleWsEventL);
method('CAknAppUi::HandleForegroundEventL(int)', (appUi, on) => appUi.handleForegroundEventL(on !== 0));
method('CAknAppUi::HandleViewDeactivation(TVwsViewId const&, TVwsViewId const&)', (appUi) =>
  appUi.callVirtual('StopDisplayingMenuBar'),
);
method('CAknAppUi::StatusPane()', ({ furniture }) => furniture.statusPane);
method('CAknAppUi::Cba()', ({ furniture }) => furniture.softkeys);
method('CAknAppUi::RunAppShutter()', (appUi) => appUi.runShutter());
method('CAknAppUi::IsAppShutterRunning() const', (appUi) => appUi.isShutterRunning);
method('CAknAppUi::ExitHidesInBackground() const', () => false);
method('CAknAppUi::HideInBackground()', (appUi) => appUi.goToBackground());
method('CAknAppUi::HideApplicationFromFSW(int)', ({ eikonEnv }, on) =>
  eikonEnv.setTaskStatus(TaskStatus.Hidden, on !== 0),
);
method(
  'CAknAppUi::GetAliasKeyCodeL(unsigned int&, TKeyEvent const&, TEventCode)',
  (_appUi, alias, { code }) => void (alias.value = code),
);
// Keys that are down together always get through here, and they make no sound.
inert('CAknAppUi::SetKeyBlockMode(TAknKeyBlockMode)');
inert('CAknAppUi::DisableNextKeySound(int)');

for (const absent of [
  'PopupToolbar() const',
  'CurrentPopupToolbar() const',
  'CurrentFixedToolbar() const',
  'TouchPane()',
] as const) {
  method(`CAknAppUi::${absent}`, () => null);
}

method('CAknAppUi::CaptureKey(unsigned int, unsigned int, unsigned int)', ({ coeEnv }, code, modifierMask, modifiers) =>
  coeEnv.rootWindow.capture({ kind: 'press', key: code, modifierMask, modifiers, priority: 0 }),
);

method('CAknAppUi::ProcessCommandL(int)', function* (appUi, command) {
  const { menuBar } = appUi.furniture;
  if (menuBar) yield* appUi.callVirtual('StopDisplayingMenuBar');
  const isStandard = yield* appUi.processStandardCommandL(command, menuBar);
  if (!isStandard && command !== EEikCmdCanceled) yield* appUi.callVirtual('HandleCommandL', command);
});

method('CAknAppUi::HandleError(int, SExtendedError const&, TDes16&, TDes16&)', ({ eikonEnv }, error) => {
  showErrorNote(eikonEnv, error);
  return ErrorResponse.NoDisplay;
});

export const appUiExports = [
  ...declarations,
  ...inherited(
    'CAknAppUiBase',
    'ApplicationRect() const',
    'Exit()',
    'PrepareToExit()',
    'HandleForegroundEventL(int)',
    'HandleResourceChangeL(int)',
    'MopSupplyObject(TTypeUid)',
    'SetFadedL(int)',
  ),
  ...inherited('CAknAppUi', 'PrepareToExit()', 'HandleSystemEventL(TWsEvent const&)'),
  ...doNothing(
    'CAknAppUi',
    '~CAknAppUi()',
    'HandleStatusPaneSizeChange()',
    'HandleTouchPaneSizeChange()',
    'StopDisplayingPopupToolbar()',
    'Reserved_MtsmObject()',
    'Reserved_MtsmPosition()',
  ),
];

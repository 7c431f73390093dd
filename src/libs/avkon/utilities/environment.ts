// CAknEnv, the event monitor and the other small services of an Avkon application.
import {
  CBase,
  declareExports,
  type Guest,
  GuestObject,
  HostState,
  int32,
  type Task,
  type ViewClass,
} from '../../../abi/index.js';
import { KErrNone, KErrNotSupported } from '../../../kernel/errors.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import { EKeyEscape } from '../../../services/display/keys.js';
import { simulateKeyL } from '../../cone/env-life.js';
import { findCoeEnv } from '../../cone/env.js';
import { Observers } from '../../cone/observers.js';
import { errorOf } from '../../efsrv/failures.js';
import { joinName, parseName } from '../../efsrv/file-name.js';
import { folderOf } from '../../../services/files/paths.js';
import { EikonEnv, eikonEnvOf } from '../../eikcore/eikon-env.js';
import { MenuObserver } from '../../eikcore/observers.js';
import { AknAppUi } from '../application/app-ui.js';
import { avkonColor } from './palette.js';

const EAknUiZoomNormal = 2;
const MOST_DIALOGS = 50;

class EventMonitor extends CBase.extend('CAknWsEventMonitor') {}
/** On a phone it adds the input commands to an editor's menu. Ours adds none. */
class EditMenuObserver extends MenuObserver.extendPrivately('avkon', 'TAknFepMenuObserver') {}
class EventObserver extends GuestObject.extend('MAknWsEventObserver') {}
class IntermediateState extends GuestObject.extend('MAknIntermediateState') {}

const monitors = new HostState<{ readonly observers: Observers; isEnabled: boolean }>('CAknWsEventMonitor');
/** What an application has one of, made when first asked for and deleted with its environment. */
const servicesOf = lazyState(
  (_guest: Guest): { monitor?: EventMonitor; editMenu?: EditMenuObserver; readonly states: Observers } => ({
    states: new Observers(),
  }),
);

function appUiOf(guest: Guest): AknAppUi {
  return eikonEnvOf(guest).ui.as(AknAppUi);
}

function eventMonitor({ guest, coeEnv, avkon }: AknAppUi): EventMonitor {
  const monitor = coeEnv.own(guest.createL(EventMonitor));
  const state = monitors.set(monitor, { observers: new Observers(), isEnabled: false });
  avkon.monitor = function* (event, destination) {
    if (state.isEnabled) yield* state.observers.notify('HandleWsEventL', event, destination);
  };
  return monitor;
}

/** It belongs to the system, so it is not on the heap. */
export function systemObject<View extends GuestObject>(guest: Guest, view: ViewClass<View>): View {
  const { name, size } = guest.layoutOf(view);
  const { address } = guest.temporaryObject(view);
  guest.runtime.classes.installVtables(name, address);
  return new view(guest, guest.runtime.area.addConstant(guest.memory.readable(address, size)));
}

function* shutDialogsL(env: EikonEnv): Task {
  for (let left = MOST_DIALOGS; left > 0 && env.ui.isDisplayingMenuOrDialog; left--) {
    yield* env.guest.scoped(simulateKeyL(env, { code: EKeyEscape, scanCode: 0, modifiers: 0, repeats: 0 }));
  }
}

const { method, func, inert, declarations } = declareExports({
  CAknAppUiBase: AknAppUi,
  CAknWsEventMonitor: EventMonitor,
  CEikonEnv: EikonEnv,
  MAknIntermediateState: IntermediateState,
  MAknWsEventObserver: EventObserver,
  TAknFepMenuObserver: EditMenuObserver,
  TAknUiZoom: int32,
});
export const environmentExports = declarations;

func('CAknEnv::Static()', (guest) => findCoeEnv(guest)?.as(EikonEnv).extension ?? null);
func('CAknEnv::RunAppShutter()', (guest) => appUiOf(guest).runShutter());
func('CAknEnv::ExitForegroundAppL()', (guest) => appUiOf(guest).runShutter());
func('CAknEnv::AppWithShutterRunning()', (guest) => (appUiOf(guest).isShutterRunning ? appUiOf(guest) : null));
func('CAknEnv::AvkonColor(int) -> TRgb', (index) => avkonColor(index));
method('CAknEnv::GetCurrentGlobalUiZoom(TAknUiZoom&) const', (_env, zoom) => void (zoom.value = EAknUiZoomNormal));
method('CAknEnv::StatusPaneResIdForCurrentLayout(int) const', (_env, id) => id);
method('CAknEnv::RegisterIntermediateStateL(MAknIntermediateState*)', (_env, state, guest) =>
  servicesOf(guest).states.add(state),
);
method('CAknEnv::UnRegisterIntermediateState(MAknIntermediateState*)', (_env, state, guest) =>
  servicesOf(guest).states.remove(state),
);

method('CAknEnv::CloseAllIntermediateStates()', function* (_env, guest) {
  yield* appUiOf(guest).callVirtual('StopDisplayingMenuBar');
  yield* servicesOf(guest).states.notify('CloseState');
});

// The layout always follows the screen, and there is no split view or transparency.
for (const member of ['LoadAknLayoutL()', 'SplitViewActive() const', 'TransparencyEnabled() const'] as const) {
  method(`CAknEnv::${member}`, () => 0);
}

method(
  'CAknEnv::FepMenuObserver()',
  (_env, guest) => (servicesOf(guest).editMenu ??= systemObject(guest, EditMenuObserver)),
);
method('TAknFepMenuObserver::ProcessCommandL(int)', () => {});
method('TAknFepMenuObserver::SetEmphasis(CCoeControl*, int)', () => {});

func('AknDialogShutter::ShutDialogsL(CEikonEnv&)', shutDialogsL);
func('DefaultInputLanguageFromUILanguage(int)', (language) => language);
inert('SetKeyblockMode(TAknKeyBlockMode)');

// Symbian 9 completes the name with the folder of executables, which is seldom what is wanted unless it has a path.
func('CompleteWithAppPath(TDes16&)', function* (name, guest) {
  const application = findCoeEnv(guest)?.appUi?.as(AknAppUi).application;
  if (!application) return KErrNotSupported;
  const folder = folderOf(yield* application.fullName());
  return errorOf(() => {
    name.setText(joinName(parseName(name.text, folder)));
    return KErrNone;
  });
});

method('CAknAppUiBase::EventMonitor() const', (appUi, guest) => (servicesOf(guest).monitor ??= eventMonitor(appUi)));
method('CAknWsEventMonitor::Enable(int)', (monitor, on) => void (monitors.of(monitor).isEnabled = on !== 0));
method('CAknWsEventMonitor::AddObserverL(MAknWsEventObserver*)', (monitor, observer) =>
  monitors.of(monitor).observers.add(observer),
);
method('CAknWsEventMonitor::RemoveObserver(MAknWsEventObserver const*)', (monitor, observer) =>
  monitors.of(monitor).observers.remove(observer),
);

method('CAknWsEventMonitor::HandleWsEventL(TWsEvent const&, CCoeControl*)', (monitor, event, destination) =>
  monitors.of(monitor).observers.notify('HandleWsEventL', event, destination),
);
inert('CAknWsEventMonitor::Reserved_1()');

// CCoeAppUi's events, control stack and help contexts.
import { declareExports, Des8, type Task, temporaryDescriptor } from '../../abi/index.js';
import { EventType } from '../../services/display/events.js';
import { createFlatArrayL, FixedArray } from '../euser/collections/array-views.js';
import { WsEvent } from '../ws32/event.js';
import { AppUi } from './app-ui.js';
import { mergedInputOf } from './control-exports.js';
import { StackFlag } from './control-stack.js';
import { Control } from './control.js';
import { doNothing, reservedSlots } from './defaults.js';
import { coeEnvOf } from './env.js';
import { NO_HELP, sameHelp, TCoeHelpContext } from './help-context.js';
import { NO_INPUT, TCoeInputCapabilities } from './input-capabilities.js';
import { required } from './panics.js';
import { processPointerEventL } from './pointer.js';
import { ViewManager } from './view-manager.js';

const EEventSwitchOn = 12;
const EEventPowerMgmt = 900;
const EMessageHandled = 0;

function* handleFocusEventL(appUi: AppUi, isForeground: boolean): Task {
  const { observers } = appUi.coeEnv.state;
  yield* observers.Foreground.notify(isForeground ? 'HandleGainingForeground' : 'HandleLosingForeground');
  const top = appUi.topFocusableControl;
  yield* appUi.callVirtual('HandleForegroundEventL', isForeground);
  if (!top || (appUi.isOnStack(top) && top.isFocused !== isForeground)) yield* appUi.giveFocus(top, isForeground);
  if (isForeground) appUi.views.resume();
}

function* handleMessageL({ coeEnv, guest }: AppUi, { handle }: WsEvent): Task {
  const message = coeEnv.rootWindow.group.messages.shift();
  if (!message) return;
  const parameters = temporaryDescriptor(guest, Des8, Buffer.from(message.data).toString('latin1'));
  for (const observer of coeEnv.state.observers.Message) {
    if ((yield* observer.callVirtual('HandleMessageL', handle, message.uid, parameters)) === EMessageHandled) return;
  }
}

/** `CCoeAppUi::HandleWsEventL`. */
export function* routeEventL(appUi: AppUi, event: WsEvent, destination: Control | null): Task {
  const { type } = event;
  switch (type) {
    case EventType.Key:
    case EventType.KeyUp:
    case EventType.KeyDown:
      return yield* appUi.offerKeyL(event.key.value, type);
    case EventType.Pointer:
      return destination ? yield* processPointerEventL(destination, event.pointer.value) : undefined;
    case EventType.FocusLost:
    case EventType.FocusGained:
      return yield* handleFocusEventL(appUi, type === EventType.FocusGained);
    case EventType.MessageReady:
      return yield* handleMessageL(appUi, event);
    case EventType.ScreenDeviceChanged:
      return void (yield* appUi.callVirtual('HandleScreenDeviceChangedL'));
    case EEventSwitchOn:
      return void (yield* appUi.callVirtual('HandleSwitchOnEventL', destination));
    case EventType.User:
    case EEventPowerMgmt:
      return void (yield* appUi.callVirtual('HandleSystemEventL', event));
    default:
      if (type < EventType.User) return undefined;
      yield* appUi.callVirtual('HandleApplicationSpecificEventL', type, event);
      return yield* appUi.coeEnv.state.observers.ResourceChange.notify('HandleResourceChange');
  }
}

/** Those of the visible controls, then the application's own. */
function* helpContextsL(appUi: AppUi): Task<FixedArray> {
  const { guest } = appUi;
  const contexts = guest.cleanup.push(createFlatArrayL(guest, TCoeHelpContext.size));
  const append = (address: number): Task =>
    contexts.insertL(contexts.count, guest.memory.readable(address, TCoeHelpContext.size).slice());
  for (const control of appUi.stackedControls.filter(({ isVisible }) => isVisible)) {
    const context = guest.temporary(TCoeHelpContext, NO_HELP);
    yield* control.callVirtual('GetHelpContext', context);
    if (!sameHelp(context.value, NO_HELP)) yield* append(context.address);
  }
  const own = guest.view(FixedArray, yield* appUi.callVirtual('HelpContextL'));
  if (own) {
    guest.cleanup.push(own);
    for (let index = 0; index < own.count; index++) yield* append(own.at(index));
    yield* guest.cleanup.popAndDestroy();
  }
  guest.cleanup.pop();
  return contexts;
}

/** `CCoeAppUi::ConstructL`. */
export function constructAppUiL(appUi: AppUi): void {
  appUi.state.views ??= new ViewManager(appUi.as(AppUi));
}

const { method, declarations } = declareExports({
  CCoeAppUi: AppUi,
  CCoeControl: Control,
  TCoeInputCapabilities,
  TWsEvent: WsEvent,
});

method('CCoeAppUi::CCoeAppUi()', (appUi, guest) => void (appUi.env = coeEnvOf(guest)));
method('CCoeAppUi::ConstructL(CCoeAppUi*)', constructAppUiL);

method('CCoeAppUi::~CCoeAppUi()', function* (appUi, guest) {
  const { stack, views } = appUi.state;
  const entries = stack.all.slice();
  for (const entry of entries) stack.remove(entry);
  for (const { control, flags } of entries) {
    if (flags & StackFlag.OwnershipTransferred) yield* guest.delete(appUi.controlAt(control));
  }
  if (views) yield* views.close();
  if (appUi.coeEnv.appUi?.address === appUi.address) appUi.coeEnv.appUi = null;
});

method('CCoeAppUi::HandleWsEventL(TWsEvent const&, CCoeControl*)', routeEventL);
method('CCoeAppUi::HandleKeyEventL(TKeyEvent const&, TEventCode)', () => false);
method('CCoeAppUi::AddToStackL(CCoeControl*, int, int)', (appUi, control, priority, flags) =>
  appUi.addToStackL(required(control, 'a null control was added to the control stack'), priority, flags),
);
method('CCoeAppUi::RemoveFromStack(CCoeControl*)', (appUi, control) => appUi.removeFromStack(control));
method('CCoeAppUi::UpdateStackedControlFlags(CCoeControl*, int, int)', (appUi, control, flags, mask) =>
  appUi.updateStackedFlags(control, flags, mask),
);
method('CCoeAppUi::HandleStackChanged()', (appUi) => appUi.handleStackChanged());
method('CCoeAppUi::HandleStackedControlsResourceChange(int)', (appUi, type) =>
  appUi.reportResourceChangeToControls(type),
);
method('CCoeAppUi::TopFocusedControl() const', (appUi) => appUi.topFocusedControl ?? null);
method('CCoeAppUi::IsDisplayingDialog() const', (appUi) => appUi.isDisplayingDialog);
method('CCoeAppUi::IsDisplayingMenuOrDialog() const', (appUi) => appUi.isDisplayingMenuOrDialog);
method('CCoeAppUi::IsDisplayingControlBetweenPriorities(int, int) const', (appUi, lower, higher) =>
  appUi.isDisplayingBetween(lower, higher),
);
method('CCoeAppUi::InputCapabilities() const -> TCoeInputCapabilities', ({ topFocusedControl }) =>
  topFocusedControl ? mergedInputOf(topFocusedControl) : NO_INPUT,
);
method('CCoeAppUi::AppHelpContextL() const', helpContextsL);
method('CCoeAppUi::HelpContextL() const', () => null);
method('CCoeAppUi::FrameworkCallsRendezvous() const', () => true);

export const appUiExports = [
  ...declarations,
  ...doNothing('CCoeAppUi', 'HandleForegroundEventL(int)', 'HandleSwitchOnEventL(CCoeControl*)', 'PrepareToExit()'),
  ...doNothing('CCoeAppUi', 'HandleSystemEventL(TWsEvent const&)', 'HandleScreenDeviceChangedL()'),
  ...doNothing('CCoeAppUi', 'HandleApplicationSpecificEventL(int, TWsEvent const&)', 'SetAndDrawFocus(int)'),
  ...doNothing('CCoeAppUi', 'WriteInternalStateOfStackedControlsL(RWriteStream&) const'),
  ...reservedSlots('CCoeAppUi::CCoeAppUi_Reserved_', 2),
];

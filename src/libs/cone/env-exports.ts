// CCoeEnv's services to an application: observers, fonts, graphics contexts and singletons.
import { CBase, declareExports, Des16, type Guest, GuestObject, int32, uint32 } from '../../abi/index.js';
import { Leave } from '../../kernel/failures.js';
import { KErrExtendedWithText } from '../bafl/scheduler.js';
import { Device } from '../gdi/device.js';
import { WindowGc, createWindowGcL } from '../ws32/window-gc.js';
import { AppUi } from './app-ui.js';
import { doNothing, reservedSlots } from './defaults.js';
import { ERROR_TEXT_LENGTH } from './env-life.js';
import { CoeEnv, coeEnvOf, findCoeEnv } from './env.js';
import { conePanic, required } from './panics.js';
import { leaveIfError } from '../../kernel/failures.js';
import type { Task } from '../../abi/index.js';

const EDefaultDestructionPriority = 100;

class CoeStatic extends CBase.extend('CCoeStatic', { priority: ['iCsLink.iPriority', int32] }) {}

export function findStatic(guest: Guest, uid: number): GuestObject | null {
  return findCoeEnv(guest)?.state.statics.find((entry) => entry.uid === uid)?.object ?? null;
}

function addStatic(object: CoeStatic, uid: number, priority: number): void {
  const { statics } = coeEnvOf(object.guest).state;
  if (uid === 0) throw conePanic('NullObjectUid', 'a CCoeStatic has no UID');
  if (findStatic(object.guest, uid))
    throw conePanic('DuplicateObjectUid', 'there is a CCoeStatic with that UID already');
  object.priority = priority;
  statics.splice(statics.filter((entry) => entry.priority >= priority).length, 0, { object, uid, priority });
}

export function leaveWithErrorText(env: CoeEnv, text: string, context: string): never {
  env.errorText?.setText(text.slice(0, ERROR_TEXT_LENGTH));
  env.errorContext?.setText(context.slice(0, ERROR_TEXT_LENGTH));
  throw new Leave(KErrExtendedWithText);
}

function* createFontL(device: GuestObject | null, spec: GuestObject): Task<number> {
  const screen = required(device, 'there is no graphics device').as(Device);
  const font = screen.guest.temporary(uint32, 0);
  leaveIfError(yield* screen.callVirtual('GetNearestFontInTwips', font, spec));
  return font.value;
}

const { method, func, inert, declarations } = declareExports({
  CCoeAppUi: AppUi,
  CCoeEnv: CoeEnv,
  CCoeStatic: CoeStatic,
  CWindowGc: WindowGc,
  TPtrC16: Des16,
});

for (const kind of ['Focus', 'Foreground', 'Message', 'MessageMonitor', 'ResourceChange'] as const) {
  const view = class extends GuestObject.extend(`MCoe${kind}Observer`) {};
  method(`CCoeEnv::Add${kind}ObserverL(MCoe${kind}Observer&)` as 'CCoeEnv::Add(MObserver&)', ({ state }, observer) =>
    state.observers[kind].add(observer.as(view)),
  );
  method(
    `CCoeEnv::Remove${kind}Observer(MCoe${kind}Observer&)` as 'CCoeEnv::Remove(MObserver&)',
    ({ state }, observer) => state.observers[kind].remove(observer),
  );
}

method('CCoeEnv::InputCapabilitiesChanged()', (env) => env.focusChanged());
method('CCoeEnv::SyncNotifyFocusObserversOfChangeInFocus()', ({ state }) =>
  state.observers.Focus.notify('HandleChangeInFocus'),
);

method('CCoeEnv::SetAppUi(CCoeAppUi*)', (env, appUi) => {
  const previous = env.appUi;
  env.appUi = appUi;
  return previous;
});

method('CCoeEnv::SwapSystemGc(CWindowGc*)', (env, gc) => {
  const previous = env.systemGc;
  env.systemGc = gc;
  return previous;
});

method('CCoeEnv::CreateGcL()', (env) => createWindowGcL(required(env.screen, 'there is no screen device')));
method('CCoeEnv::CreateScreenFontL(TFontSpec const&)', (env, spec) => createFontL(env.screen, spec));
method('CCoeEnv::CreateDeviceFontL(CGraphicsDevice*, TFontSpec const&)', (_env, device, spec) =>
  createFontL(device, spec),
);
method('CCoeEnv::ReleaseScreenFont(CFont*) const', (env, font) => env.screen?.callVirtual('ReleaseFont', font));
method('CCoeEnv::ScreenDevice(int) const', (env, screen) => (screen === 0 ? env.screen : null));
method('CCoeEnv::RootWin(int) const', (env, screen) => (screen === 0 ? env.rootWindow : null));
method('CCoeEnv::MopSupplyObject(TTypeUid)', () => null);
method('CCoeEnv::ResourceFileVersionNumber() const', () => 0);
// Text input is built into our editors, so no front-end processor is ever loaded.
method('CCoeEnv::Fep() const', () => null);
method('CCoeEnv::FepUid() const', () => 0);
inert('CCoeEnv::AddFepObserverL(MCoeFepObserver&)');
inert('CCoeEnv::RemoveFepObserver(MCoeFepObserver&)');
func('CCoeEnv::Version() -> TVersion', () => ({ major: 1, minor: 0, build: 1 }));

method('CCoeEnv::BringOwnerToFront()', ({ display, rootWindow, isForeground }) => {
  if (isForeground) display.groupById(rootWindow.group.ownerId)?.setOrdinalPosition(0);
});

method('CCoeEnv::LeaveWithErrorText(TDesC16 const&, TDesC16 const*)', (env, text, context) =>
  leaveWithErrorText(env, text.text, context?.text ?? ''),
);

func('CCoeEnv::Static(TUid)', (uid, guest) => findStatic(guest, uid));
method('CCoeEnv::FindStatic(TUid)', (_env, uid, guest) => findStatic(guest, uid));
method('CCoeStatic::CCoeStatic(TUid, CCoeStatic::TScope)', (self, uid) =>
  addStatic(self, uid, EDefaultDestructionPriority),
);
method('CCoeStatic::CCoeStatic(TUid, int, CCoeStatic::TScope)', (self, uid, priority) =>
  addStatic(self, uid, priority),
);

method('CCoeStatic::~CCoeStatic()', (self, guest) => {
  const statics = findCoeEnv(guest)?.state.statics ?? [];
  const index = statics.findIndex(({ object }) => object.address === self.address);
  if (index >= 0) statics.splice(index, 1);
});

func('ConeUtils::FileExists(TDesC16 const&)', (name, guest) => coeEnvOf(guest).fs.client.exists(name.text));
func('ConeUtils::EnsurePathExistsL(TPtrC16 const&)', (name, guest) =>
  coeEnvOf(guest).fs.client.ensureDirectory(name.text),
);

export const envExports = [
  ...declarations,
  ...doNothing('CCoeStatic', 'CCoeStatic()'),
  ...reservedSlots('CCoeStatic::CCoeStatic_Reserved', 1, 2),
];

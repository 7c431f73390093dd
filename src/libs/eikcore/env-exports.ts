// CEikonEnv's fonts, colours, bitmaps, task flags and shortcuts to the control stack.
import { declareExports, GuestObject, int32, type Task } from '../../abi/index.js';
import { rectAt } from '../../graphics/geometry.js';
import { WHITE } from '../../graphics/color.js';
import type { Point } from '../../graphics/geometry.js';
import type { FontRole } from '../../ui/metrics.js';
import { STATUS_MEMBERS } from '../apgrfx/window-group-name.js';
import { TFileName } from '../apparc/application.js';
import { StackFlag, StackPriority } from '../cone/control-stack.js';
import { Control } from '../cone/control.js';
import { required } from '../cone/panics.js';
import { localised } from '../cone/resource-exports.js';
import { currentLook } from '../cone/widget-control.js';
import { GulIcon } from '../egul/icon.js';
import { ColorList } from '../egul/color-list.js';
import { furnitureOf } from '../eikcoctl/application/app-ui-factory.js';
import { type FbsBitmap, loadBitmapL } from '../fbscli/bitmap.js';
import { guestFontFor } from '../fbscli/font.js';
import { EikAppUi } from './app-ui.js';
import { EikonEnv } from './eikon-env.js';

const NO_MASK = -1;
const FONT_ROLES = {
  Annotation: 'small',
  Dense: 'secondary',
  Legend: 'primary',
  Symbol: 'secondary',
  Title: 'primary',
} as const satisfies Record<string, FontRole>;
/** By TLogicalFont's category: view, button, annotation, title. */
const ROLE_OF_CATEGORY: readonly FontRole[] = ['secondary', 'softkey', 'small', 'primary'];
const KEikDefaultAppBitmapStore = '*';
const ASLEEP = StackFlag.RefusesAllKeys | StackFlag.RefusesFocus;

class LogicalFont extends GuestObject.extend('TLogicalFont', { category: ['iCategory', int32] }) {}
class VirtualCursor extends GuestObject.extend('TEikVirtualCursor', { cursorState: ['iState', int32] }) {}

function* loadL(env: EikonEnv, file: string, index: number): Task<FbsBitmap> {
  const application = env.appUi?.as(EikAppUi).application;
  const isOwnFile = file === KEikDefaultAppBitmapStore && application;
  const name = isOwnFile ? yield* application.callVirtualFor(TFileName, 'BitmapStoreName') : localised(env, file);
  return loadBitmapL(env.guest, name, index);
}

function stack(env: EikonEnv, control: Control | null, priority: number, flags?: number): Task {
  return env.ui.addToStackL(required(control, 'a null control was added to the control stack'), priority, flags);
}

function drawCursor(
  env: EikonEnv,
  control: Control | null,
  { x, y }: Point,
  width: number,
  ascent: number,
  height: number,
): void {
  const { window } = required(control, 'the cursor has no control');
  env.rootWindow.group.textCursor = {
    window,
    rect: rectAt(x, y - ascent, width, height),
    isHollow: false,
    color: WHITE,
  };
}

const { method, func, inert, declarations } = declareExports({
  CCoeControl: Control,
  CEikonEnv: EikonEnv,
  TEikVirtualCursor: VirtualCursor,
  TLogicalFont: LogicalFont,
});
export const envExports = declarations;

for (const name of Object.keys(FONT_ROLES) as (keyof typeof FONT_ROLES)[]) {
  method(`CEikonEnv::${name}Font() const`, (_env, guest) =>
    guestFontFor(guest, currentLook(guest).font(FONT_ROLES[name])),
  );
}

method('CEikonEnv::Font(TLogicalFont const&) const', (_env, { category }, guest) =>
  guestFontFor(guest, currentLook(guest).font(ROLE_OF_CATEGORY[category] ?? 'secondary')),
);
method('CEikonEnv::UpdateSystemFontsL()', (env) => env.callVirtual('InitSystemFontsL'));
method('CEikonEnv::DefaultDisplayMode() const', ({ display }) => display.mode);

method('CEikonEnv::CreateSystemColorListL()', (_env, guest) => ColorList.createL(guest));
method('CEikonEnv::PopulateColorArrayL()', (_env, guest) => ColorList.createL(guest));
method(
  'CEikonEnv::ControlColor(TLogicalColor, CCoeControl const&) const -> TRgb',
  ({ colors }, color, { state }) => state.colors?.get(color) ?? colors?.as(ColorList).color(color) ?? WHITE,
);

method('CEikonEnv::CreateBitmapL(TDesC16 const&, int)', (env, { text }, index) => loadL(env, text, index));
method('CEikonEnv::CreateBitmapL(TDesC16 const&, int, int)', (env, { text }, index) => loadL(env, text, index));

method('CEikonEnv::CreateIconL(TDesC16 const&, int, int)', function* (env, { text }, index, maskIndex, guest) {
  const icon = guest.cleanup.push(GulIcon.createL(guest));
  icon.bitmap = yield* loadL(env, text, index);
  if (maskIndex !== NO_MASK) icon.mask = yield* loadL(env, text, maskIndex);
  return guest.cleanup.popped(icon);
});

for (const [setter, getter, flag, isInverted] of STATUS_MEMBERS) {
  method(`CEikonEnv::${setter}(int)`, (env, on) => env.setTaskStatus(flag, !!on !== isInverted));
  method(`CEikonEnv::${getter}() const`, ({ taskName }) => !!(taskName.value.status & flag) !== isInverted);
}

method('CEikonEnv::SetAutoForwarding(int)', (env, isOn) => env.setAutoForwarding(isOn !== 0));
method('CEikonEnv::BringForwards(int, int)', (env, forwards, priority) => env.bringForwards(forwards !== 0, priority));
// It makes no sound on a phone either.
func('CEikonEnv::Beep()', () => {});

method('CEikonEnv::AppUiFactory() const', (_env, guest) => furnitureOf(guest).factory);
method('CEikonEnv::AppUiFactory(CEikAppUi const&) const', (_env, _appUi, guest) => furnitureOf(guest).factory);
method('CEikonEnv::StartedAsServerApp() const', () => false);
method('CEikonEnv::AppServer() const', () => null);
func('CEikonEnv::Version() -> TVersion', () => ({ major: 1, minor: 0, build: 1 }));

method('CEikonEnv::AddDialogLikeControlToStackL(CCoeControl*)', (env, control) =>
  stack(env, control, StackPriority.Dialog),
);
method('CEikonEnv::AddAlertDialogLikeControlToStackL(CCoeControl*)', (env, control) =>
  stack(env, control, StackPriority.Alert),
);
method('CEikonEnv::AddSleepingDialogToStackL(CCoeControl*)', (env, control) =>
  stack(env, control, StackPriority.Dialog, ASLEEP),
);
method('CEikonEnv::AddSleepingAlertDialogToStackL(CCoeControl*)', (env, control) =>
  stack(env, control, StackPriority.Alert, ASLEEP),
);
method('CEikonEnv::RemoveFromStack(CCoeControl*)', ({ appUi }, control) => appUi?.removeFromStack(control));

method('CEikonEnv::RouseSleepingDialog(CCoeControl*, int)', ({ ui }, control, isRoused) => {
  ui.updateStackedFlags(control, isRoused ? 0 : ASLEEP, ASLEEP);
  return ui.handleStackChanged();
});

method('CEikonEnv::DrawCursor(CCoeControl const*, TPoint const&, int, int, int)', drawCursor);
method('CEikonEnv::DrawCursor(CCoeControl const*, TPoint const&, int)', (env, control, at, width, guest) => {
  const { ascent, height } = currentLook(guest).font('secondary');
  drawCursor(env, control, at, width, ascent, height);
});

method('CEikonEnv::HideCursor(CCoeControl const*)', ({ rootWindow: { group } }, control) => {
  if (group.textCursor?.window === control?.window) group.textCursor = undefined;
});

// No phone of ours has a pointer that keys move, so its state is only remembered.
method('CEikonEnv::VirtualCursor()', (env) => env.virtualCursor);
method('TEikVirtualCursor::CursorState(CCoeEnv&)', (cursor) => cursor.cursorState);
method(
  'TEikVirtualCursor::SetCursorStateL(TEikVirtualCursor::TState, CCoeEnv&)',
  (cursor, state) => void (cursor.cursorState = state),
);
// Windows cast no shadows in our skin, and the dump is written only by a debug build of the system.
inert('CEikonEnv::AddWindowShadow(CCoeControl*)');
inert('CEikonEnv::WriteInternalStateOfStackedControlsL()');

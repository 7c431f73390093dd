// CCoeControl's window, graphics context, background and colours.
import { declareExports, type Task } from '../../abi/index.js';
import { TRANSPARENT } from '../../graphics/color.js';
import { KErrNone } from '../../kernel/errors.js';
import { WindowGc } from '../ws32/window-gc.js';
import { WsNode } from '../ws32/window-node.js';
import { WsWindow } from '../ws32/window.js';
import { Control, ControlBackground, ControlContext } from './control.js';
import { activateGc, findBackground, handleRedraw, resetGc } from './drawing.js';

function shareWindow(control: Control, win: WsWindow): void {
  control.closeWindow();
  control.win = win;
}

export function* overrideColor(control: Control, logicalColor: number, color: number): Task {
  (control.state.colors ??= new Map()).set(logicalColor, color);
  for (const component of yield* control.components()) yield* overrideColor(component, logicalColor, color);
}

const { method, declarations } = declareExports({
  CCoeControl: Control,
  CWindowGc: WindowGc,
  MCoeControlBackground: ControlBackground,
  MCoeControlContext: ControlContext,
  RBackedUpWindow: WsWindow,
  RWindow: WsWindow,
  RWindowGroup: WsNode,
  RWindowTreeNode: WsNode,
});
export const windowExports = declarations;

method('CCoeControl::CreateWindowL()', (control) => control.createWindowL());
method('CCoeControl::CreateWindowL(RWindowTreeNode&)', (control, parent) => control.createWindowL(parent));
method('CCoeControl::CreateWindowL(RWindowGroup*)', (control, parent) => control.createWindowL(parent ?? undefined));
method('CCoeControl::CreateWindowL(CCoeControl const*)', function* (control, parent) {
  if (parent) yield* control.setMopParent(parent.provider);
  if (parent) yield* control.callVirtual('SetParent', parent);
  control.createWindowL(parent?.win ?? undefined);
});
method('CCoeControl::CreateBackedUpWindowL(RWindowTreeNode&)', (control, parent) =>
  control.createWindowL(parent, 'backedUp'),
);
method('CCoeControl::CreateBackedUpWindowL(RWindowTreeNode&, TDisplayMode)', (control, parent) =>
  control.createWindowL(parent, 'backedUp'),
);
method('CCoeControl::CloseWindow()', (control) => control.closeWindow());
method('CCoeControl::SetContainerWindowL(CCoeControl const&)', (control, other) => control.setContainerWindowL(other));
method('CCoeControl::SetContainerWindowL(RWindow&)', shareWindow);

method('CCoeControl::SetContainerWindowL(RBackedUpWindow&)', (control, win) => {
  shareWindow(control, win);
  control.setFlag('isBackedUp', true);
});

for (const name of ['Window', 'BackedUpWindow', 'DrawableWindow'] as const) {
  method(`CCoeControl::${name}() const`, (control) => control.win);
}

method('CCoeControl::EnableWindowTransparency()', (control) => {
  control.window.update({ isTranslucent: true });
  control.window.background = TRANSPARENT;
  control.setFlag('isSemiTransparent', true);
});

method('CCoeControl::DrawNow() const', (control) => control.drawNow());
method('CCoeControl::DrawNow(TRect const&) const', (control, rect) => control.drawNow(rect));
method('CCoeControl::DrawDeferred() const', (control) => control.drawDeferred());
method('CCoeControl::HandleRedrawEvent(TRect const&) const', handleRedraw);
method('CCoeControl::DrawForeground(TRect const&) const', (control, rect) => control.callVirtual('Draw', rect));
method('CCoeControl::DrawBackground(TRect const&) const', (control, rect) =>
  control.state.background?.callVirtual('Draw', control.systemGc, control, rect),
);

method('CCoeControl::Draw(TRect const&) const', (control, rect) => {
  if (!control.has('isBlank') || findBackground(control)) return;
  control.systemGc.draw((painter) => painter.fillRect(rect, painter.brush.color));
});

method('CCoeControl::SetBlank()', (control) => control.setFlag('isBlank', true));
method('CCoeControl::SetCanDrawOutsideRect()', (control) => control.setFlag('drawsOutsideRect', true));
method('CCoeControl::Background() const', ({ state }) => state.background ?? null);
method('CCoeControl::FindBackground() const', findBackground);
method('CCoeControl::SetBackground(MCoeControlBackground const*)', ({ state }, background) => {
  state.background = background;
});

method('CCoeControl::SystemGc() const', (control) => control.systemGc);
method('CCoeControl::ActivateGc() const', activateGc);
method('CCoeControl::ResetGc() const', (control) => resetGc(control, control.systemGc));
method('CCoeControl::DeactivateGc() const', (control) => control.systemGc.deactivate());
method('CCoeControl::CustomGc() const', ({ state }) => state.customGc ?? null);

method('CCoeControl::SetCustomGc(CWindowGc*)', ({ state }, gc) => {
  state.customGc = gc;
  return KErrNone;
});

method('CCoeControl::ControlContext() const', (control) => control.context);
method('CCoeControl::SetControlContext(MCoeControlContext*)', (control, context) => void (control.context = context));
method('CCoeControl::CopyControlContextFrom(CCoeControl const*)', (control, other) => {
  control.context = other?.context ?? null;
});

method('CCoeControl::OverrideColorL(int, TRgb)', overrideColor);

method('CCoeControl::GetColor(int, TRgb&) const', ({ state }, logicalColor, color) => {
  const found = state.colors?.get(logicalColor);
  if (found !== undefined) color.value = found;
  return found !== undefined;
});

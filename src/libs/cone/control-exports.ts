// CCoeControl's life, state, place and family.
import { declareExports, type Task, TSize } from '../../abi/index.js';
import { ORIGIN, type Size, topLeftOf } from '../../graphics/geometry.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Control, ControlObserver, LayoutManager } from './control.js';
import { doNothing, reservedSlots } from './defaults.js';
import { CoeEnv } from './env.js';
import { type InputCapabilities, mergeInput, NO_INPUT, TCoeInputCapabilities } from './input-capabilities.js';
import { ObjectProvider } from './object-provider.js';
import { conePanic } from './panics.js';
import { ResourceChange } from './resource-changes.js';

/** A TGulAlignment holds the horizontal part in its low bits and the vertical above them: start, centre or end. */
const VERTICAL_SHIFT = 4;
const ALIGNMENT_MASK = 3;

/** Those of the focused controls in this one and below it. */
export function* mergedInputOf(control: Control): Task<InputCapabilities> {
  if (control.has('isBeingDestroyed')) return NO_INPUT;
  let merged = control.isFocused ? yield* control.callVirtualFor(TCoeInputCapabilities, 'InputCapabilities') : NO_INPUT;
  for (const component of (yield* control.components()).toReversed()) {
    merged = mergeInput(merged, yield* mergedInputOf(component));
  }
  return merged;
}

function resize(control: Control, size: Size): void {
  if (control.ownsWindow) control.win?.setSize(size);
  control.size = size;
}

const { method, inert, declarations } = declareExports({
  CCoeControl: Control,
  CCoeEnv: CoeEnv,
  MCoeControlObserver: ControlObserver,
  MCoeLayoutManager: LayoutManager,
  MObjectProvider: ObjectProvider,
  TCoeInputCapabilities,
});

method('CCoeControl::CCoeControl()', (control) => control.construct());
method('CCoeControl::CCoeControl(CCoeEnv*)', (control, env) => control.construct(env ?? undefined));

method('CCoeControl::~CCoeControl()', function* (control, guest) {
  const { coeEnv, state } = control;
  if (coeEnv.appUi?.isOnStack(control)) {
    throw conePanic('ControlNotRemovedFromStack', 'a control was deleted while it was on the control stack');
  }
  control.setFlag('isBeingDestroyed', true);
  if (control.isFocused) yield* coeEnv.focusedItemDestroyed();
  yield* guest.delete(state.componentArray);
  control.closeWindow();
  if (state.layoutManager) yield* state.layoutManager.callVirtual('Detach', control);
  coeEnv.state.controls.delete(control.address);
});

method('CCoeControl::ActivateL()', (control) => control.activateL());
method('CCoeControl::MakeVisible(int)', (control, isVisible) => control.makeVisible(isVisible !== 0));
method('CCoeControl::SetFocus(int, TDrawNow)', (control, on, drawsNow) => control.setFocus(on !== 0, drawsNow !== 0));
method('CCoeControl::SetDimmed(int)', (control, on) => control.setFlag('isDimmed', on));
method('CCoeControl::SetFocusing(int)', (control, on) => control.setFlag('isNonFocusing', !on));
method('CCoeControl::SetNonFocusing()', (control) => control.setFlag('isNonFocusing', true));
method('CCoeControl::SetComponentsToInheritVisibility(int)', (control, on) => control.setFlag('sharesVisibility', on));
method('CCoeControl::IsVisible() const', (control) => control.isVisible);
method('CCoeControl::IsReadyToDraw() const', (control) => control.isReadyToDraw);
method('CCoeControl::OwnsWindow() const', (control) => control.ownsWindow);

for (const name of ['Activated', 'BackedUp', 'BeingDestroyed', 'Blank', 'Dimmed', 'Focused', 'NonFocusing'] as const) {
  method(`CCoeControl::Is${name}() const`, (control) => control.has(`is${name}`));
}

method('CCoeControl::Rect() const -> TRect', (control) => control.rect);
method('CCoeControl::Size() const -> TSize', (control) => control.size);
method('CCoeControl::Position() const -> TPoint', (control) => control.position);
method('CCoeControl::PositionRelativeToScreen() const -> TPoint', (control) => topLeftOf(control.screenRect));
method('CCoeControl::SetRect(TRect const&)', (control, rect) => control.setRect(rect));
method('CCoeControl::SetExtent(TPoint const&, TSize const&)', (control, at, size) => control.setExtent(at, size));
method('CCoeControl::SetExtentToWholeScreen()', (control) => control.setExtent(ORIGIN, control.coeEnv.display.size));
method('CCoeControl::SetPosition(TPoint const&)', (control, position) => control.setPosition(position));
method('CCoeControl::SetSizeWithoutNotification(TSize const&)', resize);

method('CCoeControl::SetSize(TSize const&)', function* (control, size) {
  resize(control, size);
  yield* control.callVirtual('SizeChanged');
});

method('CCoeControl::SetCornerAndSize(TGulAlignment, TSize const&)', (control, corner, size) => {
  const { width, height } = control.coeEnv.display.size;
  const share = (room: number, alignment: number): number => Math.trunc((room * (alignment & ALIGNMENT_MASK)) / 2);
  const position = { x: share(width - size.width, corner), y: share(height - size.height, corner >> VERTICAL_SHIFT) };
  return control.setExtent(position, size);
});

method('CCoeControl::MaximumWidth() const', ({ state }) => state.maximumWidth ?? KErrNotFound);
method('CCoeControl::UniqueHandle() const', ({ state }) => state.uniqueHandle ?? KErrNotFound);

method('CCoeControl::SetMaximumWidth(int)', ({ state }, width) => {
  state.maximumWidth = width;
  return KErrNone;
});

method('CCoeControl::SetUniqueHandle(int)', ({ state }, handle) => {
  state.uniqueHandle = handle;
  return KErrNone;
});

method('CCoeControl::LayoutManager() const', ({ state }) => state.layoutManager ?? null);

method('CCoeControl::SetLayoutManagerL(MCoeLayoutManager*)', function* (control, manager) {
  const { state } = control;
  if (state.layoutManager) yield* state.layoutManager.callVirtual('Detach', control);
  state.layoutManager = null;
  if (manager) yield* manager.callVirtual('AttachL', control);
  state.layoutManager = manager;
});

method('CCoeControl::SizeChanged()', ({ state }) => state.layoutManager?.callVirtual('PerformLayout'));
method(
  'CCoeControl::MinimumSize() -> TSize',
  (control) => control.state.layoutManager?.callVirtualFor(TSize, 'CalcMinimumSize', control) ?? control.size,
);
method(
  'CCoeControl::TextBaselineOffset(TSize const&) const',
  (control, size) => control.state.layoutManager?.callVirtual('CalcTextBaselineOffset', control, size) ?? 0,
);
method('CCoeControl::SetTextBaselineSpacing(int)', ({ state }, spacing) =>
  state.layoutManager?.callVirtual('SetTextBaselineSpacing', spacing),
);

method('CCoeControl::RequestRelayout(CCoeControl const*)', (control, child) => {
  const [, parent] = control.lineage;
  return parent && child?.has('isActivated') !== false ? parent.callVirtual('RequestRelayout', control) : false;
});

method('CCoeControl::Parent()', ({ state }) => state.parent ?? null);
method('CCoeControl::Parent() const', ({ state }) => state.parent ?? null);

method('CCoeControl::SetParent(CCoeControl*)', (control, parent) => {
  control.setParent(parent);
  return KErrNone;
});

method('CCoeControl::Index(CCoeControl const*) const', function* (control, wanted) {
  return (yield* control.components()).findIndex(({ address }) => address === wanted?.address);
});

method('CCoeControl::SetMopParent(MObjectProvider*)', (control, parent) => control.setMopParent(parent));
method('CCoeControl::MopNext()', (control) => control.mopParent);
method('CCoeControl::MopSupplyObject(TTypeUid)', () => null);
method('CCoeControl::SetObserver(MCoeControlObserver*)', ({ state }, observer) => void (state.observer = observer));
method('CCoeControl::Observer() const', ({ state }) => state.observer ?? null);
method('CCoeControl::ReportEventL(MCoeControlObserver::TCoeEvent)', (control, event) => control.reportEventL(event));
method('CCoeControl::HandleComponentControlsResourceChange(int)', (control, type) =>
  control.handleResourceChange(type),
);

method('CCoeControl::HandleResourceChange(int)', function* (control, type) {
  yield* control.handleResourceChange(type);
  if (type === ResourceChange.ColorScheme || type === ResourceChange.Zoom) yield* control.drawDeferred();
});

method('CCoeControl::OfferKeyEventL(TKeyEvent const&, TEventCode)', () => false);
method('CCoeControl::HasBorder() const', () => false);
method('CCoeControl::InputCapabilities() const -> TCoeInputCapabilities', () => NO_INPUT);
method('CCoeControl::RecursivelyMergedInputCapabilities() const -> TCoeInputCapabilities', mergedInputOf);
// It feeds the vibration of a touch screen.
inert('CCoeControl::EnableReportControlStateChange(int)');

export const controlExports = [
  ...declarations,
  ...doNothing('CCoeControl', 'FocusChanged(TDrawNow)', 'PrepareForFocusGainL()', 'PrepareForFocusLossL()'),
  ...doNothing('CCoeControl', 'PositionChanged()', 'SetAdjacent(int)', 'SetNeighbor(CCoeControl*)'),
  ...doNothing('CCoeControl', 'ConstructFromResourceL(TResourceReader&)', 'HandlePointerBufferReadyL()'),
  ...doNothing('CCoeControl', 'GetHelpContext(TCoeHelpContext&) const', 'WriteInternalStateL(RWriteStream&) const'),
  ...doNothing('CCoeControl', 'GetColorUseListL(CArrayFix<TCoeColorUse>&) const'),
  ...doNothing('CCoeControl', 'GetTextDrawer(CCoeTextDrawerBase*&, CCoeControl const*, int) const'),
  ...reservedSlots('CCoeControl::Reserved_', 2),
  ...reservedSlots('CCoeControl::Reserved_CCoeControl_', 8, 9, 10, 11, 12, 13),
];

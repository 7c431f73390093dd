// CEikButtonGroupContainer, and the button group behind it.
import { declareExports, type Descriptor, type GuestObject, inherited, type Task } from '../../../abi/index.js';
import { KErrNone, KErrNotFound, KErrNotSupported } from '../../../kernel/errors.js';
import { Leave, leaveIfError, Unimplemented } from '../../../kernel/failures.js';
import { EventType, PointerAction } from '../../../services/display/events.js';
import { doNothing } from '../../cone/defaults.js';
import { coeEnvOf } from '../../cone/env.js';
import { ResourceChange } from '../../cone/resource-changes.js';
import { CommandObserver } from '../../eikcore/observers.js';
import { readSoftkey, type SoftkeyCommand } from '../../eikcore/resource-structures.js';
import { implementedBy } from '../../gdi/shared-exports.js';
import { TPointerEvent } from '../../ws32/event.js';
import {
  createSoftkeysL,
  currentSoftkeys,
  SoftkeyButton,
  SoftkeyContainer,
  SoftkeyControl,
  type Softkeys,
} from './softkeys.js';

const [ESet, EAdd, EPush] = [0, 1, 2];
const EAddToStack = 1;
const EToolbar = 2;
const EExternal = 1;
const MAX_COMMANDS = 3;

const TYPES = {
  CEikButtonGroupContainer: SoftkeyContainer,
  CEikCba: SoftkeyControl,
  CSoftkeyBar: SoftkeyControl,
  CSoftkeyButton: SoftkeyButton,
  MEikCommandObserver: CommandObserver,
  TPointerEvent,
};
const { method, func, inert, declarations } = declareExports(TYPES);
/** The members that the container and its group both have. */
const both = declareExports(TYPES);

function newL(
  use: number,
  observer: CommandObserver | null,
  id: number,
  flags: number,
  env: ReturnType<typeof coeEnvOf>,
): Task<SoftkeyContainer> {
  if (use === EToolbar) throw new Unimplemented('a CEikButtonGroupContainer that is a toolbar');
  return createSoftkeysL(env, observer, id, { takesKeys: (flags & EAddToStack) !== 0 });
}

function apply(softkeys: Softkeys, operation: number, position: number, command: SoftkeyCommand): void {
  if (operation === EPush) softkeys.pushCommand(position, command);
  else softkeys.setCommand(position, command);
}

/** The softkeys take the bitmaps over, and show only the text. */
function* applyWithBitmaps(
  softkeys: Softkeys,
  operation: number,
  position: number,
  id: number,
  text: Descriptor | null,
  ...bitmaps: (GuestObject | null)[]
): Task {
  apply(softkeys, operation, position, { id, text: text?.text ?? '' });
  for (const bitmap of bitmaps) yield* softkeys.control.guest.delete(bitmap);
}

function buttonResource({ control }: Softkeys, id: number): SoftkeyCommand {
  return control.coeEnv.resources.parse(id, readSoftkey);
}

function dim(softkeys: Softkeys, position: number, isDimmed: number): void {
  if (position !== KErrNotFound) softkeys.slotAt(position).button?.setFlag('isDimmed', isDimmed);
}

const NEW =
  'CEikButtonGroupContainer::NewL(CEikButtonGroupContainer::TUse, CEikButtonGroupContainer::TOrientation, MEikCommandObserver*, int';
func(`${NEW}, unsigned int)`, (use, _turn, observer, id, flags, guest) =>
  newL(use, observer, id, flags, coeEnvOf(guest)),
);
for (const parent of ['CCoeControl const&', 'RWindowGroup&'] as const) {
  func(`${NEW}, ${parent}, unsigned int)`, (use, _turn, observer, id, _parent, flags, guest) =>
    newL(use, observer, id, flags, coeEnvOf(guest)),
  );
}
func('CEikButtonGroupContainer::Current()', (guest) => currentSoftkeys(coeEnvOf(guest)) ?? null);

method('CEikButtonGroupContainer::~CEikButtonGroupContainer()', (container, guest) =>
  guest.delete(container.findSoftkeys()?.control),
);

method('CSoftkeyBar::~CSoftkeyBar()', function* (control) {
  const { appUi } = control.coeEnv;
  if (appUi) yield* appUi.removeFromStack(control);
  yield* control.softkeys.deleteButtons();
});

const OPERATION = 'CEikButtonGroupContainer::TCommandOp';
method(
  `CEikButtonGroupContainer::DoSetCommandL(int, int, TDesC16 const*, CFbsBitmap const*, CFbsBitmap const*, ${OPERATION})`,
  ({ softkeys }, position, id, text, bitmap, mask, operation) =>
    applyWithBitmaps(softkeys, operation, position, id, text, bitmap, mask),
);
method(
  `CEikButtonGroupContainer::DoSetCommandL(int, TDesC16 const*, CFbsBitmap const*, CFbsBitmap const*, ${OPERATION})`,
  ({ softkeys }, id, text, bitmap, mask, operation) =>
    applyWithBitmaps(softkeys, operation, leaveIfError(softkeys.positionOf(id)), id, text, bitmap, mask),
);
method(
  `CEikButtonGroupContainer::DoSetCommandL(int, int, TDesC16 const*, TDesC16 const&, int, int, ${OPERATION})`,
  ({ softkeys }, position, id, text, _file, _bitmap, _mask, operation) =>
    applyWithBitmaps(softkeys, operation, position, id, text),
);
method(
  `CEikButtonGroupContainer::DoSetCommandL(int, TDesC16 const*, TDesC16 const&, int, int, ${OPERATION})`,
  ({ softkeys }, id, text, _file, _bitmap, _mask, operation) =>
    applyWithBitmaps(softkeys, operation, leaveIfError(softkeys.positionOf(id)), id, text),
);
method(`CEikButtonGroupContainer::DoSetCommandL(int, int, ${OPERATION})`, ({ softkeys }, position, id, operation) => {
  if (operation === EAdd) throw new Leave(KErrNotSupported);
  apply(softkeys, operation, position, buttonResource(softkeys, id));
});

for (const [name, operation] of [
  ['SetCommandL', ESet],
  ['AddCommandL', EAdd],
  ['AddCommandToStackL', EPush],
] as const) {
  method(
    `CSoftkeyBar::${name}(int, int, TDesC16 const*, CFbsBitmap const*, CFbsBitmap const*)`,
    ({ softkeys }, position, id, text, bitmap, mask) =>
      applyWithBitmaps(softkeys, operation, position, id, text, bitmap, mask),
  );
  if (name === 'AddCommandL') continue;
  method(`CSoftkeyBar::${name}(int, int)`, ({ softkeys }, position, id) =>
    apply(softkeys, operation, position, buttonResource(softkeys, id)),
  );
}

both.method('CEikButtonGroupContainer::SetCommandSetL(int)', ({ softkeys }, id) => softkeys.setCommandSet(id));
both.method('CEikButtonGroupContainer::AddCommandSetToStackL(int)', ({ softkeys }, id) =>
  softkeys.setCommandSet(id, true),
);
both.method('CEikButtonGroupContainer::RemoveCommandFromStack(int, int)', ({ softkeys }, position, id) =>
  softkeys.removeCommand(position, id),
);
both.method('CEikButtonGroupContainer::ButtonCount() const', ({ softkeys }) => softkeys.count);
both.method('CEikButtonGroupContainer::DimCommand(int, int)', ({ softkeys }, id, on) =>
  dim(softkeys, softkeys.positionOf(id), on),
);
both.method(
  'CEikButtonGroupContainer::IsCommandDimmed(int) const',
  ({ softkeys }, id) => softkeys.buttonFor(id)?.isDimmed ?? false,
);
both.method(
  'CEikButtonGroupContainer::IsCommandVisible(int) const',
  ({ softkeys }, id) => softkeys.buttonFor(id)?.isVisible ?? false,
);
both.method('CEikButtonGroupContainer::MakeCommandVisible(int, int)', ({ softkeys }, id, on) => {
  if (softkeys.buttonFor(id)) softkeys.setVisibleAt(softkeys.positionOf(id), on !== 0);
});
both.method(
  'CEikButtonGroupContainer::ReduceRect(TRect&) const',
  ({ softkeys }, rect) => void (rect.value = softkeys.reduce(rect.value)),
);
// The bar lies along the bottom of the screen whatever rectangle it is offered.
both.method('CEikButtonGroupContainer::SetBoundingRect(TRect const&)', ({ softkeys }) => softkeys.refresh());
both.method('CEikButtonGroupContainer::MinimumSize() -> TSize', ({ softkeys }) => softkeys.control.size);
both.method(
  'CEikButtonGroupContainer::OfferKeyEventL(TKeyEvent const&, TEventCode)',
  ({ softkeys }, key, type) => type === EventType.Key && softkeys.offerKeyL(key),
);
// Softkeys have no default, no animation and no hot keys.
both.inert('CEikButtonGroupContainer::SetDefaultCommand(int)');
both.inert('CEikButtonGroupContainer::AnimateCommand(int)');

const POSITION = 'CEikButtonGroupContainer::TCommandPosition';
for (const [owner, position] of [
  ['CEikButtonGroupContainer', POSITION],
  ['CSoftkeyBar', 'int'],
] as unknown as [['CSoftkeyBar', 'int']]) {
  method(`${owner}::DimCommandByPosition(${position}, int)`, ({ softkeys }, at, on) => dim(softkeys, at, on));
  method(
    `${owner}::IsCommandDimmedByPosition(${position}) const`,
    ({ softkeys }, at) => softkeys.slotAt(at).button?.isDimmed,
  );
  method(`${owner}::MakeCommandVisibleByPosition(${position}, int)`, ({ softkeys }, at, on) =>
    softkeys.setVisibleAt(at, on !== 0),
  );
  method(`${owner}::IsCommandVisibleByPosition(${position}) const`, ({ softkeys }, at) => softkeys.isVisibleAt(at));
  inert(`${owner}::AnimateCommandByPosition(${position})`);
}

method('CEikButtonGroupContainer::PositionById(int) const', ({ softkeys }, id) => softkeys.positionOf(id));
method(
  'CEikButtonGroupContainer::IsCommandInGroup(int) const',
  ({ softkeys }, id) => softkeys.buttonFor(id) !== undefined,
);
method('CEikButtonGroupContainer::ControlOrNull(int) const', ({ softkeys }, id) => softkeys.buttonFor(id) ?? null);
// A softkey is no CEikCommandButton.
method('CEikButtonGroupContainer::CommandButtonOrNull(int) const', () => null);
method('CEikButtonGroupContainer::ButtonById(int) const', () => null);
method('CEikButtonGroupContainer::MaxCommands() const', () => MAX_COMMANDS);
method('CEikButtonGroupContainer::Location() const', () => EExternal);
method('CEikButtonGroupContainer::DelayActivation() const', () => false);
method('CEikButtonGroupContainer::CalcMinimumSizeL(int) const -> TSize', ({ softkeys }) => softkeys.control.size);
method('CEikButtonGroupContainer::CountComponentControls() const', () => 1);
method('CEikButtonGroupContainer::ComponentControl(int) const', ({ softkeys }) => softkeys.control);
method('CEikButtonGroupContainer::ProcessCommandL(int)', ({ softkeys }, id) =>
  softkeys.observer?.callVirtual('ProcessCommandL', id),
);
method('CEikButtonGroupContainer::CreateCustomCommandControlL(int)', () => null);
inert('CEikButtonGroupContainer::UpdateHotKey(int, CEikButtonGroupContainer::THotKeyFlags, int)');

method('CEikButtonGroupContainer::MakeVisible(int)', function* (container, on) {
  container.setFlag('isInvisible', !on);
  yield* container.softkeys.control.makeVisible(on !== 0);
});

method(
  'CEikButtonGroupContainer::UpdateCommandObserverL(int, MEikCommandObserver&)',
  ({ softkeys }, position, observer) => {
    softkeys.slotAt(position).observer = observer;
  },
);
method('CEikButtonGroupContainer::RemoveCommandObserver(int)', ({ softkeys }, position) => {
  softkeys.slotAt(position).observer = undefined;
});
method(
  `CEikButtonGroupContainer::UpdatedCommandObserverExists(${POSITION}) const`,
  ({ softkeys }, position) => !!softkeys.slotAt(position).observer,
);

method('CEikButtonGroupContainer::ReplaceCommand(int, int)', ({ softkeys }, id, resourceId) => {
  if (softkeys.buttonFor(id)) softkeys.setCommand(softkeys.positionOf(id), buttonResource(softkeys, resourceId));
  return KErrNone;
});

method('CEikButtonGroupContainer::CleanupCommandPushL(int)', (container, position, guest) => {
  const { id } = container.softkeys.commandAt(position);
  guest.cleanup.pushAction(container.address, () => container.softkeys.removeCommand(position, id));
});
method('CEikButtonGroupContainer::CleanupCommandPop(int)', (_container, count, guest) => guest.cleanup.pop(count));

method('CSoftkeyBar::AsControl()', (control) => control);
method('CSoftkeyBar::AsControl() const', (control) => control);
method('CSoftkeyBar::CommandPos(int) const', ({ softkeys }, id) => softkeys.positionOf(id));
method('CSoftkeyBar::CommandId(int) const', ({ softkeys }, position) => softkeys.commandAt(position).id);
method('CSoftkeyBar::GroupControlById(int) const', ({ softkeys }, id) => softkeys.buttonFor(id) ?? null);
method('CSoftkeyBar::GroupControlAsButton(int) const', () => null);
method('CSoftkeyBar::ButtonGroupFlags() const', ({ softkeys }) => softkeys.flags);
method('CSoftkeyBar::CalcMinimumSizeL(int) -> TSize', (control) => control.size);
method('CEikCba::SetButtonGroupFlags(int)', ({ softkeys }, flags) => void (softkeys.flags = flags));
method('CEikCba::IsEmpty() const', ({ softkeys }) => softkeys.isEmpty);
// Our phones have no middle softkey, as AknLayoutUtils::MSKEnabled says, and one skin with one background.
inert('CSoftkeyBar::SetMSKCommandObserver(MEikCommandObserver*)');
inert('CEikCba::SetSkinBackgroundId(TAknsItemID const&)');

method('CSoftkeyBar::HandleResourceChange(int)', ({ softkeys }, type) => {
  if (type === ResourceChange.Layout) softkeys.refresh();
});

method('CSoftkeyBar::HandlePointerEventL(TPointerEvent const&)', function* ({ softkeys }, { action, position }) {
  if (action === PointerAction.Up) yield* softkeys.tapL(position);
});

method('CSoftkeyButton::MakeVisible(int)', (button, on) => {
  button.setFlag('isInvisible', !on);
  button.state.parent?.as(SoftkeyControl).softkeys.refresh();
});

export const softkeyExports = [
  ...declarations,
  ...both.declarations,
  ...implementedBy('CSoftkeyBar', both.declarations),
  ...doNothing('CEikButtonGroupContainer', 'SizeChanged()', 'Reserved_MtsmObject()', 'Reserved_MtsmPosition()'),
  ...inherited('CEikButtonGroupContainer', 'WriteInternalStateL(RWriteStream&) const'),
];

// CleanupStack, CTrapCleanup and the calls behind TRAP and User::Leave.
import { CleanupStack, EClnNoCleanupOperation } from '../../abi/cleanup-stack.js';
import { LeaveException } from '../../abi/exceptions/exception.js';
import {
  andThen,
  CBase,
  cbasePanic,
  declareExports,
  type Guest,
  leaveIfNull,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import {
  beginTrap,
  cleanupStacks,
  currentHandler,
  endTrap,
  installHandler,
  TrapHandler,
} from '../../abi/trap-handler.js';
import { KErrNoMemory } from '../../kernel/errors.js';
import { Leave, leaveIfError, Panic } from '../../kernel/failures.js';

const EUnexpectedLeave = 194;

export const TCleanupItem = valueStruct({ operation: uint32, pointer: uint32 });

export class TrapCleanup extends CBase.extend('CTrapCleanup', {
  handler: ['iHandler', TrapHandler],
  oldHandler: ['iOldHandler', uint32],
}) {}

const { method, func, declarations } = declareExports({
  TCleanupItem,
  CTrapCleanup: TrapCleanup,
  TTrapHandler: TrapHandler,
  TCleanupTrapHandler: TrapHandler,
  XLeaveException: LeaveException,
});
export const cleanupExports = declarations;

/** `CTrapCleanup::New`: gives the thread a new cleanup stack. */
export function createTrapCleanup(guest: Guest): TrapCleanup | null {
  const trapCleanup = guest.create(TrapCleanup);
  if (!trapCleanup) return null;
  const { handler } = trapCleanup;
  cleanupStacks.set(handler, new CleanupStack(guest, handler.address));
  trapCleanup.oldHandler = currentHandler(guest);
  installHandler(guest, handler.address);
  return trapCleanup;
}

func('CTrapCleanup::New()', createTrapCleanup);
method('CTrapCleanup::CTrapCleanup()', () => {});

method('CTrapCleanup::~CTrapCleanup()', function* ({ handler, oldHandler }: TrapCleanup, guest: Guest) {
  const stack = cleanupStacks.find(handler);
  if (!stack) return;
  installHandler(guest, oldHandler);
  cleanupStacks.delete(handler);
  while (stack.depth > 0) yield* stack.destroyLevel();
});

func('CleanupStack::PushL(void*)', (cell: number, guest: Guest) => guest.cleanup.pushCell(cell));
func('CleanupStack::PushL(CBase*)', (object: CBase | null, guest: Guest) =>
  guest.cleanup.push(object ?? new CBase(guest, 0)),
);

export function pushItem(
  stack: CleanupStack,
  { operation, pointer }: ValueOf<typeof TCleanupItem>,
  guest: Guest,
): void {
  if (operation === 0) throw cbasePanic(EClnNoCleanupOperation, 'a cleanup item with no operation');
  stack.pushAction(pointer, function* () {
    yield* guest.call(operation, pointer);
  });
}

func('CleanupStack::PushL(TCleanupItem)', (item: ValueOf<typeof TCleanupItem>, guest: Guest) =>
  pushItem(guest.cleanup, item, guest),
);

func('CleanupStack::Pop()', (guest: Guest) => guest.cleanup.pop());
func('CleanupStack::Pop(int)', (count: number, guest: Guest) => guest.cleanup.pop(count));
func('CleanupStack::PopAndDestroy()', (guest: Guest) => guest.cleanup.popAndDestroy());
func('CleanupStack::PopAndDestroy(int)', (count: number, guest: Guest) => guest.cleanup.popAndDestroy(count));
func('CleanupStack::Check(void*)', (expected: number, guest: Guest) => guest.cleanup.check(expected));

func('User::MarkCleanupStack()', (guest: Guest) => {
  const handler = currentHandler(guest);
  return andThen(beginTrap(guest), () => handler);
});

func('User::UnMarkCleanupStack(TTrapHandler*)', (handler: TrapHandler | null, guest: Guest) =>
  endTrap(guest, handler?.address ?? 0),
);

/** Few programs look into our handler, so it gets its vtable and its field only when one asks for it. */
function exposedHandler(guest: Guest): TrapHandler | null {
  const handler = guest.view(TrapHandler, currentHandler(guest));
  if (handler && guest.cleanupStack) {
    guest.runtime.classes.installVtables(TrapHandler.className, handler.address);
    handler.cleanup = handler.address;
  }
  return handler;
}

func('User::TrapHandler()', exposedHandler);

func('User::SetTrapHandler(TTrapHandler*)', (handler: TrapHandler | null, guest: Guest) => {
  const previous = exposedHandler(guest);
  installHandler(guest, handler?.address ?? 0);
  return previous;
});

method('TTrapHandler::TTrapHandler()', () => {});
method('TCleanupTrapHandler::Trap()', (handler: TrapHandler) => cleanupStacks.of(handler).enterLevel());
method('TCleanupTrapHandler::UnTrap()', (handler: TrapHandler) => cleanupStacks.of(handler).exitLevel());
method('TCleanupTrapHandler::Leave(int)', (handler: TrapHandler) => cleanupStacks.of(handler).destroyLevel());

func('User::Leave(int)', (code: number) => {
  throw new Leave(code);
});

func('User::LeaveNoMemory()', () => {
  throw new Leave(KErrNoMemory);
});

func('User::PanicUnexpectedLeave()', () => {
  throw new Panic('USER', EUnexpectedLeave, 'a leave from code that may not leave');
});

func('User::LeaveIfError(int)', leaveIfError);
func('User::LeaveIfNull(void*)', (pointer: number) => leaveIfNull(pointer));

method('XLeaveException::GetReason() const', (exception: LeaveException) => exception.reason);

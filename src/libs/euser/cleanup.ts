// CleanupStack, CTrapCleanup and the calls behind TRAP and User::Leave.
import { CleanupStack, EClnNoCleanupOperation } from '../../abi/cleanup-stack.js';
import { LeaveException } from '../../abi/exceptions/exception.js';
import {
  CBase,
  cbasePanic,
  declareExports,
  type Guest,
  GuestObject,
  leaveIfNull,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { KErrNoMemory } from '../../kernel/errors.js';
import { Leave, leaveIfError, Panic, Unimplemented } from '../../kernel/failures.js';
import { lazyState } from '../../kernel/lazy-state.js';

const EUnexpectedLeave = 194;

export const TCleanupItem = valueStruct({ operation: uint32, pointer: uint32 });

export class TrapCleanup extends CBase.extend('CTrapCleanup', { handler: ['iHandler', GuestObject] }) {}

const { method, func, declarations } = declareExports({
  TCleanupItem,
  CTrapCleanup: TrapCleanup,
  XLeaveException: LeaveException,
});
export const cleanupExports = declarations;

/** `CTrapCleanup::New`: gives the thread a new cleanup stack. */
export function createTrapCleanup(guest: Guest): TrapCleanup | null {
  const trapCleanup = guest.create(TrapCleanup);
  if (trapCleanup) guest.cleanupStack = new CleanupStack(guest, trapCleanup.handler.address, guest.cleanupStack);
  return trapCleanup;
}

function stackWithHandler(guest: Guest, handler: GuestObject | null): CleanupStack | undefined {
  let stack = guest.cleanupStack;
  while (stack && stack.handlerAddress !== handler?.address) stack = stack.previous;
  return stack;
}

func('CTrapCleanup::New()', createTrapCleanup);

method('CTrapCleanup::~CTrapCleanup()', function* ({ handler }: TrapCleanup, guest: Guest) {
  const stack = stackWithHandler(guest, handler);
  if (!stack) return;
  guest.cleanupStack = stack.previous;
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

func('User::MarkCleanupStack()', ({ cleanupStack }: Guest) => {
  cleanupStack?.enterLevel();
  return cleanupStack?.handlerAddress ?? 0;
});

func('User::UnMarkCleanupStack(TTrapHandler*)', (handler: GuestObject | null, guest: Guest) =>
  stackWithHandler(guest, handler)?.exitLevel(),
);
func('User::TrapHandler()', ({ cleanupStack }: Guest) => cleanupStack?.handlerAddress ?? 0);

/** The cleanup stacks that `SetTrapHandler` has put aside, by their handlers. */
const asideOf = lazyState((_guest: Guest) => new Map<number, CleanupStack>());

func('User::SetTrapHandler(TTrapHandler*)', (handler: GuestObject | null, guest: Guest) => {
  const previous = guest.cleanupStack;
  if (previous) asideOf(guest).set(previous.handlerAddress, previous);
  const next = handler && (stackWithHandler(guest, handler) ?? asideOf(guest).get(handler.address));
  if (next === undefined) throw new Unimplemented('a TTrapHandler that the program implements itself');
  guest.cleanupStack = next ?? undefined;
  return previous?.handlerAddress ?? 0;
});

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

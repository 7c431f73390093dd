// CCleanup: a cleanup stack that a program works by hand, apart from the one that TRAP uses.
import { CleanupStack } from '../../abi/cleanup-stack.js';
import { CBase, declareExports, type Guest, leaveIfNull, type ValueOf } from '../../abi/index.js';
import { cleanupStacks } from '../../abi/trap-handler.js';
import { pushItem, TCleanupItem } from './cleanup.js';

class Cleanup extends CBase.extend('CCleanup') {
  get stack(): CleanupStack {
    return cleanupStacks.find(this) ?? cleanupStacks.set(this, new CleanupStack(this.guest, 0));
  }
}

const { method, func, declarations } = declareExports({ CCleanup: Cleanup, TCleanupItem });
export const cleanupObjectExports = declarations;

func('CCleanup::New()', (guest: Guest) => guest.create(Cleanup));
func('CCleanup::NewL()', (guest: Guest) => leaveIfNull(guest.create(Cleanup)?.address ?? 0));
method('CCleanup::CCleanup()', () => {});

method('CCleanup::~CCleanup()', function* ({ stack }: Cleanup) {
  while (stack.depth > 0) yield* stack.destroyLevel();
});

method('CCleanup::NextLevel()', ({ stack }: Cleanup) => stack.enterLevel());
method('CCleanup::PreviousLevel()', ({ stack }: Cleanup) => stack.exitLevel());
method('CCleanup::Check(void*)', ({ stack }: Cleanup, expected: number) => stack.check(expected));

method('CCleanup::PushL(void*)', ({ stack }: Cleanup, cell: number) => stack.pushCell(cell));
method('CCleanup::PushL(CBase*)', ({ stack, guest }: Cleanup, object: CBase | null) =>
  stack.push(object ?? new CBase(guest, 0)),
);
method('CCleanup::PushL(TCleanupItem)', ({ stack, guest }: Cleanup, item: ValueOf<typeof TCleanupItem>) =>
  pushItem(stack, item, guest),
);

method('CCleanup::Pop()', ({ stack }: Cleanup) => stack.pop());
method('CCleanup::Pop(int)', ({ stack }: Cleanup, count: number) => stack.pop(count));
method('CCleanup::PopAll()', ({ stack }: Cleanup) => stack.dropLevel());
method('CCleanup::PopAndDestroy()', ({ stack }: Cleanup) => stack.popAndDestroy());
method('CCleanup::PopAndDestroy(int)', ({ stack }: Cleanup, count: number) => stack.popAndDestroy(count));
method('CCleanup::PopAndDestroyAll()', ({ stack }: Cleanup) => stack.destroyLevel());

method('CCleanup::DoPop(int, int)', function* ({ stack }: Cleanup, count: number, destroys: number) {
  if (destroys) yield* stack.popAndDestroy(count);
  else stack.pop(count);
});

method('CCleanup::DoPopAll(int)', function* ({ stack }: Cleanup, destroys: number) {
  if (destroys) yield* stack.destroyLevel();
  else stack.dropLevel();
});

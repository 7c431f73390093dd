// How a thread starts and ends: what an executable's own start-up code calls around E32Main.
import { initialiseImage } from '../../abi/image-life.js';
import { declareExports, type Descriptor, type Guest } from '../../abi/index.js';
import { ThreadCreateInfo } from '../../abi/thread-create-info.js';
import { KErrNoMemory, KErrNone } from '../../kernel/errors.js';
import { Panic } from '../../kernel/failures.js';
import { useHeap } from './kernel/heap-holding.js';

const { func, declarations } = declareExports({ SStdEpocThreadCreateInfo: ThreadCreateInfo });
export const startUpExports = declarations;

const EBadFixedArrayIndex = 133;
const KMaxExitCategoryName = 16;

export function panicCategory(category: Descriptor): string {
  return category.text.slice(0, KMaxExitCategoryName);
}

func(
  'UserHeap::SetupThreadHeap(int, SStdEpocThreadCreateInfo&)',
  (_isSecondary: number, info: ThreadCreateInfo, { thread }: Guest) => {
    const heap = thread.heap ? undefined : thread.process.createHeap(Math.max(info.heapSizeMin, info.heapSizeMax));
    if (heap) useHeap(thread, heap);
    return thread.heap ? KErrNone : KErrNoMemory;
  },
);

func('User::InitProcess()', (guest: Guest) => initialiseImage(guest, guest.process.images[0]));
func('User::Exit(int)', (reason: number, guest: Guest) => guest.exit(reason));

func('User::Panic(TDesC16 const&, int)', (category: Descriptor, reason: number) => {
  throw new Panic(panicCategory(category), reason);
});

func('User::Invariant()', () => {
  throw new Panic('USER', 0, 'the program found one of its own invariants broken');
});

func('PanicTFixedArray()', () => {
  throw new Panic('USER', EBadFixedArrayIndex, 'an index outside a TFixedArray');
});

func('User::CommandLineLength()', (guest: Guest) => guest.process.commandLine.length);
func('User::CommandLine(TDes16&)', (target: Descriptor, guest: Guest) => target.setText(guest.process.commandLine));

// Before Symbian 9 the system gives a thread its heap and calls its function; the executable has no part in that.
import { KErrNone } from '../../kernel/errors.js';
import type { Guest } from '../guest.js';
import { initialiseImage } from '../image-life.js';
import type { Task } from '../task.js';
import { ThreadCreateInfo, type ThreadStart } from '../thread-create-info.js';

const EDllThreadAttach = 1;

/** What the system's own launcher gives an `.app`, whose header has no say. */
export const APP_RUN = { stackSize: 0x5000, heapSizeMin: 0x1000, heapSizeMax: 0x80_0000 };

/** An `.app` has one export, `NewApplication`, which is all that Symbian 9's framework asks for too. */
function runApplication(guest: Guest): Task<number> {
  const { runtime, process } = guest;
  const newApplication = runtime.loader.exportAddress(process.images[0], 1);
  const run = runtime.functionAddress('eikcore', 'EikStart::RunApplication(TApaApplicationFactory)');
  return guest.call(run, 0, newApplication, 0, 0);
}

/** Returns an error code. */
function* setUpHeap(guest: Guest, start: ThreadStart): Task<number> {
  const info = guest.temporaryObject(ThreadCreateInfo);
  info.describe(start);
  const setUp = guest.runtime.functionAddress('euser', 'UserHeap::SetupThreadHeap(int, SStdEpocThreadCreateInfo&)');
  return yield* guest.call(setUp, guest.thread !== guest.process.mainThread, info);
}

export function* enterOldExecutable(guest: Guest, start: ThreadStart): Task<number> {
  const error = yield* setUpHeap(guest, start);
  if (error !== KErrNone) return error;
  const { images } = guest.process;
  if (start.function === undefined) {
    yield* initialiseImage(guest, images[0]);
    return yield* images[0].header.isDll ? runApplication(guest) : guest.call(images[0].entryPoint);
  }
  for (const image of images.filter(({ header }) => header.isDll))
    yield* guest.call(image.entryPoint, EDllThreadAttach);
  return yield* guest.call(start.function, start.argument ?? 0);
}

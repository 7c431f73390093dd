// What a DLL's entry point is told when the DLL comes and goes.
import type { LoadedImage } from '../kernel/loader.js';
import type { Guest } from './guest.js';
import type { Task } from './task.js';

/** Before Symbian 9 a DLL hears of the process and of the thread that loads it (`TDllReason`). */
const ATTACH_REASONS = { eka1: [0, 1], eka2: [2] };
const DETACH_REASONS = { eka1: [2, 3], eka2: [3] };

/** Runs the static constructors of a DLL, after those of the DLLs that it uses. */
export function* initialiseImage(guest: Guest, image: LoadedImage): Task {
  if (image.initialised) return;
  image.initialised = true;
  for (const dependency of image.dependencies) yield* initialiseImage(guest, dependency);
  if (image.header.isDll) for (const reason of ATTACH_REASONS[guest.abi]) yield* guest.call(image.entryPoint, reason);
}

export function* finaliseImage(guest: Guest, image: LoadedImage): Task {
  if (image.initialised) for (const reason of DETACH_REASONS[guest.abi]) yield* guest.call(image.entryPoint, reason);
}

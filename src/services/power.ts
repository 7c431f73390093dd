// Switching the phone off and on.
import { KErrNone } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { displayOf } from './display/instance.js';
import { fileSystemOf } from './files/instance.js';
import { substitutionsOf } from './files/substitution.js';
import { callsOf } from './telephony/calls.js';

/** Every process ends without warning, the RAM drive is emptied, and substituted drives go. */
export function restartPhone(kernel: Kernel): void {
  for (const process of kernel.processes) process.end({ type: 'kill', reason: KErrNone });
  callsOf.peek(kernel)?.endAll('hung up here');
  substitutionsOf.peek(kernel)?.clear();
  displayOf.peek(kernel)?.keyboard.lock(false);
  const files = fileSystemOf(kernel);
  for (const { letter } of files.drives.filter(({ spec }) => spec.medium === 'ram')) {
    for (const { path } of files.list(`${letter}:\\`)) files.delete(path);
  }
}

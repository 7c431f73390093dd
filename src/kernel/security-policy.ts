// What a TSecurityPolicy demands of a process.
import { hex } from './backtrace.js';
import type { Process } from './process.js';
import { permitsMask, securityOf } from './security.js';

export interface SecurityPolicy {
  readonly alwaysFails?: boolean;
  /** A mask. */
  readonly capabilities: number;
  readonly secureId?: number;
  readonly vendorId?: number;
}

export const ALWAYS_PASS: SecurityPolicy = { capabilities: 0 };

/** `action` completes "lacks X, which it needs to ...". */
export function passes(process: Process, policy: SecurityPolicy, action: string): boolean {
  for (const [id, words] of [
    ['secureId', 'secure id'],
    ['vendorId', 'vendor id'],
  ] as const) {
    const wanted = policy[id];
    if (wanted === undefined || wanted === process.identity[id] >>> 0) continue;
    securityOf(process.kernel).refusals.add(
      `${process.name} lacks the ${words} ${hex(wanted)}, which it needs to ${action}`,
    );
    return false;
  }
  return !policy.alwaysFails && permitsMask(process, policy.capabilities, action);
}

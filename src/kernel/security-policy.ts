// What a TSecurityPolicy demands of a process.
import { wordAt } from '../formats/byte-reader.js';
import { CAPABILITIES } from '../formats/e32/capabilities.js';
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

export const ECapability_None = -1;
export const [ETypeFail, ETypePass, ETypeC3, ETypeC7, ETypeS3, ETypeV3] = [0, 1, 2, 3, 4, 5];
/** No process has this bit, so `ECapability_Denied` always fails. */
export const DENIED = 1 << 31;

export const bitFor = (capability: number): number =>
  capability === ECapability_None ? 0 : capability >= 0 && capability < CAPABILITIES.length ? 1 << capability : DENIED;
export const maskOf = (capabilities: readonly number[]): number =>
  capabilities.reduce((mask, each) => mask | bitFor(each), 0);

/** The eight bytes of a `TSecurityPolicy`: its type, three capabilities, and then an id or four more. */
export function decodePolicy(bytes: Uint8Array): SecurityPolicy {
  const [type, ...capabilities] = Int8Array.from(bytes);
  const mask = type === ETypePass ? 0 : maskOf(capabilities.slice(0, type === ETypeC7 ? 7 : 3));
  return {
    alwaysFails: type <= ETypeFail || type > ETypeV3 || (mask & DENIED) !== 0,
    capabilities: mask & ~DENIED,
    secureId: type === ETypeS3 ? wordAt(bytes, 4) : undefined,
    vendorId: type === ETypeV3 ? wordAt(bytes, 4) : undefined,
  };
}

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

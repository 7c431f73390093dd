// Platform security: what a process may do, and a record of what it was refused.
import { CAPABILITIES } from '../formats/e32/capabilities.js';
import { isBeforeSymbian9 } from './hardware.js';
import type { Kernel } from './kernel.js';
import { lazyState } from './lazy-state.js';
import type { Process } from './process.js';

export type Capability = (typeof CAPABILITIES)[number];

export const ALL_CAPABILITIES = (1 << CAPABILITIES.length) - 1;

export interface Security {
  /** As if every program and library had been signed again with every capability, or before Symbian 9 had any. */
  grantsAll: boolean;
  /** One sentence for each distinct refusal, so that a failing scenario can name the missing capability. */
  readonly refusals: Set<string>;
}

export const securityOf = lazyState(({ hardware }: Kernel): Security => ({
  grantsAll: isBeforeSymbian9(hardware),
  refusals: new Set(),
}));

export function capabilityMask(...capabilities: Capability[]): number {
  return capabilities.reduce((mask, capability) => mask | (1 << CAPABILITIES.indexOf(capability)), 0);
}

export function capabilityNames(mask: number): Capability[] {
  return CAPABILITIES.filter((_, index) => mask & (1 << index));
}

export function capabilitiesOf(process: Process): number {
  return securityOf(process.kernel).grantsAll ? ALL_CAPABILITIES : process.identity.capabilities;
}

/** Whether the process has every capability in the mask. `action` completes "lacks X, which it needs to ...". */
export function permitsMask(process: Process, mask: number, action: string): boolean {
  const missing = capabilityNames(mask & ~capabilitiesOf(process));
  if (missing.length > 0) {
    securityOf(process.kernel).refusals.add(
      `${process.name} lacks ${missing.join(' and ')}, which it needs to ${action}`,
    );
  }
  return missing.length === 0;
}

export function permits(process: Process, capability: Capability, action: string): boolean {
  return permitsMask(process, capabilityMask(capability), action);
}

// The variables that programs have given the system agent of Symbian 6 and 7. The active profile is one.
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';

export const KUidProfile = 0x1000_52d2;
const GENERAL_PROFILE = 0;

export class SystemVariables {
  readonly values = new Map([[KUidProfile, GENERAL_PROFILE]]);
  readonly listeners = new Set<() => void>();

  set(uid: number, value: number): void {
    this.values.set(uid, value);
    for (const listener of this.listeners) listener();
  }
}

export const systemVariablesOf = lazyState((_kernel: Kernel) => new SystemVariables());

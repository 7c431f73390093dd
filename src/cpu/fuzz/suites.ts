// The sets of trials whose outcomes under qemu-arm are recorded in qemu-vectors.json. Seeds count from zero.
import type { Recipe } from './random-program.js';

export interface Suite extends Recipe {
  readonly count: number;
}

export const SUITES: readonly Suite[] = [
  ...(['ARM920T', 'ARM926', 'ARM11'] as const).flatMap((core): Suite[] => [
    { core, instructionSet: 'arm', shape: 'sequence', count: core === 'ARM920T' ? 200 : 800 },
    { core, instructionSet: 'thumb', shape: 'sequence', count: 300 },
    { core, instructionSet: 'mixed', shape: 'program', count: 100 },
  ]),
  { core: 'ARM11', instructionSet: 'vfp', shape: 'sequence', count: 1000 },
  { core: 'ARM11', instructionSet: 'vfp', shape: 'program', count: 100 },
];

export function suiteName({ core, instructionSet, shape }: Recipe): string {
  return `${core} ${instructionSet} ${shape}`;
}

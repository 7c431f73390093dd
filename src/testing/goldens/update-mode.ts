// Which goldens a run may write.
import { InputError } from '../../formats/input-error.js';

export const UPDATE_MODES = ['missing', 'changed', 'all', 'none'] as const;
export type UpdateMode = (typeof UPDATE_MODES)[number];

/** For runners that have no `--update-snapshots` of ours: plain cucumber-js, vitest, mocha. */
export function updateModeFromEnvironment(): UpdateMode {
  const value = process.env.EPOCUKE_UPDATE_SNAPSHOTS || 'none';
  const mode = UPDATE_MODES.find((known) => known === value);
  if (mode) return mode;
  throw new InputError(`EPOCUKE_UPDATE_SNAPSHOTS is "${value}". Choose from: ${UPDATE_MODES.join(', ')}.`);
}

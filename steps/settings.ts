// What a run tells its steps. It travels in cucumber's world parameters, under `epocuke`, to reach every worker.
import type { UpdateMode } from '../src/testing/goldens/update-mode.js';
import type { ScenarioSettings } from '../src/testing/scenario.js';

export interface RunSettings extends ScenarioSettings {
  readonly updateSnapshots?: UpdateMode;
  /** The folder for candidates, screenshots and traces. */
  readonly reports?: string;
  /** As if every scenario were tagged `@profile`. */
  readonly cycleProfile?: boolean;
  /** Set by `epocuke test`, which makes a report from what each scenario attaches. */
  readonly isReported?: boolean;
}

// What only a whole run can tell about goldens: which are unused, and which name two scenarios fight over.
import { goldensUnder } from '../goldens/golden-file.js';
import type { GoldenUse } from '../goldens/goldens.js';
import { locationOf, type RunResults } from './results.js';

export interface UsedGolden {
  readonly path: string;
  /** Each as `features/a.feature:3 Its name`. */
  readonly scenarios: readonly string[];
  readonly statuses: ReadonlySet<GoldenUse['status']>;
  /** Whether its scenarios need it to hold different things. */
  readonly conflict: boolean;
}

export interface GoldenAudit {
  readonly used: readonly UsedGolden[];
  readonly obsolete: readonly string[];
}

export function auditGoldens(results: RunResults, snapshotsFolder: string): GoldenAudit {
  const usesByKey = new Map<string, (GoldenUse & { scenario: string })[]>();
  for (const scenario of results.scenarios) {
    for (const use of scenario.goldens) {
      const uses = usesByKey.get(keyOf(use.path)) ?? [];
      uses.push({ ...use, scenario: `${locationOf(scenario)} ${scenario.name}` });
      usesByKey.set(keyOf(use.path), uses);
    }
  }
  const used = [...usesByKey.values()].map((uses) => ({
    path: uses[0].path,
    scenarios: [...new Set(uses.map((use) => use.scenario))],
    statuses: new Set(uses.map((use) => use.status)),
    conflict: uses.some((use) => use.hash !== uses[0].hash),
  }));
  const complete =
    results.scenarios.length === results.suiteSize && results.scenarios.every((scenario) => scenario.reachedEnd);
  const obsolete = complete ? goldensUnder(snapshotsFolder).filter((path) => !usesByKey.has(keyOf(path))) : [];
  return { used, obsolete };
}

/** On macOS and Windows, a file answers to any letter case and either spelling of an accent. */
function keyOf(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

export function conflictMessages({ used }: GoldenAudit): string[] {
  return used
    .filter((golden) => golden.conflict)
    .map(({ path, scenarios }) => [`The golden ${path} is given different contents by:`, ...scenarios].join('\n  '));
}

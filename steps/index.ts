// `epocuke/steps`: importing this gives cucumber every step, and a World that has the phone.
import {
  After,
  AfterStep,
  Before,
  defineParameterType,
  defineStep,
  setDefaultTimeout,
  setWorldConstructor,
  World,
  type IWorld,
} from '@cucumber/cucumber';
import type { Phone } from '../src/phone/phone.js';
import { Goldens } from '../src/testing/goldens/goldens.js';
import type { ScreenOptions } from '../src/testing/goldens/screen-options.js';
import { updateModeFromEnvironment } from '../src/testing/goldens/update-mode.js';
import { Scenario } from '../src/testing/scenario.js';
import { PARAMETER_TYPES, requireArgument, type StepDefinition } from './definition.js';
import { decodeFeatureFiles } from './feature-encodings.js';
import { STEPS } from './library.js';
import { ScenarioRun } from './scenario-run.js';
import type { RunSettings } from './settings.js';

/** A phone cannot be interrupted by the host's clock. Its limits are in phone time. */
const NO_TIMEOUT = { timeout: -1 };
/** Cucumber's 5 s would make a project's own steps fail now and then on a busy CI machine. */
const OWN_STEP_TIMEOUT_MS = 120_000;

// Kept beside the world rather than in it, so that the steps work with any World that a project sets.
const scenarios = new WeakMap<IWorld, Scenario>();
const runs = new WeakMap<IWorld, ScenarioRun>();
/** Shared by the scenarios of this process, to notice two that want different things under one name. */
let goldens: Goldens | undefined;

function settingsOf(world: IWorld): RunSettings {
  return world.parameters.epocuke ?? {};
}

function scenarioOf(world: IWorld): Scenario {
  if (!scenarios.has(world)) {
    const { reports, updateSnapshots, device, engine, coverage } = settingsOf(world);
    goldens ??= new Goldens({ reports, update: updateSnapshots ?? updateModeFromEnvironment() });
    scenarios.set(world, new Scenario(goldens, { device, engine, coverage }));
  }
  return scenarios.get(world)!;
}

/** The `this` of every step. To add to it, extend it and call `setWorldConstructor`. */
export class PhoneWorld extends World {
  /** A new one for each scenario. */
  get phone(): Phone {
    return scenarioOf(this).phone;
  }

  /** As the step `the screen matches`. */
  matchScreen(name: string, options?: ScreenOptions): void {
    scenarioOf(this).matchScreen(name, options);
  }

  /** Compares any text with the golden `snapshots/<device>/<name>.txt`. */
  matchText(name: string, text: string): void {
    scenarioOf(this).matchText(name, text);
  }
}

function register(step: StepDefinition): void {
  function code(this: IWorld, ...values: unknown[]): Promise<void> {
    // Cucumber always adds a callback. If a table is missing it also expects that to be used, so a rejection won't do.
    const given = values.slice(0, -1);
    requireArgument(step, given);
    return runs.get(this)!.step(step, given);
  }
  Object.defineProperty(code, 'length', { value: step.code.length - 1 });
  defineStep(step.pattern, NO_TIMEOUT, code);
}

decodeFeatureFiles();
setWorldConstructor(PhoneWorld);
setDefaultTimeout(OWN_STEP_TIMEOUT_MS);
for (const type of PARAMETER_TYPES) defineParameterType({ ...type, useForSnippets: false });
for (const step of STEPS) register(step);

Before({ name: 'epocuke', ...NO_TIMEOUT }, function (testCase) {
  runs.set(this, new ScenarioRun(scenarioOf(this), settingsOf(this), testCase, this.attach));
});

AfterStep(NO_TIMEOUT, function ({ pickleStep, result }) {
  runs.get(this)?.stepEnded(pickleStep, result);
});

After({ name: 'epocuke', ...NO_TIMEOUT }, async function ({ result }) {
  await runs.get(this)?.finish(result?.status);
});

// One scenario as cucumber runs it: what happens around each step, and after the last.
import type { ITestCaseHookParameter, IWorldOptions } from '@cucumber/cucumber';
import type { PickleStep, TestStepResult } from '@cucumber/messages';
import { posix } from 'node:path';
import { InputError } from '../src/formats/input-error.js';
import { counted, indented } from '../src/formats/wording.js';
import { CheckFailure } from '../src/phone/check-failure.js';
import { formatLcov } from '../src/testing/coverage/lcov.js';
import { coverLines } from '../src/testing/coverage/lines.js';
import { profileCycles } from '../src/testing/cycle-profile.js';
import { formatStepArgument } from '../src/testing/gherkin-text.js';
import { GoldenMismatch } from '../src/testing/goldens/goldens.js';
import { sweepOutOfMemory } from '../src/testing/out-of-memory.js';
import { REPORT, REPORTS_FOLDER, slug, withForwardSlashes } from '../src/testing/project.js';
import { RECORD_MEDIA_TYPE } from '../src/testing/results/results.js';
import { ScenarioRecorder } from '../src/testing/scenario-recorder.js';
import type { Scenario } from '../src/testing/scenario.js';
import { expectPanicStep } from './apps.js';
import { runStep, type StepDefinition } from './definition.js';
import { matchSteps } from './matching.js';
import type { RunSettings } from './settings.js';

const KEYWORDS: Record<string, string> = { Context: 'Given', Action: 'When', Outcome: 'Then' };

export class ScenarioRun {
  private readonly recorder: ScenarioRecorder;
  private readonly steps: readonly PickleStep[];
  private readonly tags: readonly string[];
  private endedSteps = 0;
  private failure?: unknown;

  constructor(
    private readonly scenario: Scenario,
    private readonly settings: RunSettings,
    testCase: ITestCaseHookParameter,
    private readonly attach: IWorldOptions['attach'],
  ) {
    const { name, uri, steps, tags } = testCase.pickle;
    this.steps = steps;
    this.tags = tags.map((tag) => tag.name.toLowerCase());
    scenario.title = `"${name}" in ${withForwardSlashes(uri)}`;
    const { reports = REPORTS_FOLDER, isReported = false } = settings;
    this.recorder = new ScenarioRecorder(scenario, reports, folderName(testCase), isReported);
  }

  async step(step: StepDefinition, values: readonly unknown[]): Promise<void> {
    try {
      await runStep(step, this.scenario, values, this.steps[this.endedSteps].type === 'Outcome');
      this.failForUnexpectedPanic();
    } catch (error) {
      throw await this.explained(error);
    }
  }

  /** Called for the project's own steps too. */
  stepEnded({ type, text, argument }: PickleStep, { exception, message }: TestStepResult): void {
    this.endedSteps++;
    const lines = [`${KEYWORDS[String(type)] ?? '*'} ${text}`, indented(formatStepArgument(argument) ?? '')];
    this.recorder.stepEnded(lines.join('\n').trimEnd(), exception?.message ?? message);
  }

  async finish(status: string | undefined): Promise<void> {
    const { scenario, recorder } = this;
    // A step has timed out or lacks an `await`, and has failed for that. The phone cannot be asked anything.
    if (status === 'FAILED' && scenario.hasPhone && scenario.phone.session.isBusy) return;
    const phone = recorder.phoneRecord();
    let reachedEnd = status === 'PASSED';
    try {
      if (!scenario.hasPhone) return;
      if (this.settings.cycleProfile || this.tags.includes('@profile')) await this.profile();
      if (this.settings.coverage)
        recorder.save(REPORT.coverage, REPORT.lcov, formatLcov(await coverLines(scenario.phone)));
      if (status === 'PASSED') await this.finalChecks();
      if (status !== 'FAILED') return;
      recorder.saveTrace();
      reachedEnd = this.endedSteps === this.steps.length || (await this.collectRemainingGoldens());
    } finally {
      scenario.dispose();
      if (this.settings.isReported)
        await this.attach(JSON.stringify(recorder.record(phone, reachedEnd)), RECORD_MEDIA_TYPE);
      else for (const note of recorder.notes) await this.attach(note, 'text/plain');
    }
  }

  /** Blames the step that caused a panic, unless a later step could be expecting it. */
  private failForUnexpectedPanic(): void {
    const driver = this.scenario.hasPhone ? this.scenario.phone.session.driver : undefined;
    if (!driver || driver.newFailures.length === 0) return;
    const mayExpect = ({ text }: PickleStep): boolean => matchSteps(text).every(({ step }) => step === expectPanicStep);
    if (!this.steps.slice(this.endedSteps + 1).some(mayExpect)) driver.throwNewFailure();
  }

  private async finalChecks(): Promise<void> {
    const { phone } = this.scenario;
    try {
      phone.session.driver.throwNewFailure();
      if (!this.tags.includes('@out-of-memory')) return;
      this.recorder.notes.push(
        `Survived the failure of each of ${counted(await sweepOutOfMemory(phone), 'allocation')}.`,
      );
    } catch (error) {
      this.recorder.saveTrace();
      throw await this.explained(error);
    }
  }

  private async profile(): Promise<void> {
    const { json, summary } = await profileCycles(this.scenario.phone, this.scenario.title);
    this.recorder.notes.push(
      summary,
      `Profile: ${this.recorder.save(REPORT.profiles, 'cycles.speedscope.json', json)}`,
    );
  }

  /** Goes on past a golden that differs, so that one review has every candidate. Says whether it got to the end. */
  private async collectRemainingGoldens(): Promise<boolean> {
    if (!(this.failure instanceof GoldenMismatch)) return false;
    for (const { text, type, argument: { dataTable, docString } = {} } of this.steps.slice(this.endedSteps)) {
      const [match] = matchSteps(text);
      if (!match) return false;
      const table = dataTable && { raw: () => dataTable.rows.map((row) => row.cells.map((cell) => cell.value)) };
      const argument = table ?? docString?.content;
      try {
        const values = argument === undefined ? match.values : [...match.values, argument];
        await runStep(match.step, this.scenario, values, type === 'Outcome');
      } catch (error) {
        if (!(error instanceof GoldenMismatch)) return false;
      }
    }
    return true;
  }

  private async explained(error: unknown): Promise<unknown> {
    this.failure = error;
    if (error instanceof CheckFailure && this.scenario.hasPhone) {
      const screenshot = this.recorder.saveFailure(error.evidence);
      if (!(error instanceof GoldenMismatch)) error.message += `\nScreenshot: ${screenshot}`;
      for (const { name, mediaType, content } of error.evidence)
        await this.attach(content, { mediaType, fileName: name });
    }
    // The stack would show only epocuke's insides.
    if (error instanceof CheckFailure || error instanceof InputError) error.stack = '';
    return error;
  }
}

/** As `phonebook/add-a-contact`, with the line number too if that is all that tells two scenarios apart. */
function folderName({ gherkinDocument, pickle }: ITestCaseHookParameter): string {
  const children = (gherkinDocument.feature?.children ?? []).flatMap((child) => child.rule?.children ?? [child]);
  const scenarios = children.flatMap(({ scenario }) => scenario ?? []);
  const rows = scenarios.flatMap(({ examples }) => examples.flatMap(({ tableBody }) => tableBody));
  const { line } = [...scenarios, ...rows].find(({ id }) => id === pickle.astNodeIds.at(-1))!.location;
  const name = slug(pickle.name);
  const isUnique = pickle.astNodeIds.length === 1 && scenarios.filter((each) => slug(each.name) === name).length === 1;
  const file = withForwardSlashes(pickle.uri).replace(/^features\/|\.feature(\.md)?$/g, '');
  return posix.join(...file.split('/').map(slug), isUnique ? name : `${name}-${line}`);
}

// Turns cucumber's stream of messages into one result per scenario.
import type * as messages from '@cucumber/messages';
import { formatStepArgument } from '../gherkin-text.js';
import { withForwardSlashes } from '../project.js';
import {
  RECORD_MEDIA_TYPE,
  STATUSES,
  type ScenarioRecord,
  type ScenarioResult,
  type Status,
  type StepResult,
} from './results.js';

interface Attempt {
  readonly testCase: messages.TestCase;
  readonly results: Map<string, messages.TestStepResult>;
  record: ScenarioRecord;
}

const NO_RECORD: ScenarioRecord = { steps: [], goldens: [], reachedEnd: false, notes: [] };
/** Errors whose message is the whole story. Any other is a fault in step code, and needs its stack. */
const SELF_EXPLANATORY = /^(CheckFailure|GoldenMismatch|GuestFailure|InputError)\b/;

export class ResultCollector {
  readonly scenarios: ScenarioResult[] = [];
  hasParseErrors = false;
  private readonly featureNames = new Map<string, string>();
  private readonly nodes = new Map<string, { location: messages.Location; keyword?: string }>();
  private readonly pickles = new Map<string, messages.Pickle>();
  private readonly testCases = new Map<string, messages.TestCase>();
  private readonly attempts = new Map<string, Attempt>();
  private readonly patterns: string[] = [];

  constructor(
    /** Words the message for a step that has no definition, given the patterns of those that have. */
    private readonly explainUndefined: (text: string, patterns: readonly string[]) => string,
    private readonly onScenario: (scenario: ScenarioResult) => void,
  ) {}

  /** Before any filter or shard. */
  get parsedCount(): number {
    return this.pickles.size;
  }

  get plannedCount(): number {
    return this.testCases.size;
  }

  accept(envelope: messages.Envelope): void {
    const { gherkinDocument, parseError, pickle, stepDefinition, testCase, testCaseStarted } = envelope;
    const { attachment, testStepFinished, testCaseFinished } = envelope;
    if (gherkinDocument?.feature) {
      this.featureNames.set(gherkinDocument.uri ?? '', gherkinDocument.feature.name);
      this.index(gherkinDocument.feature.children);
    } else if (parseError) this.hasParseErrors = true;
    else if (pickle) this.pickles.set(pickle.id, pickle);
    else if (stepDefinition) this.patterns.push(stepDefinition.pattern.source);
    else if (testCase) this.testCases.set(testCase.id, testCase);
    else if (testCaseStarted) {
      const started = this.testCases.get(testCaseStarted.testCaseId)!;
      this.attempts.set(testCaseStarted.id, { testCase: started, results: new Map(), record: NO_RECORD });
    } else if (attachment?.mediaType === RECORD_MEDIA_TYPE) {
      this.attempts.get(attachment.testCaseStartedId!)!.record = JSON.parse(attachment.body) as ScenarioRecord;
    } else if (testStepFinished) {
      const { testCaseStartedId, testStepId, testStepResult } = testStepFinished;
      this.attempts.get(testCaseStartedId)!.results.set(testStepId, testStepResult);
    } else if (testCaseFinished) {
      if (!testCaseFinished.willBeRetried) this.finish(this.attempts.get(testCaseFinished.testCaseStartedId)!);
      this.attempts.delete(testCaseFinished.testCaseStartedId);
    }
  }

  private index(children: readonly messages.FeatureChild[]): void {
    for (const { rule, background, scenario } of children) {
      if (rule) this.index(rule.children);
      const rows = scenario?.examples.flatMap((examples) => examples.tableBody) ?? [];
      const nodes = [...(background?.steps ?? []), ...(scenario ? [scenario, ...scenario.steps] : []), ...rows];
      for (const node of nodes) this.nodes.set(node.id, node);
    }
  }

  private finish({ testCase, results, record }: Attempt): void {
    const pickle = this.pickles.get(testCase.pickleId)!;
    const outcomes = testCase.testSteps.map(({ id, pickleStepId }) => ({ pickleStepId, result: results.get(id)! }));
    const steps = pickle.steps.map((step, index) => ({
      ...this.stepResult(step, outcomes.find(({ pickleStepId }) => pickleStepId === step.id)!.result),
      record: record.steps[index] ?? undefined,
    }));
    const hooks = outcomes.filter(({ pickleStepId }) => !pickleStepId).map(({ result }) => result);
    const scenario: ScenarioResult = {
      uri: withForwardSlashes(pickle.uri),
      line: this.nodes.get(pickle.astNodeIds.at(-1)!)!.location.line,
      feature: this.featureNames.get(pickle.uri)!,
      name: pickle.name,
      tags: pickle.tags.map((tag) => tag.name),
      status: STATUSES.find((status) => outcomes.some(({ result }) => statusOf(result) === status)) ?? 'passed',
      durationMs: Number(outcomes.reduce((sum, { result }) => sum + millisecondsTaken(result), 0).toFixed(1)),
      ...record,
      steps,
      hookMessages: hooks.flatMap((result) => messageOf(result) ?? []),
    };
    this.scenarios.push(scenario);
    this.onScenario(scenario);
  }

  private stepResult(step: messages.PickleStep, result: messages.TestStepResult): StepResult {
    const { keyword = '', location } = this.nodes.get(step.astNodeIds[0])!;
    const status = statusOf(result);
    return {
      keyword,
      text: step.text,
      line: location.line,
      argument: formatStepArgument(step.argument),
      status,
      message: status === 'undefined' ? this.explainUndefined(step.text, this.patterns) : messageOf(result),
    };
  }
}

function statusOf(result: messages.TestStepResult): Status {
  return STATUSES.find((status) => status === result.status.toLowerCase()) ?? 'failed';
}

function millisecondsTaken({ duration }: messages.TestStepResult): number {
  return duration.seconds * 1000 + duration.nanos / 1e6;
}

function messageOf({ exception, message }: messages.TestStepResult): string | undefined {
  return SELF_EXPLANATORY.test(exception?.type.replace(/^_|\d+$/, '') ?? '') ? exception?.message : message;
}

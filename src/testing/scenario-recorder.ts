// Keeps what the report needs of one scenario, and leaves a screenshot and a trace behind if it fails.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import type { Evidence } from '../phone/check-failure.js';
import { writeHostFile } from '../formats/host-files.js';
import type { Phone } from '../phone/phone.js';
import { ChangeTracker } from './changes.js';
import { REPORT } from './project.js';
import type { ScenarioRecord, StepRecord } from './results/results.js';
import type { Scenario } from './scenario.js';
import { encodeTrace, packedJson, type Trace, type TraceStep } from './trace.js';

const MOST_CHANGES = 30;
const MOST_CACHED_HISTORIES = 10_000;
/** Equal inputs give equal screens, so the steps that scenarios have in common, as in a Background, are drawn once. */
const screenHashesByHistory = new Map<string, string>();

export class ScenarioRecorder {
  readonly notes: string[] = [];
  private readonly steps: (StepRecord | null)[] = [];
  private readonly traceSteps: TraceStep[] = [];
  private readonly changes = new ChangeTracker();
  private evidence: readonly Evidence[] = [];
  private busyCycles = 0;
  private readonly history = createHash('sha1');
  private inputsInHistory = 0;

  constructor(
    private readonly scenario: Scenario,
    private readonly reports: string,
    /** A path that no other scenario has, as `phonebook/add-a-contact`. */
    private readonly name: string,
    /** Whether anything will read the records of steps. */
    private readonly isReported: boolean,
  ) {}

  /** `text` has the keyword and any table. */
  stepEnded(text: string, failure?: string): void {
    const { hasPhone } = this.scenario;
    this.traceSteps.push({ text, inputCount: hasPhone ? this.scenario.phone.session.inputs.length : 0, failure });
    this.steps.push(hasPhone && this.isReported ? this.stepRecord() : null);
  }

  /** Returns the path of the screenshot. */
  saveFailure(evidence: readonly Evidence[]): string {
    this.evidence = evidence;
    for (const { name, content } of evidence) this.save(REPORT.failures, name, content);
    return this.save(REPORT.failures, 'failure.png', this.scenario.phone.screenshot().toPng());
  }

  saveTrace(): void {
    const { phone, title } = this.scenario;
    const trace: Trace = {
      title,
      device: phone.device.name,
      steps: this.traceSteps,
      inputs: phone.session.inputs,
      cycles: phone.cycles,
      stateHash: phone.stateHash(),
    };
    this.notes.push(`Step through it: npx epocuke play ${this.save(REPORT.failures, 'trace.zip', encodeTrace(trace))}`);
  }

  /** Returns the path. */
  save(
    part: (typeof REPORT)['failures' | 'profiles' | 'coverage'],
    fileName: string,
    content: Uint8Array | string,
  ): string {
    const path = posix.join(this.reports, part, this.name, fileName);
    writeHostFile(path, content);
    return path;
  }

  phoneRecord(): ScenarioRecord['phone'] {
    if (!this.scenario.hasPhone || !this.isReported) return undefined;
    const { phone } = this.scenario;
    return {
      device: phone.device.name,
      cycles: this.busyCycles,
      virtualMs: phone.virtualMs,
      stateHash: phone.stateHash(),
    };
  }

  record(phone: ScenarioRecord['phone'], reachedEnd: boolean): ScenarioRecord {
    return { phone, steps: this.steps, goldens: this.scenario.goldenUses, reachedEnd, notes: this.notes };
  }

  private stepRecord(): StepRecord {
    const { phone } = this.scenario;
    const changes = this.changes.take(phone.session.kernel);
    const cycles = phone.session.driver.busyCycles - this.busyCycles;
    this.busyCycles += cycles;
    const pictures = this.evidence.filter(({ mediaType }) => mediaType === 'image/png');
    const evidence = pictures.map(({ name, content }) => ({
      name: posix.parse(name).name,
      screen: this.keepScreen(createHash('sha1').update(content).digest('hex'), () => content),
    }));
    return {
      screen: this.keepScreen(this.screenHash(phone), () => phone.screenshot().toPng()),
      cycles,
      virtualMs: phone.virtualMs,
      changes: changes.slice(0, MOST_CHANGES),
      unlistedChanges: changes.length > MOST_CHANGES ? changes.length - MOST_CHANGES : undefined,
      evidence: evidence.length > 0 ? evidence : undefined,
    };
  }

  private screenHash(phone: Phone): string {
    const { inputs } = phone.session;
    for (; this.inputsInHistory < inputs.length; this.inputsInHistory++)
      this.history.update(packedJson(inputs[this.inputsInHistory]));
    const key = this.history.copy().update(phone.device.name).digest('hex');
    if (screenHashesByHistory.size === MOST_CACHED_HISTORIES) screenHashesByHistory.clear();
    if (!screenHashesByHistory.has(key)) screenHashesByHistory.set(key, phone.screenshot().hash);
    return screenHashesByHistory.get(key)!;
  }

  /** Most screens recur throughout a suite, and each is encoded once. */
  private keepScreen(hash: string, encode: () => Buffer): string {
    const path = posix.join(this.reports, REPORT.screens, `${hash}.png`);
    if (!existsSync(path)) writeHostFile(path, encode());
    return posix.basename(path);
  }
}

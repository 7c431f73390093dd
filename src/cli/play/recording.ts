// A scenario being written by doing it. Each thing done is a real step, so the text replays exactly.
import { runStep } from '../../../steps/definition.js';
import { explainUndefined, matchSteps } from '../../../steps/matching.js';
import { InputError } from '../../formats/input-error.js';
import { counted, indented } from '../../formats/wording.js';
import type { Input } from '../../phone/actions/index.js';
import { millisecondsOf } from '../../phone/duration.js';
import { panicName } from '../../phone/guest-failure.js';
import type { Phone } from '../../phone/phone.js';
import { gherkinString } from '../../testing/gherkin-text.js';
import { Goldens } from '../../testing/goldens/goldens.js';
import { Scenario } from '../../testing/scenario.js';
import type { Trace, TraceStep } from '../../testing/trace.js';

const KEYWORD = /^\s*(Given|When|Then|And|But|\*)\s+/;
const PRESS = /^When I press ("[^"]+")(?: (\d+) times)?$/;
const TYPE = /^When I type "(.*)"$/;
const WAIT = /^When (\d+ (?:milli)?seconds?) pass(?:es)?$/;

export function waitSentence(milliseconds: number): string {
  const time =
    milliseconds % 1000 === 0 ? counted(milliseconds / 1000, 'second') : counted(milliseconds, 'millisecond');
  return `${time.replaceAll(',', '')} ${time.endsWith('s') ? 'pass' : 'passes'}`;
}

/** One step that does the same as these two, if there is one. */
function joined(first: string, second: string): string | undefined {
  const [presses, typings, waits] = [PRESS, TYPE, WAIT].map((pattern) => {
    const matches = [first, second].map((text) => pattern.exec(text));
    return matches.every((match) => match !== null) ? matches : undefined;
  });
  if (presses && presses[0][1] === presses[1][1]) {
    return `When I press ${presses[0][1]} ${Number(presses[0][2] ?? 1) + Number(presses[1][2] ?? 1)} times`;
  }
  if (typings) return `When I type "${typings[0][1]}${typings[1][1]}"`;
  return waits && `When ${waitSentence(millisecondsOf(waits[0][1]) + millisecondsOf(waits[1][1]))}`;
}

export class Recording {
  steps: TraceStep[];
  /** How many of the steps the phone has been through. The rest go if something new is done. */
  position = 0;
  private inputs: readonly Input[];
  private scenario: Scenario;

  constructor(
    private readonly device: string,
    { steps = [], inputs = [] }: Partial<Trace> = {},
  ) {
    this.steps = [...steps];
    this.inputs = inputs;
    this.scenario = this.newScenario();
  }

  get phone(): Phone {
    return this.scenario.phone;
  }

  /** With `And` for a keyword that is repeated. */
  get lines(): string[] {
    const keywordAt = (index: number): string | undefined => KEYWORD.exec(this.steps[index]?.text ?? '')?.[1];
    return this.steps.map(({ text }, index) =>
      keywordAt(index) === keywordAt(index - 1) ? text.replace(KEYWORD, 'And ') : text,
    );
  }

  feature(title: string, name: string): string {
    return `Feature: ${title}\n\n  Scenario: ${name}\n${indented(this.lines.slice(0, this.position).join('\n'), 4)}\n`;
  }

  /** A phone cannot run backwards, so this replays on a new one. */
  async seek(position: number): Promise<void> {
    if (!Number.isInteger(position) || position < 0 || position > this.steps.length) {
      throw new InputError(`There is no step ${position}: there are ${this.steps.length}.`);
    }
    this.scenario.dispose();
    this.scenario = this.newScenario();
    await this.phone.session.replay(this.inputs.slice(0, this.steps[position - 1]?.inputCount ?? 0));
    if (this.steps[position - 1]?.failure) this.phone.session.driver.takeNewFailures();
    this.position = position;
  }

  /** A step that fails is not recorded, and the phone goes back to where it was. */
  async add(sentence: string): Promise<void> {
    const text = sentence.replace(KEYWORD, '').trim();
    const [match] = matchSteps(text);
    if (!match) throw new InputError(explainUndefined(text));
    try {
      await runStep(match.step, this.scenario, match.values, false);
      if (this.phone.device.name !== this.device)
        throw new InputError('To use another phone, start again with --device.');
    } catch (error) {
      await this.seek(this.position);
      throw error;
    }
    this.keep(`${match.step.keyword} ${text}`);
    const [failure] = this.phone.session.driver.newFailures;
    if (failure) await this.add(`the app panics with ${gherkinString(panicName(failure.exit))}`);
  }

  async undo(): Promise<void> {
    await this.seek(Math.max(0, this.position - 1));
    this.steps.length = this.position;
  }

  private keep(text: string): void {
    this.steps.length = this.position;
    this.inputs = this.phone.session.inputs;
    const together = joined(this.steps.at(-1)?.text ?? '', text);
    if (together) this.steps.pop();
    this.position = this.steps.push({ text: together ?? text, inputCount: this.inputs.length });
  }

  /** A golden that is named here for the first time is written at once: the user is looking at the screen. */
  private newScenario(): Scenario {
    const scenario = new Scenario(new Goldens({ update: 'missing' }), { device: this.device });
    scenario.title = 'An earlier step';
    return scenario;
  }
}

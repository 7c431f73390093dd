// A step is plain data, so that one definition serves cucumber, `epocuke play`, `epocuke steps`, editors and the docs.
import { InputError } from '../src/formats/input-error.js';
import type { Scenario } from '../src/testing/scenario.js';

export type Keyword = 'Given' | 'When' | 'Then';

/** A step's table, its heading row included. */
export interface Table {
  raw(): string[][];
}

export interface StepHelp {
  /** A sentence or two, in Markdown. */
  readonly summary: string;
  /** Without the keyword. A table or a doc string follows on further lines, and shows that the step needs one. */
  readonly examples: readonly string[];
  /** What a set-up step does instead under `Then`, if its sentence also reads as an assertion. */
  readonly asOutcome?: StepCode;
}

/** Takes the scenario, then one value for each parameter of the pattern, then the table or doc string. */
type StepCode = (scenario: Scenario, ...values: never[]) => void | Promise<void>;

export interface StepDefinition extends StepHelp {
  readonly keyword: Keyword;
  /** A Cucumber Expression. It may use the `PARAMETER_TYPES`. */
  readonly pattern: string;
  readonly code: StepCode;
}

export interface StepGroup {
  readonly title: string;
  readonly steps: readonly StepDefinition[];
}

export const PARAMETER_TYPES = [
  // Unlike {string}, this has no escapes, so a folder may end in a backslash.
  { name: 'phonePath', regexp: /"[^"]*"|'[^']*'/, transformer: (text: string): string => text.slice(1, -1) },
  {
    name: 'phoneTime',
    regexp: /\d*\.?\d+ (?:millisecond|second|minute|hour|day)s?/,
    transformer: (text: string): string => text,
  },
];

function stepMaker(keyword: Keyword) {
  return (pattern: string, help: StepHelp, code: StepCode): StepDefinition => ({ keyword, pattern, ...help, code });
}

export const given = stepMaker('Given');
export const when = stepMaker('When');
/** Not named `then`, because a module that exports that name is taken for a promise. */
export const check = stepMaker('Then');

export function stepGroup(title: string, steps: readonly StepDefinition[]): StepGroup {
  return { title, steps };
}

/** What must stand under the step. */
export function argumentOf({ examples }: StepDefinition): 'table' | 'doc string' | undefined {
  const secondLine = examples[0].split('\n').at(1)?.trim();
  if (secondLine === undefined) return undefined;
  return secondLine.startsWith('|') ? 'table' : 'doc string';
}

export function requireArgument(step: StepDefinition, values: readonly unknown[]): void {
  const needed = argumentOf(step);
  const present = values.length === step.code.length - 1;
  if (needed && (!present || typeof values.at(-1) !== (needed === 'table' ? 'object' : 'string'))) {
    throw new InputError(`This step needs a ${needed} under it, as in:\n${formatExample(step, step.examples[0])}`);
  }
}

/** `isOutcome` says whether it stands under `Then`. */
export async function runStep(
  step: StepDefinition,
  scenario: Scenario,
  values: readonly unknown[],
  isOutcome: boolean,
): Promise<void> {
  requireArgument(step, values);
  await ((isOutcome && step.asOutcome) || step.code)(scenario, ...(values as never[]));
}

export function formatExample({ keyword }: StepDefinition, example: string): string {
  return `${keyword} ${example.replace(/\n\s*/g, '\n  ')}`;
}

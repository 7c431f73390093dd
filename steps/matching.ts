// Finding the step that a sentence means, or most nearly means, without cucumber.
import { CucumberExpression, ParameterType, ParameterTypeRegistry } from '@cucumber/cucumber-expressions';
import { distance } from 'fastest-levenshtein';
import { formatExample, PARAMETER_TYPES, type StepDefinition } from './definition.js';
import { STEPS } from './library.js';

export interface StepMatch {
  readonly step: StepDefinition;
  readonly values: readonly unknown[];
}

const STRING = /"[^"]*"|“[^”]*”/g;
/** How unlike two sentences may be, from 0 to 1, for one to be suggested for the other. */
const FURTHEST = 0.6;

const registry = new ParameterTypeRegistry();
for (const { name, regexp, transformer } of PARAMETER_TYPES) {
  registry.defineParameterType(new ParameterType(name, regexp, null, transformer, false));
}
const EXPRESSIONS = STEPS.map((step) => ({ step, expression: new CucumberExpression(step.pattern, registry) }));

/** `text` has no keyword. */
export function matchSteps(text: string): StepMatch[] {
  return EXPRESSIONS.flatMap(({ step, expression }) => {
    const values = expression.match(text)?.map((argument) => argument.getValue(null));
    return values ? [{ step, values }] : [];
  });
}

/** `patterns` may hold the project's own steps, which are suggested too. */
export function explainUndefined(text: string, patterns: readonly string[] = []): string {
  const own = patterns.filter((pattern) => !STEPS.some((step) => step.pattern === pattern));
  const candidates = [
    ...STEPS.flatMap((step) =>
      step.examples.map((example) => {
        const [sentence] = example.split('\n');
        return { sentence, suggestion: formatExample(step, withStringsOf(text, sentence)) };
      }),
    ),
    ...own.map((pattern) => ({ sentence: pattern, suggestion: pattern })),
  ];
  const [nearest] = candidates
    .map(({ sentence, suggestion }) => ({ suggestion, unlikeness: unlikeness(shapeOf(text), shapeOf(sentence)) }))
    .sort((a, b) => a.unlikeness - b.unlikeness);
  const hint = nearest.unlikeness <= FURTHEST ? ` Did you mean:\n  ${nearest.suggestion}\n` : ' ';
  return `There is no such step.${hint}\`npx epocuke steps\` lists them all.`;
}

function shapeOf(sentence: string): string {
  return sentence
    .replace(STRING, '""')
    .replace(/\{string\}/g, '""')
    .replace(/\d+|\{(?:int|float)\}/g, '0')
    .toLowerCase();
}

/** Letters catch slips of the finger; words catch the same idea in another order. */
function unlikeness(a: string, b: string): number {
  const [wordsOfA, wordsOfB] = [a, b].map((sentence) => new Set(sentence.split(/[\s:]+/)));
  const shared = [...wordsOfA].filter((word) => wordsOfB.has(word)).length;
  const byWords = 1 - (2 * shared) / (wordsOfA.size + wordsOfB.size);
  return (distance(a, b) / Math.max(a.length, b.length) + byWords) / 2;
}

function withStringsOf(text: string, sentence: string): string {
  const strings = (text.match(STRING) ?? []).map((string) => `"${string.slice(1, -1)}"`);
  return sentence.replace(STRING, (example) => strings.shift() ?? example);
}

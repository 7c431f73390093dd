// The step library written out: for a terminal, for docs/steps.md, and for editors.
import { indented } from '../src/formats/wording.js';
import { formatExample, PARAMETER_TYPES, type StepDefinition, type StepGroup } from './definition.js';
import { STEP_GROUPS, STEPS } from './library.js';

const INTRODUCTION = `# Steps

<!-- Generated from steps/ by \`npm run docs\`. -->

\`npx epocuke steps [word]\` prints the same list. [Writing features](features.md) has the rules that all steps share:
paths, waiting and failures. Any step may follow any keyword, and singular and plural both work.`;

function examplesOf(step: StepDefinition): string {
  return step.examples.map((example) => formatExample(step, example)).join('\n');
}

/** The groups, with only the steps that mention every one of the words. */
export function stepsMentioning(words: readonly string[]): StepGroup[] {
  const mentions = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word.toLowerCase()));
  return STEP_GROUPS.map(({ title, steps }) => ({
    title,
    steps: steps.filter((step) => mentions([title, step.pattern, step.summary, ...step.examples].join('\n'))),
  })).filter((group) => group.steps.length > 0);
}

export function plainReference(groups: readonly StepGroup[]): string {
  const entry = (step: StepDefinition): string => `${indented(examplesOf(step))}\n${indented(`# ${step.summary}`, 6)}`;
  return groups.map(({ title, steps }) => [title, ...steps.map(entry)].join('\n\n')).join('\n\n');
}

export function markdownReference(): string {
  const entry = (step: StepDefinition): string => `${step.summary}\n\n\`\`\`gherkin\n${examplesOf(step)}\n\`\`\``;
  const sections = STEP_GROUPS.flatMap(({ title, steps }) => [`## ${title}`, ...steps.map(entry)]);
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n`;
}

/** Editors find steps by parsing source for `Given(...)` calls, which our definitions are not. */
export function editorGlue(): string {
  const lines = [
    '// For step completion in editors. Never run.',
    ...PARAMETER_TYPES.map(({ name, regexp }) => `defineParameterType({ name: '${name}', regexp: ${regexp} });`),
    ...STEPS.map(({ keyword, pattern, summary }) => `// ${summary}\n${keyword}(${JSON.stringify(pattern)}, () => {});`),
  ];
  return `${lines.join('\n\n')}\n`;
}

import { expect, it } from 'vitest';
import { argumentOf } from './definition.js';
import { STEPS } from './library.js';
import { explainUndefined, matchSteps } from './matching.js';

const examples = STEPS.flatMap((step) => step.examples.map((example) => [example.split('\n')[0], step]));

it.each(examples)('matches the example `%s` to its own step alone, which takes all of its values', (sentence, step) => {
  const matches = matchSteps(sentence);
  expect(matches.map((match) => match.step)).toEqual([step]);
  expect(step.code.length).toBe(1 + matches[0].values.length + (argumentOf(step) ? 1 : 0));
});

it('takes a phone path that ends in a backslash', () => {
  expect(matchSteps('the folder "C:\\cont\\" exists')[0].values).toEqual(['C:\\cont\\']);
});

it.each([
  ['I pres "Up"', 'When I press "Up"'],
  ['I should see "Saved"', 'Then I see "Saved"'],
  ['I see “Saved”', 'Then I see "Saved"'],
  ['I choose "Exit" from menu', 'When I choose "Exit" from the menu'],
  ['I log in as "ada"', 'I log in as {string} again'],
])('suggests a step for `%s`', (text, suggestion) => {
  expect(explainUndefined(text, ['I log in as {string} again'])).toContain(`Did you mean:\n  ${suggestion}\n`);
});

it('suggests nothing for a sentence that is like no step', () => {
  expect(explainUndefined('quantum marmalade wobbles')).not.toContain('Did you mean');
});

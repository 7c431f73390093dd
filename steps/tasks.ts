// Steps for several apps at once, for turning the phone, and for random input.
import { walkAtRandom } from '../src/testing/random-walk.js';
import { checkForeground } from '../src/testing/widget-checks.js';
import { check, stepGroup, when } from './definition.js';

const ORIENTATIONS = ['landscape', 'portrait'] as const;

export const taskSteps = stepGroup('Switching, turning and exploring', [
  when(
    'I switch to {string}',
    {
      summary: 'Brings an open app to the front. Steps about "the app" then mean this one.',
      examples: ['I switch to "Phonebook"'],
    },
    ({ phone }, name: string) => phone.apps.switchTo(name),
  ),
  when(
    'I send the app to the background',
    { summary: 'It keeps running, behind all else.', examples: ['I send the app to the background'] },
    ({ phone }) => phone.apps.sendToBackground(),
  ),
  check(
    '{string} is in the foreground',
    { summary: 'The app with this caption is in front of all others.', examples: ['"Phonebook" is in the foreground'] },
    ({ phone }, caption: string) => checkForeground(phone, caption, true),
  ),
  check(
    '{string} is in the background',
    { summary: 'It is open, but not in front.', examples: ['"Phonebook" is in the background'] },
    ({ phone }, caption: string) => checkForeground(phone, caption, false),
  ),
  ...ORIENTATIONS.flatMap((orientation) => [
    when(
      `I turn the phone to ${orientation}`,
      {
        summary: 'The screen follows, unless the app in front has fixed its orientation.',
        examples: [`I turn the phone to ${orientation}`],
      },
      ({ phone }) => phone.apps.turn(orientation),
    ),
    check(
      `the screen is in ${orientation}`,
      { summary: 'Whether the phone or the app turned it.', examples: [`the screen is in ${orientation}`] },
      ({ phone }) =>
        phone.eventually((waited) =>
          phone.apps.orientation === orientation ? undefined : `The screen is in ${phone.apps.orientation} ${waited}.`,
        ),
    ),
  ]),
  when(
    'I make {int} random input(s)',
    {
      summary:
        'Presses keys, types and taps, the same on every run, and launches the app again if it exits. If it fails, prints the fewest steps found that fail in the same way.',
      examples: ['I make 500 random inputs'],
    },
    ({ phone }, count: number) => walkAtRandom(phone, count),
  ),
  when(
    'I make {int} random input(s) with seed {int}',
    { summary: 'Another such walk. The first has seed 1.', examples: ['I make 500 random inputs with seed 7'] },
    ({ phone }, count: number, seed: number) => walkAtRandom(phone, count, seed),
  ),
]);

// Steps about what the phone does off its screen.
import type { Phone } from '../src/phone/phone.js';
import type { Signal } from '../src/services/signals.js';
import { check, stepGroup } from './definition.js';

const NAMES_SHOWN = 10;

const folded = (name: string): string => name.replaceAll('/', '\\').toLowerCase();

/** Waits until some signal of this kind has the name, or has a path that ends in it; or checks that none has. */
function checkSignal(phone: Phone, kind: Signal['kind'], name: string | undefined, isExpected: boolean): Promise<void> {
  const matches = (each: string): boolean => name === undefined || `\\${folded(each)}`.endsWith(`\\${folded(name)}`);
  return phone.eventually((waited) => {
    const names = phone.signals.filter((signal) => signal.kind === kind).map((signal) => signal.name);
    if (names.some(matches) === isExpected) return undefined;
    if (names.length === 0) return `There has been no ${kind} ${waited}.`;
    const seen = [...new Set(names)].slice(-NAMES_SHOWN).map((each) => `"${each}"`);
    return `${isExpected ? `No ${kind} "${name}" ${waited}. There was` : `There was ${kind}:`} ${seen.join(', ')}.`;
  });
}

export const signalSteps = stepGroup('Sound, vibration and lights', [
  check(
    'the phone has played {string}',
    {
      summary:
        'Waits for a sound to have started: a file by its name or path, `tone 440 Hz`, `DTMF 123`, `clip` or `stream`.',
      examples: ['the phone has played "GameOver.wav"'],
    },
    ({ phone }, name: string) => checkSignal(phone, 'sound', name, true),
  ),
  check(
    'the phone has played no sound',
    { summary: 'Since the scenario began.', examples: ['the phone has played no sound'] },
    ({ phone }) => checkSignal(phone, 'sound', undefined, false),
  ),
  check(
    'the phone has vibrated',
    { summary: 'Waits for vibration to have started.', examples: ['the phone has vibrated'] },
    ({ phone }) => checkSignal(phone, 'vibration', undefined, true),
  ),
  check(
    'the phone has not vibrated',
    { summary: 'Since the scenario began.', examples: ['the phone has not vibrated'] },
    ({ phone }) => checkSignal(phone, 'vibration', undefined, false),
  ),
  check(
    'the lights have been set to {string}',
    {
      summary: 'Waits for a program to have asked for `on`, `off` or `blinking`.',
      examples: ['the lights have been set to "blinking"'],
    },
    ({ phone }, name: string) => checkSignal(phone, 'light', name, true),
  ),
]);

// Steps that start and end programs, and read what they print.
import {
  checkConsoleShows,
  checkCycleBudget,
  checkDebugLog,
  checkExit,
  checkNoLeaks,
  checkRunning,
} from '../src/testing/checks.js';
import { InputError } from '../src/formats/input-error.js';
import type { Phone } from '../src/phone/phone.js';
import { check, stepGroup, when } from './definition.js';

export const expectPanicStep = check(
  'the app panics with {string}',
  {
    summary: 'Expects a panic. One that no step expects fails the scenario.',
    examples: ['the app panics with "USER 11"'],
  },
  ({ phone }, panic: string) => phone.expectPanic(panic),
);

function onlyApplication({ apps: { installed } }: Phone): string {
  if (installed.length === 1) return installed[0].path;
  if (installed.length === 0) throw new InputError('No application is installed. Name any other program to launch it.');
  const captions = installed.map(({ caption }) => `"${caption}"`).join(', ');
  throw new InputError(`Several applications are installed. Launch one by its name: ${captions}.`);
}

export const appSteps = stepGroup('Apps', [
  when(
    'I launch {string}',
    {
      summary: 'Starts a program by caption, UID or file name. It becomes "the app".',
      examples: ['I launch "Phonebook"', 'I launch "0xE1000001"'],
    },
    ({ phone }, name: string) => phone.launch(name),
  ),
  when(
    'I launch the app',
    {
      summary: 'Starts the only application that is installed, whatever this build of it is called.',
      examples: ['I launch the app'],
    },
    ({ phone }) => phone.launch(onlyApplication(phone)),
  ),
  when(
    'I launch {string} with arguments {string}',
    { summary: 'The same, with a command line.', examples: ['I launch "tool.exe" with arguments "-v"'] },
    ({ phone }, name: string, commandLine: string) => phone.launch(name, commandLine),
  ),
  when(
    'I close the app',
    { summary: 'Asks the app to exit, as the task list does, and waits until it has.', examples: ['I close the app'] },
    ({ phone }) => phone.closeApp(),
  ),
  when(
    'I restart the phone',
    {
      summary: 'Switches it off without warning, and on again. Drives, contacts, the log and settings stay.',
      examples: ['I restart the phone'],
    },
    ({ phone }) => phone.restart(),
  ),
  when(
    '{phoneTime} pass(es)',
    {
      summary: 'Lets milliseconds, seconds, minutes, hours or days of phone time pass. Idle time costs no real time.',
      examples: ['5 seconds pass', '1 day passes'],
    },
    ({ phone }, duration: string) => phone.wait(duration),
  ),
  check(
    'the console shows {string}',
    { summary: 'Looks in all that console programs have printed.', examples: ['the console shows "Hello"'] },
    ({ phone }, text: string) => checkConsoleShows(phone, text),
  ),
  check(
    'the console shows:',
    { summary: 'The same, for several lines in a row.', examples: ['the console shows:\n"""\nHello\nWorld\n"""'] },
    ({ phone }, text: string) => checkConsoleShows(phone, text),
  ),
  check(
    'the console does not show {string}',
    { summary: 'The opposite.', examples: ['the console does not show "Error"'] },
    ({ phone }, text: string) => checkConsoleShows(phone, text, false),
  ),
  check(
    'the debug log contains {string}',
    { summary: 'Looks in the lines sent to `RDebug`.', examples: ['the debug log contains "ready"'] },
    ({ phone }, text: string) => checkDebugLog(phone, text),
  ),
  check(
    'the debug log contains:',
    {
      summary: 'The same, for several lines in a row.',
      examples: ['the debug log contains:\n"""\nopened\nready\n"""'],
    },
    ({ phone }, text: string) => checkDebugLog(phone, text),
  ),
  check(
    'the app is running',
    { summary: 'It has neither exited nor panicked.', examples: ['the app is running'] },
    ({ phone }) => checkRunning(phone),
  ),
  check(
    'the app exits with reason {int}',
    { summary: 'Waits for the app to end. A normal exit has reason 0.', examples: ['the app exits with reason 0'] },
    ({ phone }, reason: number) => checkExit(phone, reason),
  ),
  expectPanicStep,
  check(
    'the last action took fewer than {int} cycle(s)',
    {
      summary: 'A budget for the last step that acted on the phone. Idle cycles do not count.',
      examples: ['the last action took fewer than 2000000 cycles'],
    },
    ({ phone }, budget: number) => checkCycleBudget(phone, budget),
  ),
  check(
    'the app leaks no memory',
    {
      summary: 'Closes the app if it is running, and lists each heap cell and handle left, with where it was made.',
      examples: ['the app leaks no memory'],
    },
    ({ phone }) => checkNoLeaks(phone),
  ),
]);

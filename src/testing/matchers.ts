// The assertions that vitest and chai both offer, each once. `wanted` is false after `.not`.
import { Phone } from '../phone/phone.js';
import * as checks from './checks.js';
import { Goldens } from './goldens/goldens.js';
import { checkPhoneScreen, type ScreenOptions } from './goldens/screen-options.js';
import { updateModeFromEnvironment } from './goldens/update-mode.js';

export interface GoldenOptions extends ScreenOptions {
  /** In place of `snapshots`, where `epocuke test` takes a golden that no scenario uses to be obsolete. */
  readonly folder?: string;
}

/** Each waits in phone time as its step does, so each must be awaited. */
export interface PhoneAssertions {
  showText(text: string): Promise<void>;
  showOnConsole(text: string): Promise<void>;
  logDebugText(text: string): Promise<void>;
  haveFile(path: string, includedText?: string): Promise<void>;
  exitWith(reason: number): Promise<void>;
  panicWith(panic: string): Promise<void>;
  leakNothing(): Promise<void>;
  matchGolden(name: string, options?: GoldenOptions): Promise<void>;
}

export type AssertionName = keyof PhoneAssertions;

const NEGATABLE: readonly AssertionName[] = ['showText', 'showOnConsole', 'logDebugText', 'haveFile'];
export const ASSERTION_NAMES: readonly AssertionName[] = [
  ...NEGATABLE,
  'exitWith',
  'panicWith',
  'leakNothing',
  'matchGolden',
];

const goldensByFolder = new Map<string | undefined, Goldens>();

function assertionsOn(phone: Phone, wanted: boolean, owner: string): PhoneAssertions {
  return {
    showText: (text) => checks.checkScreenShows(phone, text, wanted),
    showOnConsole: (text) => checks.checkConsoleShows(phone, text, wanted),
    logDebugText: (text) => checks.checkDebugLog(phone, text, wanted),
    haveFile: (path, text) =>
      text === undefined
        ? checks.checkFileExists(phone, path, wanted)
        : checks.checkFileIncludes(phone, path, text, wanted),
    exitWith: (reason) => checks.checkExit(phone, reason),
    panicWith: (panic) => phone.expectPanic(panic),
    leakNothing: () => checks.checkNoLeaks(phone),
    async matchGolden(name, { folder, ...options } = {}) {
      const goldens =
        goldensByFolder.get(folder) ?? new Goldens({ snapshots: folder, update: updateModeFromEnvironment() });
      goldensByFolder.set(folder, goldens);
      const { failure } = checkPhoneScreen(goldens, phone, name, owner, options);
      if (failure) throw failure;
    },
  };
}

export async function runAssertion(
  name: AssertionName,
  subject: unknown,
  values: readonly unknown[],
  { negated, owner = 'Another test' }: { negated: boolean; owner?: string },
): Promise<void> {
  if (!(subject instanceof Phone)) throw new TypeError(`${name} is an assertion about a Phone.`);
  if (negated && !NEGATABLE.includes(name)) throw new TypeError(`${name} cannot be used with "not".`);
  await (assertionsOn(subject, !negated, owner)[name] as (...values: unknown[]) => Promise<void>)(...values);
}

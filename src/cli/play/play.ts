// `epocuke play`: a phone in the browser, whose use is recorded as Gherkin.
import { lstatSync } from 'node:fs';
import { basename, relative } from 'node:path';
import { argumentOf } from '../../../steps/definition.js';
import { STEPS } from '../../../steps/library.js';
import { InputError } from '../../formats/input-error.js';
import { printable } from '../../formats/wording.js';
import { CheckFailure } from '../../phone/check-failure.js';
import { writeHostFile } from '../../formats/host-files.js';
import { keyNamed, softkeysByName } from '../../phone/keys.js';
import { Phone } from '../../phone/phone.js';
import { squeezed } from '../../phone/screen.js';
import { gherkinString } from '../../testing/gherkin-text.js';
import type { LocalSite } from '../../testing/pages/local-server.js';
import { slug, withForwardSlashes } from '../../testing/project.js';
import { isTraceFile, readTrace } from '../../testing/trace.js';
import { FAILURE, SUCCESS, type ExitStatus } from '../exit-status.js';
import { mainProgram, suitableDevice, type ProgramChoice } from '../package-facts.js';
import { serveUntilInterrupted, type ServeOptions } from '../serve.js';
import { playState, type PlayState } from './play-state.js';
import { Recording, waitSentence } from './recording.js';

export type PlayCalls = {
  state(): PlayState;
  examples(): string[];
  step(sentence: string): Promise<PlayState>;
  press(key: string): Promise<PlayState>;
  type(text: string): Promise<PlayState>;
  wait(milliseconds: number): Promise<PlayState>;
  seek(position: number): Promise<PlayState>;
  undo(): Promise<PlayState>;
  feature(scenarioName: string): string;
  /** Returns the path. */
  save(scenarioName: string): string;
};

const UNNAMED = 'Recorded scenario';

export async function play(
  file: string,
  options: ProgramChoice & ServeOptions & { step?: number },
): Promise<ExitStatus> {
  let recording: Recording;
  try {
    recording = isTraceFile(file) ? await openTrace(file, options.step) : await openPackage(file, options);
  } catch (error) {
    if (!(error instanceof CheckFailure)) throw error;
    console.error(printable(error.message));
    return FAILURE;
  }
  await serveUntilInterrupted(playSite(recording, basename(file)), options);
  console.log(printable(`\n${recording.feature(UNNAMED, UNNAMED)}`));
  return SUCCESS;
}

async function openTrace(file: string, step?: number): Promise<Recording> {
  const trace = readTrace(file);
  const recording = new Recording(trace.device, trace);
  await recording.seek(step ?? trace.steps.length);
  return recording;
}

async function openPackage(file: string, { device, launch }: ProgramChoice): Promise<Recording> {
  const trial = new Phone({ device: device ?? suitableDevice(file).name });
  const installed = await trial.install(file);
  const program = launch ?? mainProgram(trial, file, installed);
  trial.close();
  const recording = new Recording(trial.device.name);
  await recording.add(`a ${gherkinString(trial.device.name)} phone`);
  await recording.add(`I install ${gherkinString(withForwardSlashes(relative('.', file)))}`);
  await recording.add(`I launch ${gherkinString(program)}`);
  return recording;
}

/** A softkey reads better by its label, where that names it alone. */
function pressSentence({ phone }: Recording, key: string): string {
  const softkeys = Object.entries(softkeysByName(phone.session.driver.screen.softkeys))
    .filter(([name]) => name !== 'Select')
    .map(([name, text = '']) => ({ code: keyNamed(name).code, text: squeezed(text) }));
  const label = softkeys.find(({ code }) => code === keyNamed(key).code)?.text ?? '';
  const alike = softkeys.filter(({ text }) => text.toLowerCase() === label.toLowerCase());
  const isDistinct = /^[^\\]+$/.test(label) && alike.length === 1;
  const noun = phone.device.isCommunicator ? 'command button' : 'softkey';
  return isDistinct ? `I press the ${gherkinString(label)} ${noun}` : `I press ${gherkinString(key)}`;
}

function playSite(recording: Recording, title: string): LocalSite {
  const after = async (change: Promise<void>): Promise<PlayState> => {
    await change;
    return playState(recording);
  };
  const nameOf = (given: string): string => squeezed(given) || UNNAMED;
  const calls: PlayCalls = {
    state: () => playState(recording),
    examples: () => STEPS.filter((step) => !argumentOf(step)).flatMap((step) => step.examples),
    step: (sentence) => after(recording.add(sentence)),
    press: (key) => after(recording.add(pressSentence(recording, key))),
    type: (text) => after(recording.add(`I type ${gherkinString(text)}`)),
    wait: (milliseconds) => after(recording.add(waitSentence(milliseconds))),
    seek: (position) => after(recording.seek(position)),
    undo: () => after(recording.undo()),
    feature: (name) => recording.feature(nameOf(name), nameOf(name)),
    save(name) {
      const path = `features/${slug(nameOf(name))}.feature`;
      if (lstatSync(path, { throwIfNoEntry: false }))
        throw new InputError(`${path} is already there. Give the scenario another name.`);
      writeHostFile(path, calls.feature(name));
      console.log(`Saved ${path}`);
      return path;
    },
  };
  return { page: 'play', title: `${title} · epocuke play`, calls };
}

// `epocuke run`: one program, no feature file.
import type { EngineName } from '../cpu/cpu.js';
import { InputError } from '../formats/input-error.js';
import { counted, printable } from '../formats/wording.js';
import { formatDuration, millisecondsOf } from '../phone/duration.js';
import { describeFailure, GuestFailure, panicName } from '../phone/guest-failure.js';
import { readHostFile, writeHostFile } from '../formats/host-files.js';
import { keyNamed } from '../phone/keys.js';
import { Phone } from '../phone/phone.js';
import { FAILURE, SUCCESS, type ExitStatus } from './exit-status.js';
import { mainProgram, suitableDevice, type ProgramChoice } from './package-facts.js';

interface RunOptions extends ProgramChoice {
  readonly install?: readonly string[];
  readonly put?: readonly string[];
  readonly args?: string;
  readonly keys?: string;
  readonly for?: string;
  readonly allCapabilities?: boolean;
  readonly engine?: EngineName;
  readonly symbols?: readonly string[];
  readonly screenshot?: string;
  readonly cycleProfile?: string;
  readonly json?: boolean;
}

const DEFAULT_TIME_MS = 5000;
/** Short enough for a note that the last key brought up to be on screen still. */
const DEFAULT_TIME_AFTER_KEYS_MS = 1000;

export async function run(file: string, options: RunOptions): Promise<ExitStatus> {
  const keys = options.keys?.split(',') ?? [];
  keys.forEach(keyNamed);
  const limitMs = options.for === undefined ? undefined : millisecondsOf(options.for);
  const phone = new Phone({ device: options.device ?? suitableDevice(file).name, engine: options.engine });
  try {
    const program = await setUp(phone, file, options);
    await phone.session.perform('stopAfter', limitMs ?? DEFAULT_TIME_MS + keys.length * DEFAULT_TIME_AFTER_KEYS_MS);
    await phone.launch(program, options.args);
    for (const key of keys) if (!phone.appExit) await phone.press(key);
    const rest = limitMs ?? (keys.length > 0 ? DEFAULT_TIME_AFTER_KEYS_MS : DEFAULT_TIME_MS);
    await phone.waitUntil(() => phone.appExit !== undefined, rest);
  } catch (error) {
    if (!(error instanceof GuestFailure) || phone.session.kernel.failures.length === 0) throw error;
  }

  if (options.screenshot) writeHostFile(options.screenshot, phone.screenshot().toPng());
  if (options.cycleProfile) {
    const { profileCycles } = await import('../testing/cycle-profile.js');
    const { json, summary } = await profileCycles(phone, file);
    writeHostFile(options.cycleProfile, json);
    console.error(summary);
  }
  console.log(options.json ? JSON.stringify(outcomeOf(phone), undefined, 2) : describe(phone));
  const { kernel, symbols, refusals } = phone.session.driver;
  for (const failure of kernel.failures) console.error(printable(describeFailure(failure, symbols)));
  // A Java program that loops or is deadlocked has nothing on the screen to show for it.
  if (phone.device.hasJava && endingOf(phone).outcome === 'running') {
    for (const text of phone.session.driver.describeThreads()) console.error(printable(text));
  }
  for (const refusal of refusals) console.error(printable(refusal));
  return kernel.failures.length > 0 ? FAILURE : SUCCESS;
}

/** Returns the name of the program to start. */
async function setUp(phone: Phone, file: string, options: RunOptions): Promise<string> {
  if (options.allCapabilities) await phone.grantAllCapabilities();
  for (const path of options.symbols ?? []) await phone.loadSymbols(path);
  for (const path of options.install ?? []) await phone.install(path);
  const installed = await phone.install(file);
  for (const warning of installed.warnings) console.error(printable(`Warning: ${warning}`));
  for (const pair of options.put ?? []) {
    const [, hostPath, phonePath] = /^(.+)=([a-z]:[\\/].*)$/i.exec(pair) ?? [];
    if (!hostPath) throw new InputError(`--put takes HOST=PHONE, as in notes.txt=C:/data/notes.txt, not "${pair}".`);
    const name = /[\\/]$/.test(phonePath) ? hostPath.replace(/^.*[\\/]/, '') : '';
    await phone.files.write(phonePath + name, readHostFile(hostPath));
  }
  return options.launch ?? mainProgram(phone, file, installed);
}

function endingOf(phone: Phone): { outcome: string; exitReason?: number; panic?: string; unimplemented?: string } {
  const exit = phone.session.kernel.failures.at(0)?.exit;
  if (exit?.type === 'panic') return { outcome: 'panicked', panic: panicName(exit) };
  if (exit) return { outcome: 'unimplemented', unimplemented: exit.detail };
  return phone.appExit ? { outcome: 'exited', exitReason: phone.appExit.reason } : { outcome: 'running' };
}

function outcomeOf(phone: Phone): object {
  return {
    ...endingOf(phone),
    device: phone.device.name,
    cycles: phone.cycles,
    instructions: phone.instructions,
    virtualMs: phone.virtualMs,
    console: phone.consoleText,
    debug: phone.debugLog,
    screenText: phone.screenText,
    stateHash: phone.stateHash(),
  };
}

function describe(phone: Phone): string {
  const { outcome, exitReason } = endingOf(phone);
  const ending = { exited: `Exited with reason ${exitReason}`, running: 'Still running' }[outcome] ?? 'Stopped';
  const cost = `${counted(phone.session.driver.busyCycles, 'busy cycle')}, ${counted(phone.instructions, 'instruction')}`;
  const showsMore = outcome === 'running' && phone.widgets.at(0)?.kind !== 'console';
  const lines = [
    phone.consoleText.trimEnd(),
    ...phone.debugLog.map((line) => `[debug] ${line}`),
    showsMore ? phone.controlTree : '',
    `${ending} after ${formatDuration(phone.virtualMs)} on a ${phone.device.name} (${cost}).`,
  ];
  return printable(lines.filter(Boolean).join('\n'));
}

// The assertions behind steps and matchers. Each waits in phone time, and throws a CheckFailure that says what it saw.
import { closestHint, counted, grouped, indented, quoted, quotedList } from '../formats/wording.js';
import { CheckFailure } from '../phone/check-failure.js';
import { describeLeaks } from '../phone/leaks.js';
import type { Phone } from '../phone/phone.js';
import { squeezed } from '../phone/screen.js';
import { fileNameOf, folderOf } from '../services/files/paths.js';

interface Condition {
  /** Completes "Not ..." and "Still ...". */
  readonly claim: string;
  holds(): boolean;
  /** What there is instead. */
  evidence(): string;
}

const MOST_LINES = 20;
const MOST_FILE_BYTES = 600;
/** A guest writes text in whichever of these its descriptors hold. */
const FILE_ENCODINGS = ['utf8', 'utf16le', 'latin1'] as const;

async function ensure(phone: Phone, wanted: boolean, { claim, holds, evidence }: Condition): Promise<void> {
  const { driver } = phone.session;
  if (await phone.waitUntil(() => holds() === wanted)) return;
  driver.throwNewFailure();
  throw driver.failure(`${wanted ? 'Not' : 'Still'} ${claim} ${driver.waitedText(driver.waitLimitMs)}. ${evidence()}`);
}

function tail(subject: string, text: string): string {
  if (text.trim() === '') return `${subject} is empty.`;
  const lines = text.trimEnd().split('\n');
  return `${subject} ${lines.length > MOST_LINES ? 'ends' : 'holds'}:\n${indented(lines.slice(-MOST_LINES).join('\n'))}`;
}

function exitNote({ appExit }: Phone): string {
  return appExit?.reason === undefined ? '' : `\nThe app has exited with reason ${appExit.reason}.`;
}

export function checkScreenShows(phone: Phone, text: string, wanted = true): Promise<void> {
  const hint = (): string => (wanted ? closestHint(text, phone.screenText) + exitNote(phone) : '');
  return ensure(phone, wanted, {
    claim: 'on screen',
    holds: () => phone.shows(text),
    evidence: () => phone.session.driver.screen.describe() + hint(),
  });
}

export function checkConsoleShows(phone: Phone, text: string, wanted = true): Promise<void> {
  return ensure(phone, wanted, {
    claim: 'on the console',
    holds: () => squeezed(phone.consoleText).includes(squeezed(text)),
    evidence: () => tail('The console', phone.consoleText) + exitNote(phone),
  });
}

export function checkDebugLog(phone: Phone, text: string, wanted = true): Promise<void> {
  return ensure(phone, wanted, {
    claim: 'in the debug log',
    holds: () => phone.debugLog.join('\n').includes(text),
    evidence: () => tail('The log', phone.debugLog.join('\n')) + exitNote(phone),
  });
}

function describeFolderOf({ files }: Phone, path: string): string {
  const folder = folderOf(path.replaceAll('/', '\\').replace(/\\$/, ''));
  if (!files.exists(folder)) return `There is no folder ${folder}`;
  const names = files.list(folder);
  const hint = files.exists(path) ? '' : closestHint(fileNameOf(path.replaceAll('/', '\\')), names);
  return `${folder} holds: ${quotedList(names.slice(0, MOST_LINES)) || 'nothing'}${names.length > MOST_LINES ? ', and more' : ''}.${hint}`;
}

export function checkFileExists(phone: Phone, path: string, wanted = true): Promise<void> {
  return ensure(phone, wanted, {
    claim: 'there',
    holds: () => phone.files.exists(path),
    evidence: () => describeFolderOf(phone, path),
  });
}

export async function checkFileIncludes(phone: Phone, path: string, text: string, wanted = true): Promise<void> {
  await checkFileExists(phone, path);
  const spellings = FILE_ENCODINGS.flatMap((encoding) =>
    [text, text.replaceAll('\n', '\r\n')]
      .map((variant) => Buffer.from(variant, encoding))
      .filter((bytes) => bytes.toString(encoding).replaceAll('\r\n', '\n') === text.replaceAll('\r\n', '\n')),
  );
  const content = (): Buffer => (phone.files.exists(path) ? phone.files.read(path) : Buffer.alloc(0));
  const preview = (): string => quoted(content().toString('utf8', 0, MOST_FILE_BYTES).replaceAll('\0', ''));
  await ensure(phone, wanted, {
    claim: 'in the file',
    holds: () => spellings.some((spelling) => content().includes(spelling)),
    evidence: () => `It has ${counted(content().length, 'byte')}, which start:\n  ${preview()}`,
  });
}

function requireApp(phone: Phone): void {
  if (!phone.session.driver.app) throw new CheckFailure('No app has been launched.');
}

export async function checkExit(phone: Phone, reason: number): Promise<void> {
  requireApp(phone);
  await phone.eventually((waited) =>
    phone.appExit ? undefined : `The app is still running ${waited}. ${phone.session.driver.screen.describe()}`,
  );
  if (phone.appExit?.reason === reason) return;
  phone.session.driver.throwNewFailure();
  const { panic, reason: actual } = phone.appExit!;
  throw phone.session.driver.failure(
    panic ? `The app panicked with ${panic}.` : `The app exited with reason ${actual}.`,
  );
}

export function checkRunning(phone: Phone): void {
  requireApp(phone);
  phone.session.driver.throwNewFailure();
  if (phone.appExit)
    throw new CheckFailure(`The app has ended, with ${phone.appExit.panic ?? `reason ${phone.appExit.reason}`}.`);
}

export function checkCycleBudget(phone: Phone, budget: number): void {
  const { lastActionCycles: cycles, device } = phone;
  if (cycles < budget) return;
  const time = `${((cycles * 1000) / device.clockHz).toFixed(1)} ms on a ${device.name}`;
  throw new CheckFailure(
    `It took ${counted(cycles, 'cycle')} (${time}), and the budget is under ${grouped(budget)}.\n` +
      'Tag the scenario @profile to see where they go.',
  );
}

export async function checkNoLeaks(phone: Phone): Promise<void> {
  requireApp(phone);
  const leaks = await phone.findLeaks();
  if (leaks.length > 0) throw new CheckFailure(`The app ended without freeing:\n${indented(describeLeaks(leaks))}`);
}

// Runs the automatic tests of the programs in uifw-tests, and reads the log that each writes.
import type { Phone } from 'epocuke';
import { type Finding, menuItems, obstacleTo, programsAmong, withPhone } from './survey.js';

const LOGS = 'C:/BCTestLog';
const LONGEST_MINUTES = 10;
/** It only starts the others. */
const LAUNCHER = /launcher/i;
const SUMMARY = /Total (\d+) asserted tests and (\d+) failed/;
const POLLING_SECONDS = 10;

function logOf({ files }: Phone): string {
  const names = files.exists(LOGS) ? files.list(LOGS) : [];
  return names.map((name) => files.read(`${LOGS}/${name}`).toString('latin1').replaceAll('\0', '')).join('');
}

export function suitePrograms(sis: string): Promise<string[]> {
  return withPhone(sis, async (phone) => {
    const programs = programsAmong((await phone.install(sis)).files).map((name) => name.toLowerCase());
    return programs.filter((name) => !LAUNCHER.test(name)).sort();
  });
}

/** Returns why there is no summary, if there is none. */
async function runAutomaticTests(phone: Phone): Promise<string | undefined> {
  await phone.press('LeftSoftkey');
  const automatic = menuItems(phone.widgets).find(({ text }) => /^auto/i.test(text));
  if (!automatic) return 'Its menu has no automatic test';
  await phone.select(automatic.text);
  if (automatic.hasSubmenu) await phone.press('Select');
  for (let seconds = 0; seconds < LONGEST_MINUTES * 60; seconds += POLLING_SECONDS) {
    await phone.wait(`${POLLING_SECONDS}s`);
    if (SUMMARY.test(logOf(phone))) return undefined;
    if (phone.appExit) return `It exits with reason ${phone.appExit.reason}`;
  }
  return `No summary in ${LONGEST_MINUTES} minutes`;
}

export function runSuite(sis: string, program: string): Promise<Finding> {
  return withPhone(sis, async (phone) => {
    await phone.install(sis);
    const atLaunch = await obstacleTo(phone, () => phone.launch(program));
    if (atLaunch) return { reached: 'Installs', obstacles: [atLaunch] };

    let unfinished: string | undefined;
    const obstacle = (await obstacleTo(phone, async () => (unfinished = await runAutomaticTests(phone)))) ?? unfinished;
    const [, total, failed] = SUMMARY.exec(logOf(phone)) ?? [];
    const reached = total === undefined ? 'Starts' : `Finishes: ${total} checks, ${failed} failed`;
    return { reached, obstacles: obstacle ? [obstacle] : [] };
  });
}

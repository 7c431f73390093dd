// Finds how far a package gets: it is installed, its programs are launched, and each command of their menus is chosen.
import { readFileSync } from 'node:fs';
import { CheckFailure, InputError, Phone, type WidgetDescription, type WidgetItem } from 'epocuke';
import { cachedPackage } from '../../src/services/installer/package-cache.js';

/** Each runs the packages of every edition of its generation. */
export const DEVICES = { eka1: 'Nokia 6600', eka2: 'Nokia 5800' };
export const SETTLING_SECONDS = 2;
const DEEPEST_MENU = 2;

export interface Finding {
  readonly reached: string;
  /** Each different thing that stopped it. */
  readonly obstacles: readonly string[];
}

/** Undefined if nothing went wrong. A fault of the host is thrown on, as it is a bug to fix and not a finding. */
export async function obstacleTo(phone: Phone, action: () => Promise<unknown>): Promise<string | undefined> {
  try {
    await action();
    // A panic is held back until the next action, in case a test expects it.
    phone.session.driver.throwNewFailure();
    return undefined;
  } catch (error) {
    if (!(error instanceof CheckFailure || error instanceof InputError)) throw error;
    return briefly(error.message);
  }
}

/** Without the host's paths, and without addresses, which any change to epocuke may move. */
function briefly(message: string): string {
  const [line] = message.split('\n');
  const missing = /does not implement: (.*)/.exec(line)?.[1];
  if (missing) return `Missing: \`${missing}\``;
  const panic = /panicked with ([^:]*)/.exec(line)?.[1];
  return panic ? `Panic: \`${panic}\`` : line.replace(/^.*?\.sis: /, '').replaceAll('\\', '\\\\');
}

export async function withPhone<Result>(sis: string, use: (phone: Phone) => Promise<Result>): Promise<Result> {
  const phone = new Phone({ device: DEVICES[cachedPackage(readFileSync(sis)).generation] });
  try {
    return await use(phone);
  } finally {
    phone.session.close();
  }
}

/** The items of the innermost open menu. */
export function menuItems(widgets: readonly WidgetDescription[]): readonly WidgetItem[] {
  for (const { kind, items = [], children = [] } of widgets) {
    const inner = menuItems(children);
    if (inner.length > 0) return inner;
    if (kind === 'menu') return items;
  }
  return [];
}

async function start(phone: Phone, program: string): Promise<void> {
  await phone.launch(program);
  await phone.wait(`${SETTLING_SECONDS}s`);
}

/** Follows a path of menu positions from a fresh start, and returns how many items it leads to. */
async function follow(phone: Phone, program: string, path: readonly number[]): Promise<number> {
  await start(phone, program);
  await phone.press('LeftSoftkey');
  for (const position of path) {
    await phone.press('Down', position);
    await phone.press('Select');
  }
  if (!phone.appExit) await phone.wait(`${SETTLING_SECONDS}s`);
  return menuItems(phone.widgets).length;
}

/** What became of each command under a path. */
async function tourMenu(sis: string, program: string, path: readonly number[]): Promise<(string | undefined)[]> {
  let count = 0;
  const obstacle = await withPhone(sis, async (phone) => {
    await phone.install(sis);
    return obstacleTo(phone, async () => (count = await follow(phone, program, path)));
  });
  if (count === 0 || path.length === DEEPEST_MENU) return path.length > 0 || obstacle ? [obstacle] : [];
  const outcomes = [];
  for (let position = 0; position < count; position++) outcomes.push(await tourMenu(sis, program, [...path, position]));
  return outcomes.flat();
}

export function programsAmong(files: readonly string[]): string[] {
  return files.filter((path) => /\.(exe|app)$/i.test(path)).map((path) => path.slice(path.lastIndexOf('\\') + 1));
}

/** Its application, or else its first program. */
function mainProgram(files: readonly string[]): string | undefined {
  const programs = programsAmong(files);
  const isRegistered = (program: string): boolean =>
    files.some((path) => path.toLowerCase().endsWith(`\\${program.toLowerCase().replace(/\.exe$/, '_reg.rsc')}`));
  return programs.find((program) => /\.app$/i.test(program) || isRegistered(program)) ?? programs[0];
}

export function survey(sis: string): Promise<Finding> {
  return withPhone(sis, async (phone) => {
    let files: readonly string[] = [];
    const refusal = await obstacleTo(phone, async () => ({ files } = await phone.install(sis)));
    if (refusal) return { reached: 'Is refused', obstacles: [refusal] };
    const program = mainProgram(files);
    if (!program) return { reached: 'Installs, and has no program to launch', obstacles: [] };

    const obstacle = await obstacleTo(phone, () => start(phone, program));
    if (obstacle) return { reached: 'Installs', obstacles: [obstacle] };
    if (phone.appExit) return { reached: `Exits with reason ${phone.appExit.reason}`, obstacles: [] };

    const outcomes = await tourMenu(sis, program, []);
    const obstacles = outcomes.filter((outcome) => outcome !== undefined);
    const commands = `, and runs ${outcomes.length - obstacles.length} of ${outcomes.length} menu commands`;
    return { reached: `Starts${outcomes.length > 0 ? commands : ''}`, obstacles: [...new Set(obstacles)] };
  });
}

// A seeded walk of random input through an app. If the app fails, the walk is shrunk and printed as Gherkin.
import { InputError } from '../formats/input-error.js';
import { SeededRandom } from '../formats/seeded-random.js';
import type { Input } from '../phone/actions/index.js';
import { CheckFailure } from '../phone/check-failure.js';
import type { Phone } from '../phone/phone.js';
import type { Session } from '../phone/session.js';
import { gherkinString } from './gherkin-text.js';
import { shrink } from './shrink.js';
import { fileSystemOf } from '../services/files/instance.js';

interface Move {
  readonly input: Input;
  /** The step that does the same, without its keyword. */
  readonly sentence: string;
}

/** A key stands in the result as many times as it should be likely. */
function weighted(weights: Readonly<Record<string, number>>): string[] {
  return Object.entries(weights).flatMap(([key, weight]) => Array.from({ length: weight }, () => key));
}

/** Those that leave a screen are rare, so that walks go deep. */
const KEYS = weighted({
  Down: 8,
  Up: 3,
  Left: 2,
  Right: 2,
  Select: 7,
  LeftSoftkey: 6,
  RightSoftkey: 2,
  Clear: 1,
  2: 1,
  5: 1,
  0: 1,
  '*': 1,
  '#': 1,
});
const COMMUNICATOR_KEYS = weighted({
  Down: 8,
  Up: 3,
  Left: 2,
  Right: 3,
  Enter: 8,
  Tab: 6,
  Space: 2,
  Menu: 4,
  Command1: 3,
  Command2: 3,
  Command3: 3,
  Command4: 1,
  Escape: 1,
  Backspace: 2,
});
const TEXTS = ['a', 'Ada', '42', '-1', 'Zoë Ω', 'a long line of text that fills any small editor'];
const MOST_REPLAYS = 200;

function nextMove({ device, session }: Phone, random: SeededRandom): Move {
  const chance = random.below(100);
  if (chance < 5) return { input: ['wait', 1000], sentence: '1 second passes' };
  if (chance < 12) {
    const text = random.pick(TEXTS);
    return { input: ['type', text], sentence: `I type ${gherkinString(text)}` };
  }
  if ((device.touch && chance < 50) || (device.isCommunicator && chance < 30)) {
    const { width, height } = session.driver.screen.display.size;
    const [x, y] = [random.below(width), random.below(height)];
    return { input: ['tap', x, y], sentence: `I tap at ${x}, ${y}` };
  }
  const key = random.pick(device.isCommunicator ? COMMUNICATOR_KEYS : KEYS);
  return { input: ['press', key, 1], sentence: `I press ${gherkinString(key)}` };
}

/** What went wrong on the way, if anything did. */
async function failureOf(session: Session, moves: readonly Move[]): Promise<Error | undefined> {
  try {
    await session.repeat(moves.map(({ input }) => input));
    session.driver.throwNewFailure();
    return undefined;
  } catch (error) {
    if (error instanceof Error) return error;
    throw error;
  }
}

/** The same fault, wherever in memory it falls. */
function causeOf(error: Error | undefined): string | undefined {
  return error?.message.split('\n', 1)[0].replace(/0x[\da-f]+|\d+(\.\d+)? m?s\b/g, '');
}

async function explain(
  session: Session,
  before: readonly Input[],
  moves: readonly Move[],
  failure: Error,
): Promise<string> {
  const failsAlike = (candidate: readonly Move[]): Promise<boolean> =>
    session.withTwin({}, async (twin) => {
      await twin.replay(before);
      twin.driver.takeNewFailures();
      return causeOf(await failureOf(twin, candidate)) === causeOf(failure);
    });
  const shortest = await shrink(moves, failsAlike, MOST_REPLAYS);
  return shortest.map(({ sentence }, index) => `  ${index === 0 ? 'When' : 'And'} ${sentence}`).join('\n');
}

/** An app that exits is launched again, which counts as an input. The walk ends if the app has deleted itself. */
export async function walkAtRandom(phone: Phone, count: number, seed: number = 1): Promise<void> {
  const { session } = phone;
  const { driver } = session;
  if (!Number.isInteger(count) || count < 1) throw new InputError(`A walk cannot have ${count} inputs.`);
  const launch = session.inputs.findLast(([action]) => action === 'launch');
  if (!launch) throw new CheckFailure('No app has been launched.');
  driver.throwNewFailure();
  const [, name, commandLine] = launch as readonly [string, string, string];
  const relaunch = {
    input: launch,
    sentence: `I launch ${gherkinString(name)}${commandLine && ` with arguments ${gherkinString(commandLine)}`}`,
  };
  const before = session.inputs.slice();
  const random = new SeededRandom(seed);
  const moves: Move[] = [];
  while (moves.length < count) {
    if (driver.app?.exit && !fileSystemOf(driver.kernel).exists(driver.app.identity.path)) return;
    const move = driver.app?.exit ? relaunch : nextMove(phone, random);
    moves.push(move);
    const failure = await failureOf(session, [move]);
    if (!failure) continue;
    const steps = await explain(session, before, moves, failure);
    const advice =
      steps === ''
        ? 'It fails with no input at all.'
        : `In place of the walk, these steps fail in the same way:\n${steps}`;
    failure.message = `Input ${moves.length} of the walk with seed ${seed} failed. ${advice}\n\n${failure.message}`;
    throw failure;
  }
}

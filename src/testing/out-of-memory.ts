// Replays a scenario once for each allocation that it makes, with that one failing, and collects what goes wrong.
import { InputError } from '../formats/input-error.js';
import { counted, indented } from '../formats/wording.js';
import type { Backtrace } from '../kernel/backtrace.js';
import type { Process } from '../kernel/process.js';
import type { Input } from '../phone/actions/index.js';
import { CheckFailure } from '../phone/check-failure.js';
import { describeFailure, GuestFailure, panicName, withFrames } from '../phone/guest-failure.js';
import { describeLeaks, leaksOfApp } from '../phone/leaks.js';
import type { Phone } from '../phone/phone.js';
import type { Session } from '../phone/session.js';

interface Rerun {
  readonly allocations: number;
  /** A panic, hang or leak, in words. */
  readonly problem?: string;
  /** Where the allocation that failed was made. */
  readonly origin: readonly string[];
}

/** Returns how many allocations were tried. Throws a CheckFailure that lists each one that the app mishandles. */
export async function sweepOutOfMemory({ session }: Phone): Promise<number> {
  if (!session.driver.app) throw new CheckFailure('The scenario launches no app, so there is no allocation to fail.');
  const baseline = await rerun(session, 0, true);
  if (baseline.problem) throw new CheckFailure(`Even when no allocation fails:\n${indented(baseline.problem)}`);

  const findings = new Map<string, { numbers: number[]; origin: readonly string[] }>();
  for (let number = 1; number <= baseline.allocations; number++) {
    if (!(await rerun(session, number, false)).problem) continue;
    const { problem = '', origin } = await rerun(session, number, true);
    if (!findings.has(problem)) findings.set(problem, { numbers: [], origin });
    findings.get(problem)!.numbers.push(number);
  }
  if (findings.size === 0) return baseline.allocations;

  const total = [...findings.values()].reduce((sum, { numbers }) => sum + numbers.length, 0);
  const sections = [...findings].map(([problem, { numbers, origin }]) => {
    const heading = `When allocation ${numbers.join(' or ')} fails:`;
    return [heading, indented(problem), indented(withFrames(`Allocation ${numbers[0]} is made`, origin))].join('\n');
  });
  const verdict = `The app mishandles the failure of ${total} of its ${counted(baseline.allocations, 'allocation')}.`;
  throw new CheckFailure([verdict, ...sections].join('\n'));
}

/** `failing` counts from 1. */
function rerun(session: Session, failing: number, tracksOrigins: boolean): Promise<Rerun> {
  let allocations = 0;
  let origin: Backtrace | undefined;
  function refusesAllocation(process: Process): boolean {
    if (++allocations !== failing) return false;
    origin = process.kernel.currentOrigin();
    return true;
  }
  const expectedPanics = session.kernel.failures.map(({ exit }) => panicName(exit));
  return session.withTwin({ refusesAllocation, tracksOrigins }, async (twin) => {
    const problem = await problemIn(twin, session.inputs, expectedPanics);
    return { allocations, problem, origin: twin.driver.symbols.format(origin) };
  });
}

async function problemIn(
  twin: Session,
  inputs: readonly Input[],
  expectedPanics: string[],
): Promise<string | undefined> {
  const { driver } = twin;
  // Once the app has shown "Memory full" or given up, the scenario's next step may make no sense. That is no fault.
  const strayed = await errorOf(twin, inputs);
  const error = strayed instanceof GuestFailure ? strayed : driver.app && (await errorOf(twin, [['closeApp']]));
  const failures = driver.kernel.failures.filter(({ exit }) => !expectedPanics.includes(panicName(exit)));
  if (failures.length > 0) return describeFailure(failures[0], driver.symbols);
  if (driver.app?.exit?.type === 'panic') return undefined;
  if (error) return error.message;
  const leaks = leaksOfApp(driver);
  return leaks.length > 0 ? `The app ended without freeing:\n${indented(describeLeaks(leaks))}` : undefined;
}

async function errorOf(twin: Session, inputs: readonly Input[]): Promise<Error | undefined> {
  try {
    await twin.repeat(inputs);
    return undefined;
  } catch (error) {
    if (error instanceof CheckFailure || error instanceof InputError) return error;
    throw error;
  }
}

// The user's project that a scenario about the tool itself works in.
import { After } from '@cucumber/cucumber';
import { UserProject } from '../../src/cli/user-project.test-support.js';

/** For steps that start a process. */
export const SLOW = { timeout: -1 };

const projects = new WeakMap<object, UserProject>();

export function projectOf(world: object): UserProject {
  if (!projects.has(world)) projects.set(world, new UserProject());
  return projects.get(world)!;
}

After(SLOW, async function () {
  await projects.get(this)?.remove();
});

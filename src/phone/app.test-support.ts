// For specs: runs host code inside a real application's scheduler, with the phone's keys and screen around it.
import { onTestFinished } from 'vitest';
import type { Guest, Task } from '../abi/index.js';
import { Phone } from './phone.js';
import { environmentsOf } from '../libs/cone/environments.js';
import { type CallExport, exportCaller } from '../libs/test-guest.js';

export interface TestApp<Result> {
  readonly phone: Phone;
  /** What the body returned, once it has. It may be waiting in a dialog until then. */
  result?: Result;
}

const HOSTS = {
  eka2: { device: undefined, sis: 'examples/faulty/faulty.sis', program: 'faulty.exe' },
  eka1: { device: 'Nokia 7650', sis: 'examples/eka1/widgets/widgets.sis', program: 'widgets.app' },
} as const;

export async function runInApp<Result>(
  body: (guest: Guest, call: CallExport) => Task<Result>,
  prepare?: (phone: Phone) => Promise<unknown>,
  abi: keyof typeof HOSTS = 'eka2',
): Promise<TestApp<Result>> {
  const { device, sis, program } = HOSTS[abi];
  const phone = new Phone({ device });
  onTestFinished(() => phone.close());
  await phone.install(sis);
  await prepare?.(phone);
  await phone.launch(program);
  const [env] = [...phone.session.kernel.processes].flatMap((process) => [...environmentsOf(process).values()]);
  const app: TestApp<Result> = { phone };
  env.state.notifications!.post(function* () {
    app.result = yield* body(env.guest, exportCaller(env.guest));
  });
  await phone.wait('1ms');
  return app;
}

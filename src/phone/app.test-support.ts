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

export async function runInApp<Result>(
  body: (guest: Guest, call: CallExport) => Task<Result>,
  prepare?: (phone: Phone) => Promise<unknown>,
): Promise<TestApp<Result>> {
  const phone = new Phone();
  onTestFinished(() => phone.close());
  await phone.install('examples/faulty/faulty.sis');
  await prepare?.(phone);
  await phone.launch('faulty.exe');
  const [env] = [...phone.session.kernel.processes].flatMap((process) => [...environmentsOf(process).values()]);
  const app: TestApp<Result> = { phone };
  env.state.notifications!.post(function* () {
    app.result = yield* body(env.guest, exportCaller(env.guest));
  });
  await phone.wait('1ms');
  return app;
}

// For specs: runs a Java program on a phone.
import { readFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { writeJar } from '../formats/java/jar.js';
import { describeFailure, GuestFailure } from '../phone/guest-failure.js';
import { Phone } from '../phone/phone.js';

export interface JavaRun {
  /** The module whose test programs to use: `core` is java/core-tests.jar. */
  readonly tests?: string;
  /** Or class files, by names such as `a/B`. */
  readonly classes?: Readonly<Record<string, Uint8Array>>;
  readonly main: string;
  readonly args?: string;
  /** For the JVM, as in `-Dname=value`. */
  readonly options?: string;
  /** Runs before the launch. */
  readonly prepare?: (phone: Phone) => unknown;
  /** How much phone time the program gets to end in. By default it runs only until all its threads wait. */
  readonly limit?: string;
}

export async function runJava({ tests, classes = {}, main, args = '', options = '', prepare, limit }: JavaRun) {
  const phone = new Phone({ device: 'Nokia 9210' });
  onTestFinished(() => phone.close());
  const files = new Map(Object.entries(classes).map(([name, bytes]) => [`${name}.class`, bytes]));
  const jar = tests ? readFileSync(`java/${tests}-tests.jar`) : writeJar(files);
  await phone.session.perform('installJar', 'test.jar', jar, Buffer.from(`-Dtest=true ${options} ${main}`), {});
  await prepare?.(phone);
  const { driver } = phone.session;
  try {
    await phone.launch('test', args);
    if (limit) await phone.waitUntil(() => phone.appExit !== undefined, limit);
  } catch (error) {
    if (!(error instanceof GuestFailure) || driver.kernel.failures.length === 0) throw error;
  }
  driver.takeNewFailures();
  const failure = driver.kernel.failures.map((each) => describeFailure(each, driver.symbols)).join('\n') || undefined;
  return { phone, output: phone.consoleText, failure };
}

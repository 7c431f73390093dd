import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { MANIFEST, writeJar } from '../formats/java/jar.js';
import { writeSis } from '../formats/sis/write.js';
import { Phone } from '../phone/phone.js';
import { deviceFor } from '../phone/suitable-device.js';
import { makeAppStub } from '../toolchain/application-files.js';
import { assembleClass } from './assembler.test-support.js';
import { parseCommand, splitWords } from './command-line.js';
import { packageOfJar } from './jar-package.js';
import { runJava } from './run.test-support.js';

const TEST_JAR = readFileSync('java/core-tests.jar');

const runCase = (args, rest = {}) => runJava({ tests: 'core', main: 'phone.Cases', args, ...rest });
const program = (name, code, rest) =>
  assembleClass(name, { 'static main([Ljava/lang/String;)V': `${code} , return` }, rest);
const jarOf = (files) => writeJar(new Map(Object.entries(files).map(([name, data]) => [name, Buffer.from(data)])));

/** A phone whose host folder has these files. */
function phoneWith(files, device = 'Nokia 9210') {
  const root = mkdtempSync(join(tmpdir(), 'epocuke-java-'));
  for (const [name, data] of Object.entries(files)) writeFileSync(join(root, name), data);
  const phone = new Phone({ device, root });
  onTestFinished(() => {
    phone.close();
    rmSync(root, { recursive: true });
  });
  return phone;
}

async function outputOf(files, args) {
  const phone = phoneWith(files);
  for (const name of Object.keys(files)) if (name.endsWith('.jar')) await phone.install(name);
  await phone.launch('app', args);
  return phone.consoleText;
}

describe('a bare JAR', () => {
  const two = { 'One.class': program('One', 'iconst_1 , print'), 'a/Two.class': program('a/Two', 'iconst_2 , print') };

  test('starts the class that its manifest names, else the one that has its name, else its only program', async () => {
    expect(await outputOf({ 'app.jar': jarOf({ ...two, [MANIFEST]: 'Main-Class: a.Two\n' }) })).toBe('2\n');
    expect(await outputOf({ 'app.jar': jarOf({ ...two, 'b/App.class': program('b/App', 'iconst_3 , print') }) })).toBe(
      '3\n',
    );
    expect(await outputOf({ 'app.jar': jarOf({ 'One.class': two['One.class'] }) })).toBe('1\n');
  });

  test('with several programs needs to be told which', async () => {
    const files = { 'app.jar': jarOf(two) };
    await expect(outputOf(files)).rejects.toThrow('it names no main class. Give one as the first argument: One, a.Two');
    expect(await outputOf(files, 'a.Two')).toBe('2\n');
  });

  test('takes the command line beside it, but not a read-me', async () => {
    expect(await outputOf({ 'app.jar': jarOf(two), 'app.txt': '-cp app.jar a.Two\r\n' })).toBe('2\n');
    expect(await outputOf({ 'app.jar': jarOf(two), 'app.txt': 'About this app' }, 'One')).toBe('1\n');
  });

  test('with no program is a library for all', async () => {
    const library = jarOf({ 'Library.class': assembleClass('Library', { 'static f()I': 'iconst_5 , ireturn' }) });
    const app = jarOf({ 'Main.class': program('Main', 'invokestatic Library.f:()I , print') });
    expect(await outputOf({ 'library.jar': library, 'app.jar': app })).toBe('5\n');
  });

  test('with a page for its applet starts from that', () => {
    const { items } = packageOfJar('app.jar', jarOf({ ...two, 'a page.html': '<APPLET code=One>' }));
    expect(String(items[1].data)).toBe('-cp "app.jar" sun.applet.AppletViewer "a page.html"');
  });

  test('is uninstalled by its name', async () => {
    const phone = phoneWith({ 'app.jar': jarOf(two) });
    const { files } = await phone.install('app.jar', { drive: 'E' });
    expect(files).toContain('E:\\system\\apps\\app\\app.jar');
    await phone.uninstall('app');
    await expect(phone.launch('app')).rejects.toThrow('There is no program "app"');
  });

  test.each([
    ['app.jar: the JAR is damaged or cut short', jarOf(two).slice(0, 200)],
    ['app.jar: the JAR is damaged or cut short', Buffer.from('no archive at all')],
    ['app.jar: this is a zip archive with no Java classes', jarOf({ 'app.sis': 'x' })],
    ['app.jar: this is a MIDlet', jarOf({ ...two, [MANIFEST]: 'MIDlet-1: One,,One\n' })],
    ['app.jar: One.class: this is not a class file', jarOf({ 'One.class': 'text' })],
    ['Compile it with javac --release 7', jarOf({ 'One.class': program('One', 'nop', { version: 55 }) })],
    [
      'One: it was compiled for Java 11',
      jarOf({ 'One.class': program('One', 'nop', { version: 55 }), [MANIFEST]: 'Main-Class: One' }),
    ],
    ['there is no class Three in C:\\System\\Apps\\app\\app.jar', jarOf({ ...two, [MANIFEST]: 'Main-Class: Three' })],
    [
      'Bare is not an applet, and has no static main',
      jarOf({ 'Bare.class': assembleClass('Bare', {}), [MANIFEST]: 'Main-Class: Bare' }),
    ],
  ])('is refused: %s', async (message, jar) => {
    await expect(outputOf({ 'app.jar': jar })).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining(message),
    });
  });

  test('needs a phone that has Java', async () => {
    const installing = phoneWith({ 'app.jar': jarOf(two) }, 'N73').install('app.jar');
    await expect(installing).rejects.toThrow(
      'the Nokia N73 cannot run PersonalJava. Use a phone that can, such as the Nokia 9210',
    );
  });
});

test('a package starts from its command-line file', async () => {
  const command = '-cd ?:\\data -cp \\System\\Apps\\Echo\\lib.jar "-Dgreeting=a=b c" -mx4m phone.Cases echo';
  const files = {
    'lib.jar': TEST_JAR,
    'Echo.app': makeAppStub(0x0101_0101),
    'Echo.txt': Buffer.from(`\ufeff${command}\r\n`, 'utf16le'),
  };
  const template = packageOfJar('Echo.jar', TEST_JAR);
  const items = Object.entries(files).map(([name, data]) => ({
    ...template.items[0],
    target: `!:\\System\\Apps\\Echo\\${name}`,
    data,
  }));
  const sis = writeSis({ ...template, items });
  expect(deviceFor(sis).name).toBe('Nokia 9210');
  const phone = phoneWith({ 'echo.sis': sis });
  await phone.install('echo.sis');
  await phone.launch('0x01010101', '"two words"');
  expect(phone.consoleText).toBe('[echo, two words] a=b c C:\\data\\x\n');
  expect(phone.appExit).toEqual({ reason: 0 });
});

test('command lines', () => {
  const parse = (text) => parseCommand(splitWords(text), 'E:\\apps\\x\\');
  expect(parse('-classpath a.jar;../b;c:/z.zip Main -v').classPath).toEqual([
    'E:\\apps\\x\\a.jar',
    'E:\\apps\\b',
    'C:\\z.zip',
    'E:\\apps\\x',
  ]);
  expect(parse('-jar a.jar -cp')).toMatchObject({ jar: 'E:\\apps\\x\\a.jar', words: ['-cp'] });
  expect(() => parse('-cp')).toThrow('-cp needs a path after it');
  expect(() => parse('-debug Main')).toThrow('the JVM has no option -debug');
});

describe('on the phone', () => {
  test('System.exit ends every thread, with its status', async () => {
    const { phone } = await runCase('exit');
    expect(phone.appExit).toEqual({ reason: 3 });
    expect(phone.session.kernel.threads).toEqual([]);
  });

  test('an uncaught exception is a failure, with its cause and its stack', async () => {
    const { phone, failure } = await runCase('failInThread');
    expect(failure).toMatch(
      /did not catch java.lang.IllegalStateException: outer\nCaused by: java.io.IOException: inner\n {2}at test.jar phone.Cases\$\d.run\(Cases.java:\d+\)$/,
    );
    expect(phone.appExit).toEqual({ panic: 'java.lang.IllegalStateException' });
  });

  test('a loop without end is stopped by the cycle budget', async () => {
    const running = runCase('spin', { prepare: (phone) => phone.setLimits({ busy: '200ms' }) });
    await expect(running).rejects.toThrow(/seems to loop for ever[^]*phone.Cases.spin\(Cases.java/);
  });

  test('a deadlock says who waits for what', async () => {
    const { phone } = await runCase('deadlock');
    await expect(phone.eventually(() => 'Stuck')).rejects.toThrow(
      /"other".* waits for the lock of a .*String;, which "main" holds/,
    );
  });

  test('the stack overflows at a fixed depth, and huge objects are refused', async () => {
    expect((await runCase('overflow')).output).toBe('16378\n');
    expect((await runCase('allocate', { limit: '20s' })).output).toBe('0\n1\n2\n');
  });

  test('the heap is limited by what can be reached, and not by what has been allocated', async () => {
    expect((await runCase('leak', { limit: '20s' })).output).toBe('0\n1\n2\n3\n4\n');
    expect((await runCase('litter', { limit: '20s' })).output).toBe('done\n');
  });

  test('a program that ignores a full heap is ended', async () => {
    const { phone, failure } = await runCase('hoard', { limit: '20s' });
    expect(failure).toMatch(/OutOfMemoryError, which is final[^]*phone.Cases.hoard/);
    expect(phone.appExit).toEqual({ panic: 'java.lang.OutOfMemoryError' });
  });

  test("time, place and language are the phone's", async () => {
    const prepare = async (phone) => {
      await phone.setTimeZone('Europe/Helsinki');
      await phone.setClock('2002-07-01 09:30');
      await phone.setLanguage('Finnish');
    };
    const { output } = await runCase('clock', { prepare, limit: '2 hours' });
    expect(output).toBe('Mon Jul 01 10:30:00 EEST 2002 fi_FI java.lang.Object@61c88647\n');
  });

  test("PersonalJava's timers go off until they are taken away", async () => {
    const { output, phone } = await runCase('timers', { limit: '6s' });
    expect(output).toBe('10\n15\n20\n');
    expect(phone.appExit).toEqual({ reason: 0 });
  });

  test('files are on its drives, and are closed when the program ends', async () => {
    const { phone } = await runCase('write ../../../out.bin');
    expect(phone.files.read('C:/out.bin')).toHaveLength(5000);
    await phone.files.delete('C:/out.bin');
    expect((await runCase('write Z:/rom.bin')).output).toMatch(
      /^java.io.FileNotFoundException: Z:\\rom.bin \(it is read-only/,
    );
  });

  test('threads take the same turns in every run, however often the phone is stopped to be looked at', async () => {
    const { phone } = await runJava({ tests: 'core', main: 'desktop.Threads', limit: '5s' });
    const sampler = { interval: 1009, sample: () => undefined };
    const again = await phone.session.withTwin({ sampler }, async (twin) => {
      await twin.replay(phone.session.inputs);
      return twin.kernel.clock.cycles;
    });
    expect(again).toBe(phone.cycles);
  });
});

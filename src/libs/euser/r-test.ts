// RTest, the console test harness. A failed check panics, which fails the scenario with its line.
import {
  bool32,
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  GuestObject,
  type Handle,
  HostState,
  int32,
  pointerTo,
  readZeroTerminated,
  type Task,
  type VarArgs,
} from '../../abi/index.js';
import { KErrNone } from '../../kernel/errors.js';
import { Panic } from '../../kernel/failures.js';
import { ConsoleBase, newConsoleL } from './console.js';
import { formatText } from './text/format-directives.js';
import { kernelVersion, versionName } from './version.js';

const ERTestFailed = 84;
const KMaxTitle = 0x40;

/** The number of the current test at each level of `Start`, outermost first. */
const numbering = new HostState<number[]>('RTest');

class Test extends GuestObject.extend('RTest', {
  checks: ['iCheck', int32],
  isLogged: ['iLogging', bool32],
  console: ['iConsole', pointerTo(() => ConsoleBase)],
  title: ['iTitle', Des16],
}) {
  construct(title: string): void {
    Object.assign(this, { checks: 0, isLogged: true, console: null });
    this.title.constructBuffer(KMaxTitle);
    this.title.setText(title);
    numbering.set(this, []);
  }

  get level(): string {
    const numbers = numbering.of(this).map((number, depth) => String(number).padStart(depth === 0 ? 3 : 2, '0'));
    return `RTEST: Level  ${numbers.join('.')} `;
  }

  *open(): Task<ConsoleBase> {
    return (this.console ??= yield* newConsoleL(this.guest, this.title.text));
  }

  *print(text: string): Task {
    yield* (yield* this.open()).write(text);
    if (this.isLogged) this.guest.kernel.debugLog.push(text.replace(/[\r\n]+$/, ''));
  }

  *next(heading: string): Task {
    const numbers = numbering.of(this);
    numbers.push((numbers.pop() ?? 0) + 1);
    this.checks = 0;
    yield* this.print(`${this.level}Next test - ${heading}\n`);
  }

  *check(passed: number, place: string): Task {
    this.checks++;
    if (!passed) yield* this.fail(`${this.title.text} failed check ${this.checks}${place}`);
  }

  *fail(message: string): Task {
    yield* this.print(`${this.level}: FAIL : ${message}\n`);
    throw new Panic('USER', ERTestFailed, message.trim());
  }
}

const { method, func, declarations } = declareExports({ RTest: Test });
export const testExports = declarations;

for (const rest of ['', ', int', ', int, unsigned short const*'] as const) {
  method(`RTest::RTest(TDesC16 const&${rest})`, (test: Test, title: Descriptor) => test.construct(title.text));
}

method('RTest::Close()', function* (test: Test, guest: Guest) {
  yield* guest.delete(test.console);
  test.console = null;
});

method('RTest::Title()', (test: Test, { kernel }: Guest) => {
  const version = versionName(kernelVersion(kernel));
  return test.print(`RTEST TITLE: ${test.title.text} ${version}\nEpoc/32 ${version}\n`);
});

method('RTest::Start(TDesC16 const&)', (test: Test, heading: Descriptor) => {
  numbering.of(test).push(0);
  return test.next(heading.text);
});

method('RTest::Next(TDesC16 const&)', (test: Test, heading: Descriptor) => test.next(heading.text));

method('RTest::End()', function* (test: Test) {
  const numbers = numbering.of(test);
  if (numbers.pop() === undefined) yield* test.fail('End() without matching Start()');
  if (numbers.length === 0) yield* test.print(`RTEST: SUCCESS : ${test.title.text} test completed O.K.\n`);
});

method('RTest::operator()(int)', (test: Test, passed: number) => test.check(passed, ''));
method('RTest::operator()(int, int)', (test: Test, passed: number, line: number) =>
  test.check(passed, ` at line ${line}`),
);

method(
  'RTest::operator()(int, int, unsigned short const*)',
  (test: Test, passed: number, line: number, file: number, guest: Guest) =>
    test.check(passed, passed ? '' : ` in ${readZeroTerminated(guest, file, 2)} at line ${line}`),
);

const FORMAT = 'TRefByValue<TDesC16 const>, ...';

method(`RTest::Printf(${FORMAT})`, (test: Test, format: Descriptor, values: VarArgs) =>
  test.print(formatText(format.text, values, 2)),
);
method(`RTest::Panic(${FORMAT})`, (test: Test, format: Descriptor, values: VarArgs) =>
  test.fail(formatText(format.text, values, 2)),
);

method(`RTest::Panic(int, ${FORMAT})`, (test: Test, error: number, format: Descriptor, values: VarArgs) =>
  test.fail(`${formatText(format.text, values, 2)} Failed with error ${error}`),
);

method('RTest::Getch()', function* (test: Test) {
  return yield* (yield* test.open()).getKey();
});

/** Objects are destroyed as their last handle closes, so there is nothing to wait for. */
func('RTest::CloseHandleAndWaitForDestruction(RHandleBase&)', (handle: Handle) => {
  handle.close();
  return KErrNone;
});

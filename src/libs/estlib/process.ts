// Starting and ending a C program, its state for each thread, and setjmp.
import { declareExports, LongJump, type Guest, type Ref, type Task } from '../../abi/index.js';
import { LR, SP } from '../../cpu/cpu.js';
import { KErrNone } from '../../kernel/errors.js';
import { EOwnerProcess } from '../../kernel/thread.js';
import { createProcess, resumeProcess } from '../euser/kernel/process.js';
import { Errno, errorNumberOf } from './errno.js';
import { existingLibc, failingWith, failureOf, libcOf, processStateOf, tryLibc } from './state.js';
import { standardError } from './stdio.js';
import { PosixSystem } from './system.js';
import { NARROW, stringAt, WIDE, WIDTHS } from './text.js';

const MAX_ARGUMENTS = 25;
/** Those that a function must preserve, and where it returns to. */
const SAVED_REGISTERS = [4, 5, 6, 7, 8, 9, 10, 11, SP, LR];

const { func, declarations } = declareExports();
export const processExports = declarations;

func('ImpurePtr()', (guest: Guest) => libcOf(guest).reent);
func('ImpurePtr2()', (guest: Guest) => tryLibc(guest)?.reent ?? null);
func('__errno()', (guest: Guest) => libcOf(guest).reent);
func('CloseSTDLIB()', (guest: Guest) => existingLibc(guest)?.close(guest));
func('MapError(int, int&)', (code: number, errno: Ref<number>) => {
  if (code !== KErrNone) errno.value = errorNumberOf(code);
  return code === KErrNone ? 0 : -1;
});

/** From now on, threads that start to use the library share their descriptors. No server thread is needed for that. */
function shareDescriptors({ process, thread }: Guest): number {
  const state = processStateOf(process);
  if (!state.shared) thread.openHandle((state.shared = new PosixSystem(process, state.inheritance)), EOwnerProcess);
  return KErrNone;
}

func('SpawnPosixServerThread()', shareDescriptors);
func('InstallPosixServerActiveObject(int)', (_priority: number, guest: Guest) => shareDescriptors(guest));

/** As Windows splits one: quotes group words, and backslashes are special only before a quote. */
export function splitCommandLine(line: string): string[] {
  return (line.match(/(?:(?:\\\\)+|\\"|"(?:\\[^]|[^"\\])*"?|[^ \t"])+/g) ?? []).map((word) =>
    word.replace(
      /(\\*)"/g,
      (_, slashes: string) => slashes.slice(0, slashes.length >> 1) + (slashes.length % 2 ? '"' : ''),
    ),
  );
}

for (const [type, width] of [
  ['char', NARROW],
  ['wchar_t', WIDE],
] as const) {
  func(
    `__crt0(int&, ${type}**&, ${type}**&)`,
    (count: Ref<number>, list: Ref<number>, environment: Ref<number>, guest: Guest) => {
      const { identity, commandLine } = guest.process;
      const words = [identity.path, ...splitCommandLine(commandLine)].slice(0, MAX_ARGUMENTS);
      const pointers = words.map((word, index) => libcOf(guest).result(`argument ${index}`, width.encode(word)));
      list.value = libcOf(guest).result(
        'arguments',
        Buffer.from(Uint32Array.of(...pointers, 0).buffer).toString('latin1'),
      );
      count.value = list.value !== 0 && !pointers.includes(0) ? words.length : 0;
      environment.value = 0;
    },
  );
}

function* endProcess(status: number, guest: Guest): Task {
  yield* existingLibc(guest)?.system.closeAll(guest) ?? [];
  guest.process.end({ type: 'terminate', reason: status });
}

function* runExitHandlers(guest: Guest): Task {
  const libc = libcOf(guest);
  for (let handler; (handler = libc.exitHandlers.pop()) !== undefined;) yield* guest.call(handler);
  yield* libc.close(guest);
}

func('_epoc32_atexit(void (*)())', (handler: number, guest: Guest) =>
  tryLibc(guest)?.exitHandlers.push(handler) ? 0 : -1,
);
func('_atexit_processing_r(void*)', (_reent: number, guest: Guest) => runExitHandlers(guest));
func('_cleanup()', (guest: Guest) => libcOf(guest).closeFiles(guest));
func('_exit(int)', endProcess);
func('do_abort()', (guest: Guest) => endProcess(1, guest));
func('exit(int)', function* (status: number, guest: Guest) {
  yield* runExitHandlers(guest);
  yield* endProcess(status, guest);
});
func('__assert(char const*, int, char const*)', function* (file: number, line: number, test: number, guest: Guest) {
  const message = `assertion "${stringAt(guest, test)}" failed: file "${stringAt(guest, file)}", line ${line}\n`;
  yield* failureOf(standardError(guest).write(guest, message));
  yield* endProcess(1, guest);
});

func('getpid()', ({ process }: Guest) => process.id);
func('sleep(unsigned int)', function* (seconds: number, guest: Guest) {
  yield* guest.sleep(seconds * 1_000_000);
  return 0;
});

for (const [w, width] of WIDTHS) {
  func(
    `${w}system(void const*)`,
    failingWith(-1, function* (address: number, guest: Guest) {
      if (address === 0) return 1;
      const [, name, commandLine] = /^\s*(\S*)\s*([^]*)/.exec(width.read(guest, address))!;
      const child = createProcess(guest, name.replaceAll('/', '\\'), commandLine);
      if (typeof child === 'number') throw new Errno(errorNumberOf(child));
      child.exitListeners.add(() => guest.thread.wake());
      resumeProcess(child);
      yield* guest.block(`${child.name} to end`);
      return child.exit!.reason;
    }),
  );
}

func('setjmp(unsigned long*)', (buffer: number, { memory, registers }: Guest) => {
  SAVED_REGISTERS.forEach((register, index) => memory.write32(buffer + index * 4, registers[register]));
  return 0;
});
func('longjmp(unsigned long*, int)', (buffer: number, value: number, { memory, registers }: Guest) => {
  SAVED_REGISTERS.forEach((register, index) => (registers[register] = memory.readI32(buffer + index * 4)));
  registers[0] = value || 1;
  throw new LongJump();
});

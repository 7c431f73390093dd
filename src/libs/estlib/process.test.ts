import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { EXECUTE, PAGE_SIZE } from '../../cpu/memory.js';
import { READ_WRITE } from '../../kernel/address-space.js';
import { installerOf } from '../../services/installer/instance.js';
import { errorNumber } from './errno.js';
import { putBytes } from './text.js';
import { withLibc } from './with-libc.test-support.js';

const addressOf = (guest, name) => guest.runtime.functionAddress('estlib', name);

it("sorts and searches with the program's comparison", () =>
  withLibc({}, function* ({ c, guest, string }) {
    const [words, strcmp] = [putBytes(guest, guest.stackAlloc(16), 'two\0one\0six\0ten\0'), addressOf(guest, 'strcmp')];
    yield* c('qsort', words, 4, 4, strcmp);
    expect([0, 4, 8, 12].map((offset) => string(words + offset))).toEqual(['one', 'six', 'ten', 'two']);
    expect([
      (yield* c('bsearch', 'ten', words, 4, 4, strcmp)) - words,
      yield* c('bsearch', 'tan', words, 4, 4, strcmp),
    ]).toEqual([8, 0]);
  }));

it('jumps back to setjmp from inside a call of the library, with its registers as they were', () =>
  withLibc({}, function* ({ guest }) {
    // (buffer, setjmp, longjmp, qsort): qsort compares the buffer with what is 64 bytes on by calling longjmp.
    const program = Uint32Array.of(
      0xe92d4070, // push {r4-r6, lr}
      0xe1a04000, // mov r4, r0
      0xe1a05002, // mov r5, r2
      0xe1a06003, // mov r6, r3
      0xe12fff31, // blx r1
      0xe3500000, // cmp r0, #0
      0x10400004, // subne r0, r0, r4
      0x18bd8070, // popne {r4-r6, pc}
      0xe1a00004, // mov r0, r4
      0xe3a01002, // mov r1, #2
      0xe3a02040, // mov r2, #64
      0xe1a03005, // mov r3, r5
      0xe3a04000, // mov r4, #0
      0xe12fff36, // blx r6
    );
    const code = guest.process.reserve('data', PAGE_SIZE, READ_WRITE | EXECUTE);
    code.commit(PAGE_SIZE);
    guest.memory.writeBytes(code.start, new Uint8Array(program.buffer));
    const functions = ['setjmp', 'longjmp', 'qsort'].map((name) => addressOf(guest, name));
    expect(yield* guest.call(code.start, guest.stackAlloc(128), ...functions)).toBe(64);
  }));

it('flushes its streams at exit', async () => {
  let written;
  const exiting = withLibc({}, function* ({ c, contents }) {
    written = () => contents('C:/out');
    yield* c('freopen', 'C:/out', 'w', yield* c('__stdout'));
    yield* c('printf', 'unflushed');
    yield* c('exit', 3);
  });
  await expect(exiting).rejects.toThrow('Leave 3');
  expect(written()).toBe('unflushed');
});

it('runs a command, and gives its exit reason', () =>
  withLibc({}, function* ({ c, guest, errno }) {
    installerOf(guest.kernel).install(readFileSync('examples/mechanisms/mechanisms.sis'), 'mechanisms.sis');
    expect(yield* c('system', 'mechanisms overflow')).toBe(11);
    expect([yield* c('system', 'nothing'), yield* errno()]).toEqual([-1, errorNumber('ENOENT')]);
  }));

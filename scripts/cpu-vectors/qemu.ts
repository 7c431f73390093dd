// Runs trials under qemu-arm, through harness.c.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CoreName } from '../../src/cpu/cpu.js';
import { CODE_ADDRESS } from '../../src/cpu/fuzz/random-program.js';
import { CODE_SIZE, DATA_ADDRESS, DATA_SIZE, type Trial } from '../../src/cpu/fuzz/trial.js';
import { STATE_WORDS } from '../../src/cpu/state.js';

/** The TI925T is qemu's ARMv4T core. */
const QEMU_CORES: Record<CoreName, string> = { ARM920T: 'ti925t', ARM926: 'arm926', ARM11: 'arm1136-r2' };
const CLANG_OPTIONS = [
  '--target=armv4t-linux-gnueabi',
  '-O1',
  '-ffreestanding',
  '-nostdlib',
  '-static',
  '-fuse-ld=lld',
];
const HARNESS_SOURCE = fileURLToPath(new URL('harness.c', import.meta.url));
const CONTEXT_SIZE = 4 * STATE_WORDS;

export function runUnderQemu(core: CoreName, trials: readonly Trial[]): Omit<Trial, 'code'>[] {
  const folder = mkdtempSync(join(tmpdir(), 'epocuke-vectors-'));
  try {
    const harness = join(folder, 'harness');
    const macros = { CODE_ADDRESS, CODE_SIZE, DATA_ADDRESS, DATA_SIZE, HAS_VFP: Number(core === 'ARM11') };
    const definitions = Object.entries(macros).map(([name, value]) => `-D${name}=${value}`);
    execFileSync('clang', [...CLANG_OPTIONS, ...definitions, HARNESS_SOURCE, '-o', harness], { stdio: 'pipe' });
    const input = Buffer.concat(
      trials.flatMap(({ context, data, code }) => [
        new Uint8Array(context.buffer),
        data,
        code,
        new Uint8Array(CODE_SIZE - code.length),
      ]),
    );
    const output = new Uint8Array(
      execFileSync('qemu-arm', ['-cpu', QEMU_CORES[core], harness], { input, maxBuffer: Infinity }),
    );
    return trials.map((_, index) => {
      const start = index * (CONTEXT_SIZE + DATA_SIZE);
      const context = new Int32Array(output.buffer, start, STATE_WORDS);
      return { context, data: new Uint8Array(output.buffer, start + CONTEXT_SIZE, DATA_SIZE) };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

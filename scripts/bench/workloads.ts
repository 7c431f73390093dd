// Builds a C workload for both systems. It is compiled once, so that both run the very same instructions.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildProgram } from '../../src/toolchain/build-program.js';

export const WORKLOADS = ['sort', 'compress', 'blend', 'chase', 'recurse', 'indirect', 'hash'];
export const INSTRUCTION_SETS = ['arm', 'thumb'] as const;
export type InstructionSet = (typeof INSTRUCTION_SETS)[number];

export interface Binaries {
  readonly linux: string;
  readonly symbian: string;
}

const SOURCES = fileURLToPath(new URL('workloads', import.meta.url));
const CLANG_OPTIONS = ['--target=armv5te-none-eabi', '-O2', '-ffreestanding', '-fomit-frame-pointer'];

export async function buildWorkload(name: string, instructionSet: InstructionSet, folder: string): Promise<Binaries> {
  const stem = join(folder, `${name}-${instructionSet}`);
  const clang = (...args: string[]): unknown => execFileSync('clang', [...CLANG_OPTIONS, ...args]);
  clang(`-m${instructionSet}`, '-S', join(SOURCES, `${name}.c`), '-o', `${stem}.s`);
  clang('-nostdlib', '-fuse-ld=lld', `${stem}.s`, join(SOURCES, 'linux-start.c'), '-o', `${stem}.elf`);
  const sources = [`${stem}.s`, join(SOURCES, 'symbian-start.c')];
  const { image } = await buildProgram({ name: `${name}.exe`, sources, outputFolder: stem });
  writeFileSync(`${stem}.exe`, image);
  return { linux: `${stem}.elf`, symbian: `${stem}.exe` };
}

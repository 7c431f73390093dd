// Tests that compile are skipped without clang and lld, because `npm test` needs only Node.
import { spawnSync } from 'node:child_process';

export const hasCompiler: boolean = ['clang', 'ld.lld'].every((tool) => spawnSync(tool, ['--version']).status === 0);

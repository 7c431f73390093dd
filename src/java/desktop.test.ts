import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runJava } from './run.test-support.js';

const FOLDER = 'src/java/desktop-output';

test.each(readdirSync(FOLDER).map((file) => file.replace('.txt', '')))(
  '%s prints what a desktop JVM does',
  async (name) => {
    const { output, failure, phone } = await runJava({ tests: 'core', main: `desktop.${name}`, limit: '20s' });
    expect(failure).toBeUndefined();
    expect(output).toBe(readFileSync(`${FOLDER}/${name}.txt`, 'utf8'));
    expect(phone.appExit).toEqual({ reason: 0 });
  },
);

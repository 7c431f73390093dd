import { expect, test } from 'vitest';
import { refusedMutations } from '../../formats/mutations.test-support.js';
import { projectOf } from '../project.test-support.js';
import { preprocess } from './preprocess.js';
import { spell } from './tokenize.js';

const run = (text: string, defines: string[] = []) =>
  spell(preprocess('main.rss', { includeFolders: [], defines, read: () => text }));

test.each([
  ['#define A 1\nA A', '1 1'],
  ['#define A B\n#define B A\nA B', 'A B'],
  ['#define F(x, y) y x\nF((1, 2),\n 3) F', '3 (1, 2) F'],
  ['#define F(x) x+1\nF(F(2))', '2+1+1'],
  ['#define F() none\nF()', 'none'],
  ['#define N 5\n#define S(x) #x\n#define J(a, b) a##b\nS(N "q") J(N, 2) J(, x)', '"N \\"q\\"" N2 x'],
  ['#define A (1)\nA', '(1)'],
  ['#define LONG a \\\n b\nLONG // gone\n/* also\ngone */ "// kept"', 'a b "// kept"'],
  ['#define A 2\n#if A == 1\none\n#elif defined(A) && !defined B\ntwo\n#else\nthree\n#endif', 'two'],
  ['#if 0\n#if 1\nno\n#else\nno\n#endif\n#error no\n#else\nyes\n#endif', 'yes'],
  ['#define A\n#undef A\n#ifndef A\nyes\n#endif', 'yes'],
  ['#if 1 + 2 * 3 == 7 && (0x10 >> 4) && UNKNOWN == 0\nyes\n#endif', 'yes'],
  ['..\\src\\a.cpp 0x1e+2', '..\\src\\a.cpp 0x1e+2'],
])('%j gives %j', (text, expected) => {
  expect(run(text)).toBe(expected);
});

test('definitions can come from outside', () => {
  expect(run('A B', ['A', 'B=two words'])).toBe('1 two words');
});

test.each([
  ['a\n#if 1\nb', 'main.rss:2: this #if has no #endif'],
  ['#endif', 'main.rss:1: this #endif has no #if'],
  ['\n\n#error Too old', 'main.rss:3: #error Too old'],
  ['/* open', 'main.rss:1: this comment is never closed'],
  ['#define F(x) x\nF(1, 2)', 'main.rss:2: F takes 1 arguments, not 2'],
  ['#if 1 / 0\n#endif', 'divides by zero'],
  ['#include <gone.rh>', 'main.rss:1: cannot find the included file gone.rh'],
  [`#if ${'('.repeat(5000)}`, 'nested more than 200 deep'],
  [
    Array.from({ length: 40 }, (_, index) => `#define M${index} M${index + 1} M${index + 1}\n`).join('') + 'M0',
    'M0 expands without end',
  ],
])('refusal %#', (text, cause) => {
  expect(() => run(text)).toThrow(cause);
});

test('includes are found with backslashes and in any letter case, and tokens keep their place', () => {
  const at = projectOf({
    'data/main.rss': '#include "..\\INC\\Names.H"\r\n#include <SYS.h>\r\nNAME',
    'inc/names.h': '\n#define NAME x\ny',
    'sdk/sys.h': 'z',
  });
  const tokens = preprocess(at('data/main.rss'), { includeFolders: [at('sdk')], defines: [] });
  expect(tokens.map(({ text, file, line }) => [text, file, line])).toEqual([
    ['y', at('inc/names.h'), 3],
    ['z', at('sdk/sys.h'), 1],
    ['x', at('data/main.rss'), 3],
  ]);
});

test('a file that includes itself is refused', () => {
  const at = projectOf({ 'a.h': '#include "a.h"' });
  expect(() => preprocess(at('a.h'), { includeFolders: [], defines: [] })).toThrow('include one another without end');
});

test('damage is an InputError or harmless', () => {
  const text = '#define F(a, b) #a a##b\n#if defined(F) && (1 << 2)\nF(x, "y")\n#elif -1\n/* c */\n#else\n#endif\n';
  expect(refusedMutations(Buffer.from(text), (bytes) => run(Buffer.from(bytes).toString()))).toBeGreaterThan(500);
});

import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { refusedMutations } from '../../formats/mutations.test-support.js';
import { projectOf } from '../project.test-support.js';
import { readBldInf } from './bld-inf.js';
import { formatDefFile, parseDefFile } from './def-file.js';
import { readMmp } from './mmp.js';
import { OutputTree } from './output-tree.js';
import { bundledSdk, userSdk } from './sdk.js';

const SOURCES = {
  'src/main.cpp': '',
  'data/app.rss': '',
  'gfx/a.bmp': '',
  'gfx/a_mask.bmp': '',
  'inc/uid.h': '#define APP_UID 0xE0001234',
};
const contextOf = (at: (name: string) => string) => ({ sdk: bundledSdk(), output: new OutputTree(at('build')) });

const MMP = `/* As Carbide writes them. */
#include "..\\INC\\uid.h"
target App.exe
TARGETTYPE EXE
UID 0x100039CE APP_UID
CAPABILITY ALL -TCB -allfiles
EPOCHEAPSIZE 0x1000 0x400000
SOURCEPATH ..\\Src
SOURCE Main.CPP
#ifdef WINSCW
SOURCE emulator.cpp
#endif
START WINS
  BASEADDRESS 0x1000
END
SOURCEPATH ../data
START RESOURCE App.rss
  HEADER
  TARGET App_1234
  TARGETPATH resource\\apps
  LANG 01 02
END
START BITMAP app.mbm
  SOURCEPATH ..\\gfx
  SOURCE c12,1 a.bmp a_mask.bmp
END
LIBRARY EUser.lib \\
  avkon.lib
MACRO ONE TWO=2
`.replaceAll('\n', '\r\n');

describe('.mmp files', () => {
  function read(text: string) {
    const at = projectOf({ ...SOURCES, 'group/app.mmp': text });
    const warnings: string[] = [];
    return { at, warnings, target: readMmp(at('group/app.mmp'), contextOf(at), (warning) => warnings.push(warning)) };
  }

  test('written on Windows', () => {
    const { at, target, warnings } = read(MMP);
    expect(warnings).toEqual([]);
    expect(target).toMatchObject({
      name: 'App.exe',
      kind: 'exe',
      image: { uids: [0x1000007a, 0x100039ce, 0xe0001234], capabilities: 0xff7fe, heapSizeMax: 0x400000 },
      sources: [at('src/main.cpp')],
      libraries: ['euser', 'avkon'],
      macros: ['ONE', 'TWO=2'],
      resources: [{ source: at('data/app.rss'), name: 'App_1234', languages: ['01', '02'], writes: { header: true } }],
      bitmaps: [{ name: 'app.mbm', sources: [{ depth: 'c12' }, { depth: '1', path: at('gfx/a_mask.bmp') }] }],
    });
  });

  test.each([
    ['', 'eabi/libu.def'],
    ['DEFFILE other.def', 'eabi/otheru.def'],
    ['DEFFILE ..\\~\\other.def\nNOSTRICTDEF', 'eabi/other.def'],
  ])('%j has its exports in %s', (lines, path) => {
    const { at, target } = read(`TARGET lib.dll\nTARGETTYPE dll\n${lines}`);
    expect(target.defFile).toBe(at(path));
  });

  test('an unknown keyword is a warning', () => {
    expect(read('TARGET a.exe\nTARGETTYPE exe\nSORCE a.cpp').warnings).toEqual([
      expect.stringContaining('app.mmp:3: SORCE'),
    ]);
  });

  test.each([
    ['SOURCE gone.cpp', 'cannot find gone.cpp'],
    ['CAPABILITY ReadMinds', 'ReadMinds is not a capability'],
    ['UID MY_UID', 'MY_UID is not a 32-bit number'],
    ['START RESOURCE a.rss', 'this START RESOURCE has no END'],
  ])('%s is refused at its line', (line, cause) => {
    expect(() => read(`TARGET a.exe\nTARGETTYPE exe\n${line}`)).toThrow(`app.mmp:3: ${cause}`);
  });

  test('a project for Symbian 6 is refused as such', () => {
    expect(() => read('TARGET a.app\nTARGETTYPE app')).toThrow('building for the GCC 2.9 ABI is not supported');
  });

  test('damage is an InputError or harmless', () => {
    const at = projectOf({ ...SOURCES, 'group/app.mmp': '' });
    const readDamaged = (bytes: Uint8Array) => (
      writeFileSync(at('group/app.mmp'), bytes),
      readMmp(at('group/app.mmp'), contextOf(at), () => {})
    );
    expect(refusedMutations(Buffer.from(MMP), readDamaged, 500)).toBeGreaterThan(100);
  });
});

test('bld.inf takes paths from the file that holds them, and tests only on request', () => {
  const at = projectOf({
    'group/bld.inf':
      'PRJ_PLATFORMS\nGCCE WINSCW\n#include "..\\engine\\BLD.INF"\nPRJ_MMPFILES\nApp\nPRJ_TESTMMPFILES\ntest.mmp manual',
    'engine/bld.inf':
      'PRJ_EXPORTS\napi.h\napi.h sub/\napi.h z:\\data\\a.txt\napi.h \\..\\..\\out.h\nPRJ_MMPFILES\nengine.mmp',
    ...Object.fromEntries(
      ['group/app.mmp', 'group/test.mmp', 'engine/engine.mmp', 'engine/api.h'].map((name) => [name, '']),
    ),
  });
  const { mmpFiles, exports } = readBldInf(at('group/bld.inf'), contextOf(at), false);
  expect(mmpFiles).toEqual(['engine/engine.mmp', 'group/app.mmp'].map((name) => at(name)));
  expect(exports.map(({ destination }) => destination)).toEqual(
    ['epoc32/include/api.h', 'epoc32/include/sub/api.h', 'epoc32/data/z/data/a.txt', 'out.h'].map((name) =>
      at(`build/${name}`),
    ),
  );
  expect(readBldInf(at('group/bld.inf'), contextOf(at), true).mmpFiles).toHaveLength(3);
});

test('.def files round-trip, and may have no gap', () => {
  const exports = parseDefFile('EXPORTS\n\t_Z1av @ 1 NONAME ; a\n\n\t_Z1bv @ 2 NONAME ABSENT\n', 'a.def');
  expect(exports).toEqual([
    { symbol: '_Z1av', isAbsent: false },
    { symbol: '_Z1bv', isAbsent: true },
  ]);
  expect(parseDefFile(formatDefFile(exports), 'a.def')).toEqual(exports);
  expect(() => parseDefFile('EXPORTS\n_Z1av @ 2 NONAME', 'a.def')).toThrow('a.def:2: expected ordinal 1');
});

test('an SDK is found from its root or from its include folder', () => {
  const at = projectOf({ 'Epoc32/include/E32DEF.H': '', 'Epoc32/include/mw/a.h': '' });
  expect(userSdk(at('Epoc32/include'))).toEqual(userSdk(at()));
  expect(userSdk(at()).includeFolders).toEqual([at('Epoc32/include'), at('Epoc32/include/mw')]);
  expect(() => userSdk(projectOf({})())).toThrow('is not a Symbian SDK');
});

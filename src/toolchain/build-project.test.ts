import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readE32 } from '../formats/e32/read.js';
import { readLineTable } from '../formats/elf/line-table.js';
import { ElfFile } from '../formats/elf/read.js';
import { buildProject, type BuildOptions } from './build-project.js';
import { hasCompiler } from './compiler.test-support.js';
import { projectOf } from './project.test-support.js';

const EXPORTED = (name: string): string => `EXPORT_C TInt ${name}() { return 1; }\r\n`;
const FILES = {
  'Group/BLD.INF': 'PRJ_MMPFILES\r\napp.mmp\r\nlib.mmp\r\n',
  'Group/App.mmp': 'TARGET app.exe\nTARGETTYPE exe\nSOURCEPATH ..\\SRC\nSOURCE App.cpp\nLIBRARY euser.lib lib.lib\n',
  'Group/Lib.mmp': 'TARGET lib.dll\nTARGETTYPE dll\nSOURCEPATH ..\\src\nSOURCE lib.cpp\nLIBRARY euser.lib\n',
  'src/app.cpp': '#include <E32Std.h>\nIMPORT_C TInt Second();\nTInt E32Main() { return Second(); }\n',
  'src/lib.cpp': `#include <e32std.h>\r\n${EXPORTED('Second')}`,
};
const RELEASE = 'build/epoc32/release/gcce/urel';
const OPTIONS: BuildOptions = { warn: () => {}, jobs: 2 };

describe.skipIf(!hasCompiler)('a project', { timeout: 120_000 }, () => {
  it('keeps the frozen ordinals of a DLL when it gains an export', async () => {
    const path = projectOf(FILES);
    await buildProject(path(), { ...OPTIONS, freezes: true });
    writeFileSync(path('src/lib.cpp'), `#include <e32std.h>\n${EXPORTED('First')}${EXPORTED('Second')}`);
    await buildProject(path(), { ...OPTIONS, freezes: true });
    expect(readFileSync(path('eabi/libu.def'), 'utf8')).toMatch(/_Z6Secondv @ 1 [^]*_Z5Firstv @ 2 /);
    const { imports } = readE32(readFileSync(path(`${RELEASE}/app.exe`)));
    expect(imports.find(({ dll }) => dll === 'lib.dll')?.entries.map(({ ordinal }) => ordinal)).toEqual([1]);
  });

  it('builds the same bytes in another folder, and keeps its line numbers', async () => {
    const paths = [projectOf(FILES), projectOf(FILES)];
    for (const path of paths) await buildProject(path(), OPTIONS);
    const [first, second] = paths.map((path) => readFileSync(path(`${RELEASE}/app.exe`)));
    expect(first).toEqual(second);
    const rows = readLineTable(new ElfFile(readFileSync(paths[0](`${RELEASE}/app.exe.sym`))));
    expect(rows).toContainEqual(expect.objectContaining({ file: paths[0]('src/app.cpp'), line: 3 }));
  });

  it('names what it could not link', async () => {
    const path = projectOf({ ...FILES, 'src/lib.cpp': `#include <e32std.h>\n${EXPORTED('Other')}` });
    await expect(buildProject(path(), OPTIONS)).rejects.toThrow(/Second\(\)/);
  });
});

import { describe, expect, it } from 'vitest';
import { always, isLanguage } from '../../formats/sis/package.js';
import { FileSystem } from '../files/file-system.js';
import { Installer } from './installer.js';

const S60_3RD = 0x101f7961;
const bytes = (text) => new TextEncoder().encode(text);
const version = (major) => ({ major, minor: 0, build: 0 });
const file = (target, text = '', operation = { kind: 'install' }) => ({
  kind: 'file',
  target,
  operation,
  data: bytes(text),
});
const choice = (...branches) => ({
  kind: 'if',
  branches: branches.map(([condition, ...items]) => ({ condition, items })),
});

function sis(items, fields = {}) {
  return {
    generation: 'eka2',
    uid: 1,
    type: 'application',
    version: version(1),
    languages: [1],
    names: ['App'],
    vendor: '',
    options: [],
    targetDevices: [],
    dependencies: [],
    properties: [],
    items,
    ...fields,
  };
}

const library = (major) => ({
  kind: 'package',
  package: sis([file('!:\\lib', `v${major}`)], { uid: 9, names: ['Lib'], version: version(major) }),
});

function phone(language = 1) {
  const files = new FileSystem(() => 0n);
  const attribute = (id) => (id === 5 ? 0xa0000001 : 0);
  const installer = new Installer(files, { language: () => language, productUids: [S60_3RD], attribute });
  const read = (path) => (files.exists(path) ? new TextDecoder().decode(files.readFile(path)) : undefined);
  return { files, installer, read, install: (...args) => installer.installPackage(...args) };
}

describe('choosing files', () => {
  it('puts !: on the chosen drive and $: on the system drive', () => {
    const { install, read } = phone();
    install(sis([file('!:\\a\\one', '1'), file('$:\\two', '2'), file('', 'stub')]), { drive: 'e' });
    expect([read('E:/a/one'), read('C:/two')]).toEqual(['1', '2']);
  });

  it.each([
    [2, 'Appli', 'bonjour'],
    [51, 'Appli', 'bonjour'],
    [9, 'Programm', 'hallo'],
  ])('in language %i installs %s', (language, name, text) => {
    const { install, read } = phone(language);
    const items = [choice([isLanguage(3), file('!:\\a', 'hallo')], [isLanguage(2), file('!:\\a', 'bonjour')])];
    const result = install(sis(items, { languages: [3, 2], names: ['Programm', 'Appli'] }));
    expect([result.package.name, read('C:/a')]).toEqual([name, text]);
  });

  const number = (value) => ({ kind: 'number', value });
  const equal = (left, right) => ({ kind: 'binary', operator: '=', left, right });
  it.each([
    [{ kind: 'exists', path: 'c:\\lib' }, true],
    [{ kind: 'exists', path: 'z:\\none' }, false],
    [{ kind: 'exists', path: '\\sys\\install\\pkgversion\\?0x9,GE,2,0,0' }, true],
    [{ kind: 'exists', path: '\\sys\\install\\pkgversion\\?0x9,GT,2,0,0' }, false],
    [{ kind: 'exists', path: '\\sys\\install\\supportedlanguage\\?2' }, false],
    [{ kind: 'installed', uid: number(9) }, true],
    [{ kind: 'installed', uid: number(8) }, false],
    [equal({ kind: 'variable', id: 5 }, number(0xa0000001 | 0)), true],
    [equal({ kind: 'property', uid: number(1), key: number(4) }, number(7)), true],
    [{ kind: 'option', number: 1 }, false],
    [{ kind: 'option', number: 2 }, true],
  ])('decides %j as %s', (condition, expected) => {
    const { install, read } = phone();
    install(library(2).package);
    const items = [choice([condition, file('!:\\a', 'true')], [always(), file('!:\\a', 'false')])];
    install(sis(items, { properties: [{ key: 4, value: 7 }], options: [['Help'], ['Skins']] }), {
      components: ['skins'],
    });
    expect(read('C:/a')).toBe(String(expected));
  });

  it('reports notices, programs to run and unmet requirements', () => {
    const run = { kind: 'run', onInstall: true, onRemove: false, waits: true };
    const items = [file('', 'Licence', { kind: 'text', buttons: 'exit-if-no' }), file('!:\\sys\\bin\\a.exe', '', run)];
    const result = phone().install(
      sis([...items, library(1)], {
        targetDevices: [{ uid: 0x1028315f, names: ['5th Edition'] }],
        dependencies: [
          { uid: S60_3RD, names: ['S60'] },
          { uid: 9, from: version(2), names: ['Lib'] },
          { uid: 10, names: ['Qt'] },
        ],
      }),
    );
    expect(result).toMatchObject({
      notices: ['Licence'],
      programs: [{ path: 'C:\\sys\\bin\\a.exe', waits: true }],
      warnings: [
        '"App" was not made for this phone, but for 5th Edition',
        '"App" needs "Lib" (0x00000009) from 2.0.0, but 1.0.0 is installed',
        '"App" needs "Qt" (0x0000000a), which is not installed',
      ],
    });
  });
});

describe('refusing', () => {
  const windowsProgram = `MZ${'\0'.repeat(58)}@\0\0\0PE\0\0`;
  it.each([
    [file('!:\\sys\\bin\\a.exe', windowsProgram), /x86 emulator build.*ARM build is needed/],
    [file('!:\\a\\..\\..\\b'), /climbs out/],
    [file('!:/../b'), /climbs out/],
    [file('z:\\b'), /not a full path on a drive that can be written to/],
    [file('q:\\b'), /no such drive/],
    [file('!:\\lib'), /already belongs to the package "Lib"/],
    [file('!:\\big', 'x'.repeat(200)), /drive is full/],
    [file('', 'Too old', { kind: 'text', buttons: 'force-abort' }), /says: Too old/],
  ])('case %# and leaves the phone as it was', (bad, message) => {
    const { install, installer, files, read } = phone();
    install(sis([file('!:\\old\\a', 'old'), library(1)]));
    files.setFreeSpace('C', 100);
    const state = () => [
      files
        .walk('C:/')
        .map(({ path }) => path)
        .sort(),
      files.drive('C').free,
      installer.packages,
    ];
    const before = state();
    expect(() => install(sis([library(2), file('!:\\new\\deep\\a'), bad], { version: version(2) }))).toThrow(message);
    expect(state()).toEqual(before);
    expect([read('C:/old/a'), read('C:/lib')]).toEqual(['old', 'v1']);
  });

  it('names the file that is not a package', () => {
    expect(() => phone().installer.install(new Uint8Array(), 'app.sis')).toThrow('app.sis: the file is empty');
  });

  it.each(['patch', 'partial-upgrade'])('a %s without its base', (type) => {
    expect(() => phone().install(sis([], { type }))).toThrow(/must be installed first/);
  });
});

describe('upgrading and removing', () => {
  it('drops the files that a full upgrade lacks, and keeps those that a partial one lacks', () => {
    const { install, read, installer } = phone();
    install(sis([file('!:\\a', '1'), file('!:\\b', '1')]));
    install(sis([file('!:\\a', '2'), file('!:\\c', '2')], { version: version(2) }));
    install(sis([file('!:\\a', '3')], { version: version(3), type: 'partial-upgrade' }));
    expect(['a', 'b', 'c'].map((name) => read(`C:/${name}`))).toEqual(['3', undefined, '2']);
    expect(installer.packages).toMatchObject([{ version: version(3), type: 'application', files: ['C:\\a', 'C:\\c'] }]);
  });

  it('keeps a newer copy of an embedded package', () => {
    const { install, read } = phone();
    install(library(2).package);
    install(sis([library(1)]));
    expect(read('C:/lib')).toBe('v2');
  });

  it('removes patches, leftovers, and embedded packages once nothing needs them', () => {
    const { install, read, installer, files } = phone();
    install(sis([file('!:\\a'), file('!:\\logs\\*.log', '', { kind: 'null' }), library(1)]));
    install(sis([file('!:\\level')], { type: 'patch', names: ['Levels'] }));
    install(sis([library(1)], { uid: 2, names: ['Other'] }));
    for (const name of ['one.log', 'keep.txt']) files.writeFile(`C:/logs/${name}`, bytes(''));
    installer.uninstall(installer.find('0x1'));
    const paths = ['a', 'level', 'logs/one.log', 'logs/keep.txt', 'lib'];
    expect(paths.filter((path) => read(`C:/${path}`) !== undefined)).toEqual(['logs/keep.txt', 'lib']);
    installer.uninstall(installer.find('other'));
    expect([installer.packages, read('C:/lib')]).toEqual([[], undefined]);
    expect(() => installer.find('App')).toThrow('No package "App" is installed. Installed: none.');
  });
});

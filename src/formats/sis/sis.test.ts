import { describe, expect, test } from 'vitest';
import { ByteWriter } from '../byte-writer.js';
import { refusedMutations } from '../mutations.test-support.js';
import { readContainer } from './container.js';
import {
  allFiles,
  always,
  isInstalled,
  isLanguage,
  type Condition,
  type InstallItem,
  type SisFile,
  type SisPackage,
} from './package.js';
import { readSis } from './read.js';
import { writeContainer } from './write-container.js';
import { addSignature, removeSignature } from './write-eka2.js';
import { writeSis } from './write.js';

const bytesOf = (text: string) => new TextEncoder().encode(text);

function file(target: string, text: string, changes: Partial<SisFile> = {}): SisFile {
  return {
    kind: 'file',
    target,
    operation: { kind: 'install' },
    mimeType: '',
    verifyOnRestore: false,
    data: bytesOf(text),
    ...changes,
  };
}

function emptyPackage(generation: SisPackage['generation'], items: InstallItem[]): SisPackage {
  return {
    generation,
    uid: 0xe0001234,
    type: 'patch',
    version: { major: 1, minor: 2, build: 3 },
    languages: [1, 2],
    names: ['Notes', 'Carnet à idées'],
    vendor: '',
    vendorNames: ['', ''],
    created: generation === 'eka2' ? { year: 2007, month: 12, day: 31, hour: 23, minute: 59, second: 58 } : undefined,
    shutsDownApps: true,
    nonRemovable: false,
    options: [],
    targetDevices: [],
    dependencies: [],
    properties: [],
    items,
    signatures: [],
  };
}

function fullPackage(generation: SisPackage['generation']): SisPackage {
  const embed = (...items: InstallItem[]): InstallItem => ({
    kind: 'package',
    package: emptyPackage(generation, items),
  });
  const condition: Condition = {
    kind: 'binary',
    operator: 'or',
    left: {
      kind: 'binary',
      operator: 'and',
      left: { kind: 'option', number: 1 },
      right: { kind: 'exists', path: 'c:\\a' },
    },
    right: { kind: 'property', uid: { kind: 'number', value: 5 }, key: { kind: 'string', value: 'k' } },
  };
  const run = { kind: 'run', onInstall: true, onRemove: true, waits: true, endsWithInstaller: false } as const;
  return {
    ...emptyPackage(generation, [
      file('!:\\a.txt', 'text '.repeat(40)),
      file('!:\\empty.txt', ''),
      file('', 'Licence', { operation: { kind: 'text', buttons: 'abort-if-no' } }),
      file('c:\\made-later.ini', '', { operation: { kind: 'null' } }),
      file('!:\\page.html', '<p>', { operation: run, mimeType: 'text/html' }),
      embed(file('!:\\first.txt', 'first'), embed(file('!:\\inner.txt', 'inner'))),
      embed(file('!:\\second.txt', 'second')),
      {
        kind: 'if',
        branches: [
          {
            condition,
            items: [{ kind: 'if', branches: [{ condition: isLanguage(2), items: [file('!:\\fr.txt', 'oui')] }] }],
          },
          { condition: always(), items: [embed(file('!:\\else.txt', 'else'))] },
        ],
      },
    ]),
    options: [['Sounds', 'Sons']],
    dependencies: [{ uid: 9, from: { major: 2, minor: 0, build: 1 }, names: ['Engine', 'Moteur'] }],
    properties: [{ key: 1, value: -2 }],
  };
}

describe.each(['eka2', 'eka1'] as const)('%s packages', (generation) => {
  const bytes = writeSis(fullPackage(generation));

  test('round-trip', () => {
    expect(readSis(bytes)).toEqual(fullPackage(generation));
  });

  test('list the files of every branch and embedded package', () => {
    const installed = allFiles(readSis(bytes).items).filter(isInstalled);
    expect(installed.map(({ target }) => target.slice(3)).join(' ')).toBe(
      'a.txt empty.txt page.html first.txt inner.txt second.txt fr.txt else.txt',
    );
  });

  test('are called truncated wherever they are cut', () => {
    for (let length = 12; length < bytes.length; length += 7)
      expect(() => readSis(bytes.subarray(0, length))).toThrow('truncated');
  });

  test('are refused when embedded too deep', () => {
    const nest = (depth: number): SisPackage =>
      emptyPackage(generation, depth ? [{ kind: 'package', package: nest(depth - 1) }] : []);
    expect(readSis(writeSis(nest(8))).items).toHaveLength(1);
    expect(() => readSis(writeSis(nest(9)))).toThrow('embedded more than 8 deep');
  });

  test('are refused when a condition nests too deep', () => {
    const nest = (depth: number): Condition => (depth ? { kind: 'not', operand: nest(depth - 1) } : always());
    const contents = emptyPackage(generation, [{ kind: 'if', branches: [{ condition: nest(300), items: [] }] }]);
    expect(() => readSis(writeSis(contents))).toThrow('nested more than 256 deep');
  });

  test('give an InputError, or nothing worse, when damaged', () => {
    expect(refusedMutations(bytes, readSis)).toBeGreaterThan(1000);
  });
});

describe('Symbian 9 packages', () => {
  const contents: SisPackage = {
    ...fullPackage('eka2'),
    vendor: 'Vendor',
    nonRemovable: true,
    logo: file('', 'GIF', { mimeType: 'image/gif' }),
    targetDevices: [
      {
        uid: 0x101f7961,
        from: { major: 0, minor: 0, build: 0 },
        to: { major: 9, minor: -1, build: -1 },
        names: ['S60', 'S60'],
      },
    ],
  };
  const bytes = writeSis(contents);
  const sign = (mark: number) => () => ({
    signatures: [{ algorithm: '1.2.3', value: Uint8Array.of(mark) }],
    certificates: Uint8Array.of(mark, mark),
  });

  test('keep their vendor, logo and devices', () => {
    expect(readSis(bytes)).toEqual(contents);
  });

  test('are signed over their description and any earlier signature', () => {
    const once = addSignature(bytes, sign(1));
    const twice = addSignature(once, sign(2));
    const [first, second] = readSis(twice).signatures;
    expect([first, second]).toMatchObject([sign(1)(), sign(2)()]);
    expect(first.signedData).toEqual(readContainer(bytes).controller.slice(0, -12));
    expect(second.signedData).toEqual(readContainer(once).controller.slice(0, -12));
    expect(removeSignature(twice, second)).toEqual(once);
  });

  test('keep the signature of a package that they embed', () => {
    const original = addSignature(bytes, sign(1));
    const outer = emptyPackage('eka2', [{ kind: 'package', package: readSis(original), original }]);
    expect(readSis(writeSis(outer)).items).toEqual([{ kind: 'package', package: readSis(original) }]);
  });

  test('are accepted with the wrong CRCs that early tools wrote', () => {
    expect(readSis(new ByteWriter().bytes(bytes).patchU32(32, 0x1234).patchU32(44, 0x1234).finish())).toEqual(contents);
  });

  test('name the file whose contents do not match its hash', () => {
    const damaged = Buffer.from(bytes);
    damaged.write('S', damaged.indexOf('second'));
    expect(() => readSis(damaged)).toThrow('!:\\second.txt does not match its hash');
  });

  test('are refused, before unpacking, for a file that claims too much', () => {
    const damaged = Buffer.from(bytes);
    damaged.writeUInt32LE(0x7000_0000, damaged.indexOf('second') - 8);
    expect(() => readSis(damaged)).toThrow('over the limit of 1024 MiB');
  });

  test('give an InputError, or nothing worse, when their description is damaged', () => {
    const container = readContainer(bytes);
    const read = (controller: Uint8Array) => readSis(writeContainer({ ...container, controller }));
    expect(refusedMutations(container.controller, read, 600)).toBeGreaterThan(300);
  });
});

test.each([
  ['the file is empty', ''],
  ['it is a ZIP or JAR archive', 'PK\x03\x04 and so on'],
  ['it is a Java class file', '\xca\xfe\xba\xbe'],
  ['it is a web page', '<!DOCTYPE html><title>Not found</title>'],
  ['it is a Git LFS pointer', 'version https://git-lfs.github.com/spec/v1\n'],
  ['this is not a SIS package', 'a shopping list'],
])('a foreign file is refused: %s', (cause, text) => {
  expect(() => readSis(Buffer.from(text, 'latin1'))).toThrow(cause);
});

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { refusedMutations } from '../mutations.test-support.js';
import { lineAt } from './class-file.js';
import { parseMethodDescriptor, signatureOf } from './descriptors.js';
import { MANIFEST, manifestAttribute, readJar, writeJar } from './jar.js';
import { decodeModifiedUtf8, encodeModifiedUtf8 } from './modified-utf8.js';
import { readClass } from './read-class.js';
import { writeClass } from './write-class.js';

const LIBRARY = readJar(readFileSync('data/java/core.jar'));
const classBytes = (name) => LIBRARY.get(`${name}.class`);

describe('class files', () => {
  test('one that javac wrote', () => {
    const file = readClass(classBytes('java/lang/Long'));
    expect(file).toMatchObject({
      version: 51,
      name: 'java/lang/Long',
      superName: 'java/lang/Number',
      sourceFile: 'Long.java',
    });
    expect(file.interfaces).toEqual(['java/lang/Comparable']);
    expect(file.fields.find(({ name }) => name === 'MIN_VALUE').constant).toEqual({ tag: 'long', value: -(2n ** 63n) });
    const source = readFileSync('java/core/java/lang/Long.java', 'utf8').split('\n');
    expect(source[lineAt(file.methods.get('intValue()I').code, 0) - 1].trim()).toBe('return (int) value;');
  });

  test.each(['java/lang/Double', 'java/lang/Float', 'java/util/Hashtable', 'java/util/Map$Entry'])(
    '%s is written back',
    (name) => {
      const file = readClass(classBytes(name));
      const methods = [...file.methods].map(([key, method]) => [
        key,
        { ...method, code: method.code && { ...method.code, lines: [] } },
      ]);
      const again = readClass(writeClass(file));
      expect({ ...again, constants: again.constants.slice(0, file.constants.length) }).toEqual({
        ...file,
        methods: new Map(methods),
      });
    },
  );

  test('a newer one is refused with the flag that fixes it', () => {
    const bytes = writeClass({ ...readClass(classBytes('java/lang/Void')), version: 61 });
    expect(() => readClass(bytes)).toThrow(/compiled for Java 17 \(class version 61\).*javac --release 7/);
  });

  test('what is no class file says so', () => {
    expect(() => readClass(Buffer.from('class A {}'))).toThrow('this is not a class file');
  });

  test.each(['java/lang/Float', 'java/util/Observable'])('damage to %s gives a class or a clear error', (name) => {
    expect(refusedMutations(classBytes(name), readClass, 700)).toBeGreaterThan(300);
  });
});

test('descriptors', () => {
  expect(parseMethodDescriptor('(J[[LIJ;Z)[D')).toEqual({ parameters: ['J', '[[LIJ;', 'Z'], result: '[D' });
  expect(signatureOf({ name: 'f', descriptor: '([Ljava/util/Map$Entry;C)V' })).toBe('f(Entry[], char)');
});

test("Java's UTF-8", () => {
  const bytes = Uint8Array.of(0xc0, 0x80, 0x41, 0xed, 0xa0, 0xbd, 0xed, 0xb8, 0x80);
  expect(encodeModifiedUtf8('\0A😀')).toEqual(bytes);
  expect(decodeModifiedUtf8(bytes)).toBe('\0A😀');
  expect(decodeModifiedUtf8(bytes.slice(0, -1))).toBeUndefined();
});

describe('JARs', () => {
  const manifest = 'Manifest-Version: 1.0\r\nmain-class: a.Lo\r\n ng\r\n\r\nName: x\r\nOther: 1\r\n';
  const bytes = writeJar(
    new Map([
      [MANIFEST, Buffer.from(manifest)],
      ['a/Long.class', classBytes('java/lang/Void')],
    ]),
  );

  test("the manifest's main section, with a continued line", () => {
    expect(manifestAttribute(readJar(bytes), 'Main-Class')).toBe('a.Long');
    expect(manifestAttribute(readJar(bytes), 'Other')).toBeUndefined();
  });

  test('damage gives files or a clear error', () => {
    expect(() => readJar(bytes.slice(0, 100))).toThrow('the JAR is damaged or cut short');
    expect(refusedMutations(bytes, readJar, 500)).toBeGreaterThan(100);
  });
});

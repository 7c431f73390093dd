import { expect, test } from 'vitest';
import { ACC_NATIVE, ACC_PRIVATE, ACC_PUBLIC } from '../formats/java/class-file.js';
import { signatureOf } from '../formats/java/descriptors.js';
import { readClass } from '../formats/java/read-class.js';
import { libraryJars } from './class-path.js';
import { classesOf } from './main-classes.js';
import { plainSignature } from './native-declarations.js';
import { loadNatives } from './natives/index.js';
import { apiStubs } from './stubs.js';
import { surveyJava } from './survey.js';

const JARS = [...libraryJars().values()];
const CLASSES = JARS.flatMap(classesOf);

test('each native method has its TypeScript, and no TypeScript lacks its method', async () => {
  const inJava = CLASSES.flatMap(({ name, methods }) =>
    [...methods.values()]
      .filter(({ flags }) => flags & ACC_NATIVE)
      .map((method) => `${name}.${plainSignature(signatureOf(method))}`),
  );
  const found = await Promise.all(
    CLASSES.map(async ({ name }) => (await loadNatives(name)).filter(({ className }) => className === name)),
  );
  const inTypeScript = found
    .flat()
    .flatMap(({ className, methods }) => [...methods.keys()].map((key) => `${className}.${key}`));
  expect(inTypeScript.sort()).toEqual(inJava.sort());
});

test('the modules use nothing that the library lacks, and no two have the same class', () => {
  expect(surveyJava(JARS).missing).toEqual([]);
  expect(new Set(CLASSES.map(({ name }) => name)).size).toBe(CLASSES.length);
});

test('the stubs have the API and nothing else', () => {
  const stubs = apiStubs();
  const vector = readClass(stubs.get('java/util/Vector.class'));
  expect(vector.methods.get('elementAt(I)Ljava/lang/Object;')).toMatchObject({
    generics: '(I)TE;',
    code: { bytes: { length: 2 } },
  });
  expect([...vector.methods.values()].filter(({ flags }) => flags & ACC_PRIVATE)).toEqual([]);
  expect(readClass(stubs.get('java/lang/Math.class')).fields[1].constant.value).toBe(Math.PI);
  expect(
    ['java/awt/Frame', 'javax/comm/SerialPort', 'java/lang/TextBuffer', 'epocuke/Vm'].map((name) =>
      stubs.has(`${name}.class`),
    ),
  ).toEqual([true, true, false, false]);
});

test('the stubs name no class that they lack', () => {
  const stubs = apiStubs();
  const named = classesOf(stubs).flatMap(({ superName, interfaces, generics, fields, methods }) => {
    const members = [...fields, ...methods.values()];
    const types = [generics, ...members.flatMap((member) => [member.descriptor, member.generics])].join(' ');
    const thrown = members.flatMap(({ exceptions = [] }) => exceptions);
    return [superName ?? [], interfaces, thrown, types.match(/(?<=L)[a-z]+\/[\w/$]+/g) ?? []].flat();
  });
  expect([...new Set(named)].filter((name) => !stubs.has(`${name}.class`))).toEqual([]);
  const buffer = readClass(stubs.get('java/lang/StringBuffer.class'));
  expect(buffer.interfaces).toContain('java/lang/CharSequence');
  expect(buffer.methods.get('length()I').flags).toBe(ACC_PUBLIC | ACC_NATIVE);
});

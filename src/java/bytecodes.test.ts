import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { InputError } from '../formats/input-error.js';
import { ACC_ABSTRACT, ACC_NATIVE, ACC_PUBLIC, ACC_STATIC } from '../formats/java/class-file.js';
import { readJar } from '../formats/java/jar.js';
import { readClass } from '../formats/java/read-class.js';
import { refusedMutations } from '../formats/mutations.test-support.js';
import { assembleClass, mainClass } from './assembler.test-support.js';
import { JavaError } from './objects.js';
import { runJava } from './run.test-support.js';
import { decode } from './translator/decode.js';
import { MNEMONICS } from './translator/opcodes.js';
import { translate } from './translator/translate.js';

const TEST_JAR = readJar(readFileSync('java/core-tests.jar'));

const run = (Main, others = {}) => runJava({ classes: { Main, ...others }, main: 'Main' });

/** Puts a number in each of the first four variables, and prints what comes back. */
const shortForms = (type) =>
  [0, 1, 2, 3].map(
    (slot) => `iconst_${slot} , i2${type} , ${type}store_${slot} , ${type}load_${slot} , ${type}2i , print`,
  );

const PROGRAMS = {
  'a subroutine returns to each of its callers': [
    'jsr @twice , iconst_1 , print , jsr_w @twice , goto_w @end , twice: , astore_1 , iconst_2 , print , ret 1 , end:',
    '2 1 2',
  ],
  'subroutines nest, and serve as finally': [
    `iconst_1 , iconst_0 , idiv , pop , return
     catch: , astore_3 , jsr @outer , aload_3 , instanceof java/lang/ArithmeticException , print , return
     outer: , astore_1 , jsr @inner , iconst_4 , print , ret 1 , inner: , astore_2 , iconst_3 , print , ret 2`,
    '3 4 1',
  ],
  'wide reaches far variables': [
    `iconst_5 , wide istore 1 0 , wide iinc 1 0 252 24 , wide iload 1 0 , print
     lconst_1 , wide lstore 1 2 , wide lload 1 2 , l2i , print , fconst_2 , wide fstore 1 4 , wide fload 1 4 , f2i , print
     dconst_1 , wide dstore 1 6 , wide dload 1 6 , d2i , print , jsr @far , return , far: , wide astore 1 8 , wide ret 1 8`,
    '-995 1 2 1',
  ],
  'the dup instructions count words': [
    `iconst_1 , iconst_2 , iconst_3 , dup_x2 , print , print , print , print
     iconst_1 , iconst_2 , iconst_3 , iconst_4 , dup2_x2 , print , print , pop2 , print , print
     lconst_1 , iconst_5 , dup_x2 , pop , l2i , print , print , iconst_4 , dconst_1 , dup2_x1 , pop2 , print , d2i , print`,
    '3 2 1 3 4 3 4 3 1 5 4 1',
  ],
  'a variable takes one type after another': [
    [...shortForms('l'), ...shortForms('f'), ...shortForms('d')].join('\n'),
    '0 1 2 3 0 1 2 3 0 1 2 3',
  ],
  'references are compared': [
    `aload_0 , aload_0 , if_acmpeq @same , return , same: , aload_0 , aconst_null , if_acmpeq @end
     aconst_null , ifnonnull @end , aload_0 , ifnonnull @some , return , some: , iconst_1 , print , end:`,
    '1',
  ],
  'the rest': [
    `nop , fconst_0 , fconst_1 , fadd , f2i , istore_0 , iload_0 , print , ldc_w four , astore_0 , aload_0
     invokevirtual java/lang/String.length:()I , print , invokestatic Main.half:()F , f2i , print`,
    '1 4 2',
  ],
};

function programClass(source) {
  return assembleClass('Main', {
    'static main([Ljava/lang/String;)V': `${source} , return`,
    'static half()F': 'fconst_2 , freturn',
  });
}

test.each(Object.entries(PROGRAMS))('%s', async (_name, [source, printed]) => {
  const { output, failure } = await run(programClass(source));
  expect(failure).toBeUndefined();
  expect(output.trim().replaceAll('\n', ' ')).toBe(printed);
});

test('these programs and those that are compared with a desktop JVM have every instruction between them', () => {
  const compared = [...TEST_JAR].filter(([name]) => /^desktop.*class$/.test(name)).map(([, bytes]) => bytes);
  const files = [...compared, ...Object.values(PROGRAMS).map(([source]) => programClass(source))].map(readClass);
  const codes = files.flatMap(({ methods }) => [...methods.values()].flatMap(({ code }) => code ?? []));
  const used = new Set(codes.flatMap(({ bytes }) => decode(bytes).map(({ pc }) => MNEMONICS[bytes[pc]])));
  expect(MNEMONICS).toHaveLength(202);
  expect(MNEMONICS.filter((name) => !used.has(name))).toEqual(['invokedynamic']);
});

describe('old compilers', () => {
  const constructor = (parent) => ({ '<init>()V': `aload_0 , invokespecial ${parent}.<init>:()V , return` });

  test.each([45, 46, 47, 48, 49, 50, 51])('class version %i runs', async (version) => {
    expect((await run(mainClass('iconst_1 , print , return', { version }))).output).toBe('1\n');
  });

  test('a call of a superclass method that names the class above finds the nearest override', async () => {
    const Top = assembleClass('Top', { ...constructor('java/lang/Object'), 'f()I': 'iconst_1 , ireturn' });
    const Middle = assembleClass(
      'Middle',
      { ...constructor('Top'), 'f()I': 'iconst_2 , ireturn' },
      { superName: 'Top' },
    );
    const main = 'new Main , dup , invokespecial Main.<init>:()V , invokespecial Top.f:()I , print , return';
    const Main = assembleClass(
      'Main',
      { ...constructor('Middle'), 'static main([Ljava/lang/String;)V': main },
      { superName: 'Middle' },
    );
    expect((await run(Main, { Top, Middle })).output).toBe('2\n');
  });

  test('a method does not override one that is private to another package', async () => {
    // AbstractMap has an entryFor for its package alone.
    const methods = {
      ...constructor('java/util/HashMap'),
      'entryFor(Ljava/lang/Object;)Ljava/util/Map$Entry;': 'aconst_null , athrow',
      'static main([Ljava/lang/String;)V': `new Main , dup , invokespecial Main.<init>:()V , aconst_null
        invokevirtual Main.containsKey:(Ljava/lang/Object;)Z , print , return`,
    };
    expect(await run(assembleClass('Main', methods, { superName: 'java/util/HashMap' }))).toMatchObject({
      output: '0\n',
    });
  });

  test('getCause links, though the compiler is not shown it', async () => {
    const source = `new java/lang/Error , dup , invokespecial java/lang/Error.<init>:()V
      invokevirtual java/lang/Error.getCause:()Ljava/lang/Throwable; , instanceof java/lang/Object , print , return`;
    expect(await run(mainClass(source))).toMatchObject({ output: '0\n', failure: undefined });
  });
});

test("a program's names and texts never become JavaScript", async () => {
  const name = '"\'`});throw(1)/*${x}\\';
  const fields = [name, '__proto__'].map((each) => ({ flags: ACC_PUBLIC, name: each, descriptor: 'I' }));
  const source = `new Main , dup , dup , iconst_3 , putfield Main.${name}:I , iconst_1 , putfield Main.__proto__:I
    getfield Main.${name}:I , print , ldc_w ${name}x , invokevirtual java/lang/String.length:()I , print , return`;
  const bytes = mainClass(source, { fields });
  expect((await run(bytes)).output).toBe(`3\n${name.length + 1}\n`);
  const file = readClass(bytes);
  const [method] = file.methods.values();
  expect(String(translate(file, method, method.code).run)).not.toMatch(/throw\(1\)|__proto__|Main/);
});

describe('code that cannot run', () => {
  test.each([
    ['pop , return', 'the stack is empty'],
    ['aconst_null , iconst_1 , iadd , return', 'an object is on the stack where an int is needed'],
    ['lconst_0 , pop , return', 'a long or a double is split in two'],
    ['iconst_0 , ifeq @end , iconst_1 , end: , return', 'two paths meet with different stacks'],
    ['goto 0 1 , return', 'it goes on to a place where no instruction starts'],
    ['nop', 'it goes on to a place where no instruction starts'],
    ['wide iload 9 0 , return', 'there is no local variable 2304'],
    ['iconst_0 , ireturn', 'it returns a value of the wrong type'],
    ['getstatic 0 0 , return', 'constant 0 is not a field'],
    ['250', 'there is no instruction 250'],
    ['invokedynamic 0 1 0 0 , return', 'invokedynamic is not supported'],
  ])('%s', async (source, cause) => {
    const { failure } = await run(mainClass(source));
    expect(failure).toContain(`java.lang.VerifyError: Main.main(String[]): ${cause}`);
  });

  test.each([
    ['new java/util/Missing', 'does not implement: java.lang.NoClassDefFoundError: java.util.Missing'],
    [
      'invokestatic java/lang/Math.twice:(I)I',
      'does not implement: java.lang.NoSuchMethodError: java.lang.Math.twice(int)',
    ],
    ['getstatic java/lang/Math.TAU:I', 'does not implement: java.lang.NoSuchFieldError: java.lang.Math.TAU'],
    ['new my/Missing', 'did not catch java.lang.NoClassDefFoundError: my.Missing'],
    ['new Renamed', 'did not catch java.lang.NoClassDefFoundError: Renamed (wrong name: Other)'],
    ['new Cut', 'did not catch java.lang.ClassFormatError: Cut: the class file is truncated'],
    ['new Newer', 'UnsupportedClassVersionError: Newer: it was compiled for Java 8 (class version 52)'],
    ['new Own', 'did not catch java.lang.ClassCircularityError: Own'],
    ['new Abstract', 'did not catch java.lang.InstantiationError: Abstract'],
    ['invokestatic java/lang/Object.hashCode:()I', 'IncompatibleClassChangeError: hashCode is not static'],
    ['invokestatic Jni.f:()V', 'did not catch java.lang.UnsatisfiedLinkError: Jni.f()'],
  ])('%s', async (instruction, message) => {
    const native = { flags: ACC_STATIC | ACC_NATIVE, name: 'f', descriptor: '()V', exceptions: [] };
    const { failure } = await run(mainClass(`iconst_0 , ${instruction} , return`), {
      Renamed: assembleClass('Other', {}),
      Cut: assembleClass('Cut', {}).slice(0, 30),
      Newer: assembleClass('Newer', {}, { version: 52 }),
      Own: assembleClass('Own', {}, { superName: 'Own' }),
      Abstract: assembleClass('Abstract', {}, { flags: ACC_ABSTRACT }),
      Jni: assembleClass('Jni', {}, { methods: new Map([['f()V', native]]) }),
    });
    expect(failure).toContain(message);
    expect(failure).toContain('at test.jar Main.main(Unknown Source)');
  });

  test('damaged code is refused, or becomes valid JavaScript', () => {
    const file = readClass(TEST_JAR.get('desktop/Exceptions.class'));
    const method = file.methods.get('provoke(I)V');
    const translateBytes = (bytes) => {
      try {
        if (bytes.length > 0) translate(file, method, { ...method.code, bytes });
      } catch (error) {
        throw error instanceof JavaError ? new InputError(error.message) : error;
      }
    };
    expect(refusedMutations(method.code.bytes, translateBytes, 400)).toBeGreaterThan(200);
  });
});

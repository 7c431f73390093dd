// For specs: makes class files of instructions that javac does not write.
import { u16, u32 } from '../formats/java/big-endian.js';
import { ACC_PUBLIC, ACC_STATIC, type ClassFile, type Constant, MAIN_METHOD } from '../formats/java/class-file.js';
import { writeClass } from '../formats/java/write-class.js';
import { MNEMONICS } from './translator/opcodes.js';

/** What `print` stands for. It prints the int on top of the stack. */
const PRINT =
  'getstatic java/lang/System.out:Ljava/io/PrintStream; , swap , invokevirtual java/io/PrintStream.println:(I)V';

function constantFor(mnemonic: string, word: string): Constant {
  if (mnemonic === 'ldc_w') return { tag: 'string', value: word };
  const [, owner, name, descriptor] = /^(.*?)\.(.*):(.*)$/s.exec(word) ?? [];
  if (owner === undefined) return { tag: 'class', value: word };
  return { tag: descriptor.startsWith('(') ? 'method' : 'field', owner, name, descriptor };
}

/** Instructions are parted by ` , ` or line ends. A number is a byte, `name:` is a label, and `@name` refers to one. */
function assembleCode(source: string, constants: (Constant | undefined)[]) {
  const lines = source
    .replace(/\bprint\b/g, PRINT)
    .split(/\s*\n\s*| , /)
    .filter(Boolean);
  const labels = new Map<string, number>();
  let bytes: number[] = [];
  for (let pass = 0; pass < 2; pass++) {
    bytes = [];
    for (const [mnemonic, ...operands] of lines.map((line) => line.trim().split(' '))) {
      const start = bytes.length;
      if (mnemonic.endsWith(':')) labels.set(`@${mnemonic.slice(0, -1)}`, start);
      else bytes.push(MNEMONICS.includes(mnemonic) ? MNEMONICS.indexOf(mnemonic) : Number(mnemonic));
      for (const word of operands) {
        if (word.startsWith('@')) bytes.push(...(mnemonic.endsWith('_w') ? u32 : u16)((labels.get(word) ?? 0) - start));
        else if (/^\d+$/.test(word)) bytes.push(Number(word));
        else if (mnemonic === 'wide') bytes.push(MNEMONICS.indexOf(word));
        else bytes.push(...u16(constants.push(constantFor(mnemonic, word)) - 1));
      }
    }
  }
  const handlers = labels.has('@catch')
    ? [{ start: 0, end: labels.get('@catch')!, target: labels.get('@catch')! }]
    : [];
  return { maxStack: 16, maxLocals: 400, bytes: Uint8Array.from(bytes), handlers, lines: [] };
}

/** `methods` are by name and descriptor, after `static` if they are. A label `catch` handles all that is before it. */
export function assembleClass(
  name: string,
  methods: Record<string, string>,
  rest: Partial<ClassFile> = {},
): Uint8Array {
  const constants = [undefined];
  const infos = Object.entries(methods).map(([heading, source]) => {
    const [, isStatic, methodName, descriptor] = /^(static )?(.*)(\(.*)$/s.exec(heading)!;
    const flags = ACC_PUBLIC | (isStatic ? ACC_STATIC : 0);
    return { flags, name: methodName, descriptor, exceptions: [], code: assembleCode(source, constants) };
  });
  return writeClass({
    version: 45,
    flags: ACC_PUBLIC,
    name,
    superName: 'java/lang/Object',
    interfaces: [],
    constants,
    fields: [],
    methods: new Map(infos.map((info) => [info.name + info.descriptor, info])),
    innerClasses: [],
    ...rest,
  });
}

/** A class `Main` whose main method has this code. */
export function mainClass(source: string, rest?: Partial<ClassFile>): Uint8Array {
  return assembleClass('Main', { [`static ${MAIN_METHOD}`]: source }, rest);
}

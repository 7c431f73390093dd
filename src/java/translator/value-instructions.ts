// Constants, variables, the stack and arithmetic.
import { InputError } from '../../formats/input-error.js';
import type { Instruction } from './decode.js';
import { type Kind, type Operand, wordsOf, type Writer } from './writer.js';

export type Emitter = (writer: Writer, instruction: Instruction) => void;
export type Emitters = Record<string, Emitter>;

const long = (expression: string): string => `BigInt.asIntN(64,${expression})`;
const float = (expression: string): string => `Math.fround(${expression})`;

/** Pops values of the kinds in `from`, which `formula` calls `A` and `B`, and pushes its result. */
function operation(from: string, to: Kind, formula: string): Emitter {
  return (writer) => {
    const [first, second] = writer.popAll([...from] as Kind[]);
    if ((to === 'i' || to === 'l') && /[/%]/.test(formula)) {
      writer.throwIf(`${second}===${literal(to, 0)}`, 'divisionByZero()');
    }
    writer.push(
      to,
      formula.replace(/\b[AB]\b/g, (name) => (name === 'A' ? first : second)),
    );
  };
}

function literal(kind: Kind, value: number | bigint): string {
  return kind === 'l' ? `${value}n` : Object.is(value, -0) ? '-0' : String(value);
}

const loadConstant: Emitter = (writer, { operands: [index] }) => {
  const constant = writer.constant(index, 'int', 'long', 'float', 'double', 'string', 'class');
  const kind = constant.tag[0] as Kind;
  if (typeof constant.value !== 'string') return writer.push(kind, literal(kind, constant.value));
  writer.push('a', writer.link({ kind: constant.tag === 'class' ? 'class object' : 'string', target: constant.value }));
};

function popWords(writer: Writer, count: number): Operand[] {
  if (count < 0) throw new InputError('a long or a double is split in two');
  if (count === 0) return [];
  const top = writer.popAny();
  return [...popWords(writer, count - wordsOf(top.kind)), top];
}

/** Puts the top words of the stack below those under them, and with `keepsTop` leaves them on top as well. */
function insert(topWords: number, underWords: number, keepsTop = true): Emitter {
  return (writer) => {
    const top = popWords(writer, topWords);
    const under = popWords(writer, underWords);
    writer.write(`{const ${[...top, ...under].map(({ name }) => `old_${name}=${name}`)};`);
    for (const { kind, name } of [...top, ...under, ...(keepsTop ? top : [])]) writer.push(kind, `old_${name}`);
    writer.write('}');
  };
}

export const valueInstructions: Emitters = {
  nop: () => undefined,
  aconst_null: (writer) => writer.push('a', 'null'),
  ldc: loadConstant,
  iinc: (writer, { operands: [index, step] }) => {
    const variable = writer.local('i', index);
    writer.write(`${variable}=${variable}+ ${step}|0;`);
  },
  pop: (writer) => void popWords(writer, 1),
  pop2: (writer) => void popWords(writer, 2),
  dup: insert(1, 0),
  dup_x1: insert(1, 1),
  dup_x2: insert(1, 2),
  dup2: insert(2, 0),
  dup2_x1: insert(2, 1),
  dup2_x2: insert(2, 2),
  swap: insert(1, 1, false),

  ineg: operation('i', 'i', '-A|0'),
  lneg: operation('l', 'l', long('-A')),
  fneg: operation('f', 'f', '-A'),
  dneg: operation('d', 'd', '-A'),
  ishl: operation('ii', 'i', 'A<<B'),
  ishr: operation('ii', 'i', 'A>>B'),
  iushr: operation('ii', 'i', 'A>>>B|0'),
  lshl: operation('li', 'l', long('A<<r.SHIFTS[B&63]')),
  lshr: operation('li', 'l', 'A>>r.SHIFTS[B&63]'),
  lushr: operation('li', 'l', long('BigInt.asUintN(64,A)>>r.SHIFTS[B&63]')),

  i2l: operation('i', 'l', 'BigInt(A)'),
  i2f: operation('i', 'f', float('A')),
  i2d: operation('i', 'd', 'A'),
  l2i: operation('l', 'i', 'r.lowWord(A)'),
  l2f: operation('l', 'f', 'r.longToFloat(A)'),
  l2d: operation('l', 'd', 'Number(A)'),
  f2i: operation('f', 'i', 'r.toInt(A)'),
  f2l: operation('f', 'l', 'r.toLong(A)'),
  f2d: operation('f', 'd', 'A'),
  d2i: operation('d', 'i', 'r.toInt(A)'),
  d2l: operation('d', 'l', 'r.toLong(A)'),
  d2f: operation('d', 'f', float('A')),
  i2b: operation('i', 'i', 'A<<24>>24'),
  i2c: operation('i', 'i', 'A&65535'),
  i2s: operation('i', 'i', 'A<<16>>16'),
  lcmp: operation('ll', 'i', 'A>B?1:A===B?0:-1'),
};

for (const kind of ['i', 'l', 'f', 'd', 'a'] as const) {
  valueInstructions[`${kind}const`] = (writer, { operands }) => writer.push(kind, literal(kind, operands[0]));
  valueInstructions[`${kind}load`] = (writer, { operands }) => writer.push(kind, writer.local(kind, operands[0]));
  valueInstructions[`${kind}store`] = (writer, { operands }) => {
    // A subroutine keeps its return address with astore.
    const value = kind === 'a' ? writer.popAny() : { kind, name: writer.pop(kind) };
    if (value.kind !== kind && value.kind !== 'r') throw new InputError('astore needs an object');
    writer.write(`${writer.local(value.kind, operands[0])}=${value.name};`);
  };
}

for (const [name, sign] of Object.entries({ add: '+', sub: '-', mul: '*', div: '/', rem: '%' })) {
  valueInstructions[`i${name}`] = operation('ii', 'i', name === 'mul' ? 'Math.imul(A,B)' : `A${sign}B|0`);
  valueInstructions[`l${name}`] = operation('ll', 'l', long(`A${sign}B`));
  valueInstructions[`f${name}`] = operation('ff', 'f', float(`A${sign}B`));
  valueInstructions[`d${name}`] = operation('dd', 'd', `A${sign}B`);
}

for (const [name, sign] of Object.entries({ and: '&', or: '|', xor: '^' })) {
  valueInstructions[`i${name}`] = operation('ii', 'i', `A${sign}B`);
  valueInstructions[`l${name}`] = operation('ll', 'l', long(`A${sign}B`));
}

for (const kind of ['f', 'd']) {
  valueInstructions[`${kind}cmpl`] = operation(kind + kind, 'i', 'A>B?1:A===B?0:-1');
  valueInstructions[`${kind}cmpg`] = operation(kind + kind, 'i', 'A<B?-1:A===B?0:1');
}

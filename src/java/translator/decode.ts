// Splits a method's code into instructions, and gives the forms that differ only in their encoding one name.
import { InputError } from '../../formats/input-error.js';
import { ClassReader } from '../../formats/java/class-reader.js';
import { MNEMONICS } from './opcodes.js';

export interface Instruction {
  readonly pc: number;
  /** `iload_1` and `wide iload` are `iload`; `iconst_1` and `bipush` are `iconst`; `goto_w` is `goto`. */
  readonly name: string;
  /** For a switch, its keys. */
  readonly operands: readonly number[];
  /** Where it may jump to. For a switch, the default comes first. */
  readonly targets: readonly number[];
}

type Form = Partial<Omit<Instruction, 'pc'>>;

const WITH_VARIABLE = /^(?:[ilfda](?:load|store)|ret)$/;
const WITH_CONSTANT = /^(?:get|put|invoke|new$|anewarray|checkcast|instanceof)/;

function readSwitch(reader: ClassReader, pc: number, isTable: boolean): Form {
  reader.align(4);
  const otherwise = pc + reader.i32();
  let key = isTable ? reader.i32() : 0;
  const count = isTable ? reader.i32() - key + 1 : reader.i32();
  const cases = reader.repeat(count, () => [isTable ? key++ : reader.i32(), pc + reader.i32()]);
  const targets = [otherwise, ...cases.map(([, target]) => target)];
  return { name: 'switch', operands: cases.map(([value]) => value), targets };
}

function readWide(reader: ClassReader): Form {
  const name = MNEMONICS[reader.u8()];
  if (name === 'iinc') return { name, operands: [reader.u16(), reader.i16()] };
  if (!WITH_VARIABLE.test(name)) throw new InputError(`wide cannot go before ${name}`);
  return { name, operands: [reader.u16()] };
}

function readForm(reader: ClassReader, pc: number, name: string): Form {
  switch (name) {
    case 'bipush':
    case 'sipush':
      return { name: 'iconst', operands: [name === 'bipush' ? reader.i8() : reader.i16()] };
    case 'ldc':
    case 'newarray':
      return { operands: [reader.u8()] };
    case 'ldc_w':
    case 'ldc2_w':
      return { name: 'ldc', operands: [reader.u16()] };
    case 'iinc':
      return { operands: [reader.u8(), reader.i8()] };
    case 'multianewarray':
      return { operands: [reader.u16(), reader.u8()] };
    case 'invokeinterface':
    case 'invokedynamic':
      return { operands: [reader.u16(), reader.u16()] };
    case 'goto_w':
    case 'jsr_w':
      return { name: name.slice(0, -2), targets: [pc + reader.i32()] };
    case 'tableswitch':
    case 'lookupswitch':
      return readSwitch(reader, pc, name === 'tableswitch');
    case 'wide':
      return readWide(reader);
  }
  const numbered = /^(.*)_(m?\d)$/.exec(name);
  if (numbered) return { name: numbered[1], operands: [Number(numbered[2].replace('m', '-'))] };
  if (/^(?:if|goto|jsr)/.test(name)) return { targets: [pc + reader.i16()] };
  if (WITH_VARIABLE.test(name)) return { operands: [reader.u8()] };
  return WITH_CONSTANT.test(name) ? { operands: [reader.u16()] } : {};
}

export function decode(code: Uint8Array): Instruction[] {
  const reader = new ClassReader(code);
  const instructions: Instruction[] = [];
  while (reader.remaining > 0) {
    const pc = reader.position;
    const opcode = reader.u8();
    const mnemonic = MNEMONICS[opcode];
    if (mnemonic === undefined) throw new InputError(`there is no instruction ${opcode}`);
    const { name = mnemonic, operands = [], targets = [] } = readForm(reader, pc, mnemonic);
    instructions.push({ pc, name, operands, targets });
  }
  return instructions;
}

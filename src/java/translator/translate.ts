// Translates a method's bytecode into JavaScript: a loop around a switch, with a case for each basic block.
import { InputError } from '../../formats/input-error.js';
import { ACC_STATIC, ACC_SYNCHRONIZED, type ClassFile, type Code } from '../../formats/java/class-file.js';
import type { MethodInfo } from '../../formats/java/class-file.js';
import { dottedName, parseMethodDescriptor, signatureOf } from '../../formats/java/descriptors.js';
import { JavaError } from '../objects.js';
import { controlInstructions, endsFlow } from './control-instructions.js';
import { decode, type Instruction } from './decode.js';
import { objectInstructions } from './object-instructions.js';
import { assemble, BYTECODE_CYCLES, type Translation } from './translation.js';
import { valueInstructions } from './value-instructions.js';
import { type Kind, kindOf, wordsOf, Writer } from './writer.js';

const EMITTERS = { ...valueInstructions, ...objectInstructions, ...controlInstructions };
/** As `Writer` names the local variables that hold objects. */
const OBJECT_VARIABLE = /^v\d+a$/;

interface Block {
  readonly index: number;
  readonly instructions: Instruction[];
  /** Whether a loop may pass through it, so that the thread must be able to lose its turn there. */
  mayRepeat: boolean;
  /** What is on the stack at its start. Undefined until something is found to lead here. */
  stack?: Kind[];
  source?: string;
}

function splitIntoBlocks(code: Code): Map<number, Block> {
  const instructions = decode(code.bytes);
  const starts = new Set(code.handlers.map(({ target }) => target));
  const repeated = new Set(code.handlers.filter(({ end, target }) => target < end).map(({ target }) => target));
  for (const { pc, targets } of instructions) {
    for (const target of targets) starts.add(target);
    for (const target of targets) if (target <= pc) repeated.add(target);
  }
  const blocks = new Map<number, Block>();
  let block: Block | undefined;
  for (const [index, instruction] of instructions.entries()) {
    const previous = instructions[index - 1];
    const { pc } = instruction;
    if (!block || starts.has(pc) || previous.targets.length > 0 || endsFlow(previous.name)) {
      block = { index: blocks.size, instructions: [], mayRepeat: repeated.has(pc) || previous?.name === 'jsr' };
      blocks.set(pc, block);
    }
    block.instructions.push(instruction);
  }
  return blocks;
}

class MethodWriter extends Writer {
  private readonly blocksByPc = splitIntoBlocks(this.code);
  private readonly blocks = [...this.blocksByPc.values()];
  private readonly unwritten: Block[] = [];
  private current = this.blocks[0];

  jumpTo(pc: number): string {
    return `block=${this.reach(this.blocksByPc.get(pc)).index};continue;`;
  }

  returnAddress(): number {
    return this.reach(this.blocks[this.current.index + 1]).index;
  }

  writeBody(): string {
    this.reach(this.blocks[0]);
    this.stack = ['a'];
    const handlers = this.code.handlers.map(({ target }) => this.reach(this.blocksByPc.get(target)).index);
    for (let block = this.unwritten.pop(); block; block = this.unwritten.pop()) this.writeBlock(block);
    const reached = this.blocks.filter(({ source }) => source !== undefined);
    this.yields ||= reached.some(({ mayRepeat }) => mayRepeat);
    const showing = reached.some(({ mayRepeat }) => mayRepeat) ? this.showingVariables() : '';
    const cases = reached.map(
      (block) => `case ${block.index}:${block.mayRepeat ? showing : ''}${this.costOf(block)}${block.source}`,
    );
    const dispatch = `switch(block){${cases.join('')}default:throw r.badReturnAddress()}`;
    if (handlers.length === 0) return `for(let block=0;;)${dispatch}`;
    const exception = this.variable('a', 's0');
    const handle = `${exception}=t.caught(e,d+1);block=[${handlers}][r.findHandler(this,p[d],${exception})]`;
    return `for(let block=0;;)try{${dispatch}}catch(e){${handle}}`;
  }

  /** What a loop does for `Heap`. */
  private showingVariables(): string {
    const objects = [...this.variables.keys()].filter((name) => OBJECT_VARIABLE.test(name));
    if (objects.length === 0) return '';
    this.variables.set('period', 't.heap.period');
    return `if(period!==t.heap.period){period=t.heap.period;t.heap.loopVariables.push(${objects})}`;
  }

  private costOf({ index, instructions, mayRepeat }: Block): string {
    const charge = `t.fuel-=${instructions.length * BYTECODE_CYCLES}`;
    // Recursion is a loop too, and only a method that yields can recurse.
    if (!mayRepeat && !(index === 0 && this.yields)) return `${charge};`;
    return `if((${charge})<=0){p[d]=${instructions[0].pc};yield*t.pause()}`;
  }

  private reach(block: Block | undefined): Block {
    if (!block) throw new InputError('it goes on to a place where no instruction starts');
    if (!block.stack) this.unwritten.push(Object.assign(block, { stack: [...this.stack] }));
    if (block.stack!.join() !== this.stack.join()) throw new InputError('two paths meet with different stacks');
    return block;
  }

  private writeBlock(block: Block): void {
    this.current = block;
    this.stack = [...block.stack!];
    this.source = '';
    for (const instruction of block.instructions) {
      this.pc = instruction.pc;
      EMITTERS[instruction.name](this, instruction);
    }
    if (!endsFlow(block.instructions.at(-1)!.name)) this.reach(this.blocks[block.index + 1]);
    block.source = this.source;
  }
}

function translateCode(file: ClassFile, method: MethodInfo, code: Code): Translation {
  const { parameters: types, result } = parseMethodDescriptor(method.descriptor);
  const writer = new MethodWriter(file, code, result);
  const kinds: Kind[] = types.map(kindOf);
  // An old compiler leaves `static` off a class's initialiser.
  if ((method.flags & ACC_STATIC) === 0 && method.name !== '<clinit>') kinds.unshift('a');
  let slot = 0;
  const parameters = kinds.map((kind) => writer.local(kind, (slot += wordsOf(kind)) - wordsOf(kind)));
  const body = writer.writeBody();
  const { yields, canThrow, sites } = writer;
  const variables = [...writer.variables].filter(([name]) => !parameters.includes(name)).map((pair) => pair.join('='));
  const hasFrame = yields || canThrow || (method.flags & ACC_SYNCHRONIZED) !== 0;
  return assemble(method, { parameters, variables, body, yields, hasFrame, sites });
}

export function translate(file: ClassFile, method: MethodInfo, code: Code): Translation {
  try {
    return translateCode(file, method, code);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new JavaError('java/lang/VerifyError', `${dottedName(file.name)}.${signatureOf(method)}: ${error.message}`);
  }
}

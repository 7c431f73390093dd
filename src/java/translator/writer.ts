// Writes one method's JavaScript. Each place on the operand stack and each local variable is a JavaScript variable for
// each kind of value, so code that confuses kinds is either refused here or reads a harmless zero.
import { InputError } from '../../formats/input-error.js';
import type { ClassFile, Code, Constant } from '../../formats/java/class-file.js';
import type { InitialisingSite, PlainSite, Site } from './translation.js';

/** int, long, float, double, reference and return address. */
export type Kind = 'i' | 'l' | 'f' | 'd' | 'a' | 'r';

export interface Operand {
  readonly kind: Kind;
  readonly name: string;
}

const INITIAL_VALUES: Readonly<Record<Kind, string>> = { i: '0', l: '0n', f: '0', d: '0', a: 'null', r: '-1' };
const KIND_NAMES = { i: 'an int', l: 'a long', f: 'a float', d: 'a double', a: 'an object', r: 'a return address' };
const MAX_STACK_VALUES = 4096;

export function kindOf(type: string): Kind {
  return type.length > 1 ? 'a' : (({ J: 'l', F: 'f', D: 'd' } as const)[type] ?? 'i');
}

export function wordsOf(kind: Kind): number {
  return kind === 'l' || kind === 'd' ? 2 : 1;
}

export abstract class Writer {
  /** With their first values. */
  readonly variables = new Map<string, string>();
  readonly sites: Site[] = [];
  yields = false;
  canThrow = false;
  /** Of the instruction being written. */
  pc = 0;
  protected stack: Kind[] = [];
  protected source = '';
  private readonly siteIndexes = new Map<string, number>();

  constructor(
    private readonly file: ClassFile,
    protected readonly code: Code,
    /** The descriptor of the method's result. */
    readonly result: string,
  ) {}

  /** A statement that goes to this instruction, with the stack as it is now. */
  abstract jumpTo(pc: number): string;

  /** What `ret` needs to go on after the present instruction, with the stack as it is now. */
  abstract returnAddress(): number;

  write(statement: string): void {
    this.source += `${statement}\n`;
  }

  /** Goes before whatever may throw, so that handlers and stack traces know where that was. */
  markPlace(): void {
    this.canThrow = true;
    this.write(`p[d]=${this.pc};`);
  }

  throwIf(condition: string, error: string): void {
    this.canThrow = true;
    this.write(`if(${condition}){p[d]=${this.pc};throw r.${error}}`);
  }

  checkNotNull(object: string): void {
    this.throwIf(`${object}===null`, 'nullPointer()');
  }

  delegateTo(task: string): string {
    this.yields = true;
    return `(yield*${task})`;
  }

  push(kind: Kind, expression: string): void {
    if (this.stack.length === MAX_STACK_VALUES) throw new InputError('the stack overflows');
    this.write(`${this.variable(kind, `s${this.stack.length}`)}=${expression};`);
    this.stack.push(kind);
  }

  popAny(): Operand {
    const kind = this.stack.pop();
    if (kind === undefined) throw new InputError('the stack is empty');
    return { kind, name: this.variable(kind, `s${this.stack.length}`) };
  }

  pop(kind: Kind): string {
    const found = this.popAny();
    if (found.kind === kind) return found.name;
    throw new InputError(`${KIND_NAMES[found.kind]} is on the stack where ${KIND_NAMES[kind]} is needed`);
  }

  /** In the order in which they were pushed. */
  popAll(kinds: readonly Kind[]): string[] {
    return kinds
      .toReversed()
      .map((kind) => this.pop(kind))
      .reverse();
  }

  local(kind: Kind, index: number): string {
    if (index + wordsOf(kind) > this.code.maxLocals) throw new InputError(`there is no local variable ${index}`);
    return this.variable(kind, `v${index}`);
  }

  constant<Tag extends Constant['tag']>(index: number, ...tags: Tag[]): Constant & { tag: Tag } {
    const constant = this.file.constants[index];
    if (constant && tags.includes(constant.tag as Tag)) return constant as Constant & { tag: Tag };
    throw new InputError(`constant ${index} is not a ${tags.join(' or ')}`);
  }

  /** An expression for what the site resolves to. */
  link(site: PlainSite): string {
    const index = this.addSite(site);
    return `(k[${index}]??(p[d]=${this.pc},r.link(t,this,${index})))`;
  }

  linkAndInitialise(site: InitialisingSite): string {
    const index = this.addSite(site);
    return `(k[${index}]??(p[d]=${this.pc},${this.delegateTo(`r.linkAndInitialise(t,this,${index})`)}))`;
  }

  protected variable(kind: Kind, place: string): string {
    this.variables.set(place + kind, INITIAL_VALUES[kind]);
    return place + kind;
  }

  private addSite(site: Site): number {
    const key = JSON.stringify(site);
    if (!this.siteIndexes.has(key)) this.siteIndexes.set(key, this.sites.push(site) - 1);
    this.canThrow = true;
    return this.siteIndexes.get(key)!;
  }
}

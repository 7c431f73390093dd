// A cursor over tokens, for the parsers of conditions, resource scripts and package files.
import type { InputError } from '../formats/input-error.js';
import { errorAt, type Place } from './source-text.js';

export interface Token extends Place {
  kind: 'word' | 'number' | 'string' | 'character' | 'symbol' | 'end';
  /** As written, quotes included. */
  text: string;
  followsSpace: boolean;
  /** The same for all the tokens of a line and of its continuations. */
  logicalLine?: number;
}

const MAX_NESTING = 200;

export class TokenStream {
  private position = 0;
  private depth = 0;
  private readonly end: Token;

  /** `origin` is blamed if there are no tokens at all. */
  constructor(
    private readonly tokens: readonly Token[],
    origin: Place,
    private readonly ignoresCase: boolean = false,
  ) {
    const { file, line } = tokens.at(-1) ?? origin;
    this.end = { kind: 'end', text: '', followsSpace: false, file, line };
  }

  get atEnd(): boolean {
    return this.position >= this.tokens.length;
  }

  peek(ahead: number = 0): Token {
    return this.tokens[this.position + ahead] ?? this.end;
  }

  next(): Token {
    return this.tokens[this.position++] ?? this.end;
  }

  sees(text: string, ahead: number = 0): boolean {
    const found = this.peek(ahead).text;
    return (this.ignoresCase ? found.toUpperCase() : found) === text;
  }

  accept(text: string): boolean {
    const matches = this.sees(text);
    if (matches) this.position++;
    return matches;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`"${text}"`);
  }

  expectKind(kind: Token['kind'], description: string): Token {
    if (this.peek().kind !== kind) throw this.unexpected(description);
    return this.next();
  }

  /** One or more of something, with commas between. */
  separated<T>(read: () => T): T[] {
    const items = [read()];
    while (this.accept(',')) items.push(read());
    return items;
  }

  enclosed<T>(open: string, close: string, read: () => T): T {
    this.expect(open);
    const contents = this.nested(read);
    this.expect(close);
    return contents;
  }

  /** Every recursion of a parser goes through here, so that no input can overflow the stack. */
  nested<T>(read: () => T): T {
    if (++this.depth > MAX_NESTING) throw errorAt(this.peek(), `this is nested more than ${MAX_NESTING} deep`);
    const contents = read();
    this.depth--;
    return contents;
  }

  unexpected(wanted: string): InputError {
    const token = this.peek();
    const found = token.kind === 'end' ? 'nothing more' : token.kind === 'string' ? token.text : `"${token.text}"`;
    return errorAt(token, `expected ${wanted}, but found ${found}`);
  }
}

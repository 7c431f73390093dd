// Cuts DBMS's SQL into tokens. No word is reserved: a column may be called "date" or "order".
import { KErrArgument } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';

export type Literal =
  | { readonly kind: 'number'; readonly value: bigint | number }
  | { readonly kind: 'text' | 'time'; readonly value: string };

type Token = Literal | { readonly kind: 'word' | 'symbol'; readonly value: string };

const TOKEN =
  /\s*(?:(?<word>\p{L}[\p{L}\p{N}_]*)|(?<number>[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|'(?<text>[^']*(?:''[^']*)*)'|#(?<time>[^#]*)#|(?<symbol><[=>]?|>=?|[=*,()]))/uy;

export function syntaxError(): Leave {
  return new Leave(KErrArgument);
}

function numberOf(text: string): bigint | number {
  const whole = /^[-+]?\d+$/.test(text) ? BigInt(text.replace('+', '')) : undefined;
  return whole !== undefined && BigInt.asIntN(64, whole) === whole ? whole : Number(text);
}

function tokenise(sql: string): Token[] {
  const pattern = new RegExp(TOKEN);
  const tokens: Token[] = [];
  for (const end = sql.trimEnd().length; pattern.lastIndex < end;) {
    const groups = pattern.exec(sql)?.groups;
    if (!groups) throw syntaxError();
    if (groups.number) tokens.push({ kind: 'number', value: numberOf(groups.number) });
    else if (groups.word) tokens.push({ kind: 'word', value: groups.word });
    else if (groups.symbol) tokens.push({ kind: 'symbol', value: groups.symbol });
    else if (groups.time !== undefined) tokens.push({ kind: 'time', value: groups.time });
    else tokens.push({ kind: 'text', value: groups.text.replaceAll("''", "'") });
  }
  return tokens;
}

export class SqlTokens {
  private readonly tokens: Token[];
  private position = 0;

  constructor(sql: string) {
    this.tokens = tokenise(sql);
  }

  /** Takes these keywords or symbols, written in lower case with spaces between, if they are what comes next. */
  accept(phrase: string): boolean {
    const parts = phrase.split(' ');
    const isNext = parts.every((part, offset) => {
      const token = this.tokens.at(this.position + offset);
      return (token?.kind === 'word' || token?.kind === 'symbol') && token.value.toLowerCase() === part;
    });
    if (isNext) this.position += parts.length;
    return isNext;
  }

  expect(phrase: string): void {
    if (!this.accept(phrase)) throw syntaxError();
  }

  oneOf<T extends string>(phrases: readonly T[]): T {
    const found = phrases.find((phrase) => this.accept(phrase));
    if (found === undefined) throw syntaxError();
    return found;
  }

  name(): string {
    const token = this.tokens.at(this.position++);
    if (token?.kind !== 'word') throw syntaxError();
    return token.value;
  }

  literal(): Literal {
    const token = this.tokens.at(this.position++);
    if (token?.kind === 'number') return token;
    if (token?.kind === 'text' || token?.kind === 'time') return { kind: token.kind, value: token.value };
    throw syntaxError();
  }

  text(): string {
    const literal = this.literal();
    if (literal.kind !== 'text') throw syntaxError();
    return literal.value;
  }

  list<T>(read: () => T, separator: string = ','): T[] {
    const items = [read()];
    while (this.accept(separator)) items.push(read());
    return items;
  }

  /** What follows an opening bracket that has been taken, and the closing one. */
  closing<T>(inside: T): T {
    this.expect(')');
    return inside;
  }

  /** `parsed` must have used every token. */
  ending<T>(parsed: T): T {
    if (this.position < this.tokens.length) throw syntaxError();
    return parsed;
  }
}

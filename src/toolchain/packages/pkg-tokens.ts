// The tokens of a .pkg file, and the small values that its lines are made of.
import type { Version } from '../../formats/sis/package.js';
import { numberOf } from '../preprocessor/arithmetic.js';
import { errorAt } from '../source-text.js';
import { TokenStream, type Token } from '../token-stream.js';

const TOKEN = /(\s+|;.*)|("(?:[^"\n]|"")*"(?:<\w+>(?:"[^"\n]*")?)*)|(\d\w*)|([A-Za-z_]\w*)|(<>|<=|>=|.)/g;

function tokenize(text: string, file: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  for (const [whole, gap, string, number, word] of text.matchAll(TOKEN)) {
    if (whole === '"') throw errorAt({ file, line }, 'this string is never closed');
    const kind = string ? 'string' : number ? 'number' : word ? 'word' : 'symbol';
    if (gap) line += gap.split('\n').length - 1;
    else tokens.push({ kind, text: whole, file, line, followsSpace: false });
  }
  return tokens;
}

export class PkgTokens extends TokenStream {
  constructor(text: string, file: string) {
    super(tokenize(text, file), { file, line: 1 }, true);
  }

  /** A quote is doubled, a backslash is itself, and `"a"<0xe9>"b"` gives a character by its code. */
  string(): string {
    const { text } = this.expectKind('string', 'a "string"');
    return text.replace(/"((?:[^"]|"")*)"|<(\w+)>/g, (_, inner: string | undefined, code: string) =>
      inner === undefined ? String.fromCharCode(Number(code)) : inner.replaceAll('""', '"'),
    );
  }

  number(): number {
    const sign = this.accept('-') ? -1 : 1;
    const token = this.expectKind('number', 'a number');
    const value = numberOf(token);
    if (!Number.isInteger(value) || value > 0xffffffff) throw errorAt(token, `${token.text} does not fit in 32 bits`);
    return sign * value;
  }

  uid(): number {
    return this.enclosed('(', ')', () => this.number());
  }

  version(): Version {
    const part = (): number => (this.accept('*') ? -1 : this.number());
    return { major: part(), minor: this.afterComma(part), build: this.afterComma(part) };
  }

  afterComma<T>(read: () => T): T {
    this.expect(',');
    return read();
  }

  keyword<T>(meanings: ReadonlyMap<string, T>, description: string): T {
    const meaning = meanings.get(this.peek().text.toUpperCase());
    if (meaning === undefined) throw this.unexpected(description);
    this.next();
    return meaning;
  }
}

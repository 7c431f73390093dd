// Parses the numbers and texts of a resource script, with the enumerators and rls_ items that stand for them.
import { isUtf8 } from 'node:buffer';
import { decodeAs } from '../../formats/user-text.js';
import { readInput } from '../project-files.js';
import { evaluate, type Precedence } from '../preprocessor/arithmetic.js';
import {
  declaredEncodingOf,
  decodeSource,
  describePlace,
  errorAt,
  withPlainLineEnds,
  type Warn,
} from '../source-text.js';
import type { Token, TokenStream } from '../token-stream.js';
import type { Value } from './script.js';

/** Unlike C, the resource language binds `|` most tightly. */
const PRECEDENCE: Precedence = [['&'], ['<<', '>>'], ['+', '-'], ['*', '/'], ['|']];
const ESCAPES: Record<string, string> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\n': '',
  '"': '"',
  "'": "'",
  '\\': '\\',
};
const LAST_CODE_POINT = 0x10ffff;

export const CHARACTER_SETS: Record<string, string> = {
  UTF8: 'utf-8',
  CP1252: 'windows-1252',
  ISOLATIN1: 'latin1',
  ASCII: 'latin1',
  CP850: 'cp850',
  SHIFTJIS: 'shift_jis',
};

export interface TextOptions {
  /** For texts that are not UTF-8, in a script that has no CHARACTER_SET. */
  codePage?: string;
  warn: Warn;
}

export class ValueParser {
  readonly constants = new Map<string, Value>();
  /** How to read the bytes of a string, once a CHARACTER_SET statement has said. */
  encoding: string | undefined;

  constructor(
    private readonly tokens: TokenStream,
    private readonly options: TextOptions,
  ) {}

  number(): number {
    return evaluate(this.tokens, PRECEDENCE, (token) => {
      if (token.kind === 'character') return this.unquote(token).charCodeAt(0);
      const constant = this.constants.get(token.text);
      if (constant?.kind !== 'number') throw errorAt(token, `${token.text} is not a known number`);
      return constant.number;
    });
  }

  value(): Value {
    const place = this.tokens.peek();
    const constant = this.constants.get(place.text);
    if (this.seesText()) return { kind: 'text', place, text: this.text() };
    if (place.kind === 'word' && !constant && [';', ',', '}'].includes(this.tokens.peek(1).text)) {
      return { kind: 'name', place, name: this.tokens.next().text };
    }
    return { kind: 'number', place, number: this.number() };
  }

  private seesText(): boolean {
    const token = this.tokens.peek();
    return token.kind === 'string' || token.text === '<' || this.constants.get(token.text)?.kind === 'text';
  }

  /** Strings, `<0x20ac>` codes and named strings, side by side. */
  private text(): string {
    let text = '';
    while (this.seesText()) {
      const token = this.tokens.next();
      const constant = this.constants.get(token.text);
      if (constant?.kind === 'text') text += constant.text;
      else text += token.kind === 'string' ? this.unquote(token) : this.characterCode(token);
    }
    return text;
  }

  private characterCode(opening: Token): string {
    const code = this.number();
    this.tokens.expect('>');
    if (!Number.isInteger(code) || code < 0 || code > LAST_CODE_POINT)
      throw errorAt(opening, `<${code}> is not a character`);
    // These codes are control characters in Unicode, so scripts use them for what Windows has there.
    return code >= 0x80 && code < 0xa0 && this.encoding !== 'utf-8'
      ? decodeAs(Uint8Array.of(code), 'windows-1252')
      : String.fromCodePoint(code);
  }

  private unquote(token: Token): string {
    return this.decode(token).replace(/\\([^])/g, (whole, letter: string) => ESCAPES[letter] ?? whole);
  }

  private decode(token: Token): string {
    const raw = token.text.slice(1, -1);
    if (!/[\udc80-\udcff]/u.test(raw)) return raw;
    const bytes = Buffer.from(raw, 'latin1');
    if (this.encoding && this.encoding !== 'utf-8') return decodeAs(bytes, this.encoding);
    if (isUtf8(bytes)) return bytes.toString();
    const { codePage = 'windows-1252', warn } = this.options;
    if (this.encoding)
      warn(`${describePlace(token)}: this text is not in UTF-8 as CHARACTER_SET says, and is read as ${codePage}`);
    return decodeAs(bytes, codePage);
  }
}

/**
 * Only a later CHARACTER_SET statement says what the bytes of an 8-bit file mean. Until then each byte above ASCII is
 * kept as a lone surrogate, which no decoded text has, and whose low half is the byte.
 */
export function readResourceSource(path: string): string {
  const bytes = readInput(path);
  if (declaredEncodingOf(bytes)) return decodeSource(bytes);
  const hide = (byte: string): string => String.fromCharCode(0xdc00 + byte.charCodeAt(0));
  return withPlainLineEnds(Buffer.from(bytes).toString('latin1')).replace(/[\x80-\xff]/g, hide);
}

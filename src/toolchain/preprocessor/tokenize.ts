// Splits C-like text into lines of tokens, without comments and with continued lines joined.
import { errorAt } from '../source-text.js';
import type { Token } from '../token-stream.js';

const PATTERNS = {
  gap: /[^\S\n]+|\\[ \t]*\n|\/\/[^\n]*|\/\*[^]*?\*\//,
  newline: /\n/,
  word: /[A-Za-z_]\w*/,
  number: /\d(?:[eE][+-]\d|[\w.])*/,
  string: /"(?:\\[^]|[^"\\\n])*"/,
  character: /'(?:\\.|[^'\\\n])+'/,
  symbol: /\/\*|##|&&|\|\||[<>=!]=|<<|>>|\.\.\.|[^]/,
};

const KINDS = Object.keys(PATTERNS) as (keyof typeof PATTERNS)[];
// A hexadecimal number such as 0x1e has no exponent, so it is matched before the general form.
const TOKEN = new RegExp(
  KINDS.map((kind) => `(${kind === 'number' ? '0[xX]\\w+|' : ''}${PATTERNS[kind].source})`).join('|'),
  'g',
);

export function tokenize(text: string, file: string): Token[][] {
  const lines: Token[][] = [[]];
  let line = 1;
  let followsSpace = true;
  for (const match of text.matchAll(TOKEN)) {
    const kind = KINDS.find((_, index) => match[index + 1] !== undefined) ?? 'symbol';
    if (match[0] === '/*') throw errorAt({ file, line }, 'this comment is never closed');
    if (kind === 'newline') lines.push([]);
    else if (kind !== 'gap')
      lines[lines.length - 1].push({ kind, text: match[0], file, line, followsSpace, logicalLine: lines.length });
    followsSpace = kind === 'gap' || kind === 'newline';
    line += match[0].split('\n').length - 1;
  }
  return lines.filter((tokens) => tokens.length > 0);
}

/** The tokens as they were written, give or take the amount of space. */
export function spell(tokens: readonly Token[]): string {
  return tokens.map((token, index) => (index > 0 && token.followsSpace ? ' ' : '') + token.text).join('');
}

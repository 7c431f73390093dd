// Evaluates integer expressions, for `#if` and for resource scripts, which rank the operators differently.
import { errorAt } from '../source-text.js';
import type { Token, TokenStream } from '../token-stream.js';

/** Binary operators, from the loosest to the tightest. */
export type Precedence = readonly (readonly string[])[];

const BINARY: Record<string, (left: number, right: number) => number | boolean> = {
  '||': (left, right) => left !== 0 || right !== 0,
  '&&': (left, right) => left !== 0 && right !== 0,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '&': (left, right) => left & right,
  '==': (left, right) => left === right,
  '!=': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '>': (left, right) => left > right,
  '<=': (left, right) => left <= right,
  '>=': (left, right) => left >= right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => Math.trunc(left / right),
  '%': (left, right) => left % right,
};

const UNARY = new Map<string, (value: number) => number>([
  ['-', (value) => -value],
  ['+', (value) => value],
  ['~', (value) => ~value],
  ['!', (value) => Number(value === 0)],
]);

export const C_PRECEDENCE: Precedence = '|| && | ^ & ==,!= <,>,<=,>= <<,>> +,- *,/,%'
  .split(' ')
  .map((rank) => rank.split(','));

export function numberOf(token: Token): number {
  const value = Number(token.text.replace(/[ul]+$/i, ''));
  if (Number.isNaN(value)) throw errorAt(token, `"${token.text}" is not a number`);
  return value;
}

/** `valueOf` gives the value of a name or a quoted character. */
export function evaluate(tokens: TokenStream, precedence: Precedence, valueOf: (token: Token) => number): number {
  const operand = (): number => {
    const unary = UNARY.get(tokens.peek().text);
    if (unary) {
      tokens.next();
      return unary(tokens.nested(operand));
    }
    if (tokens.sees('(')) return tokens.enclosed('(', ')', () => rank(0));
    const { kind } = tokens.peek();
    if (kind === 'word' || kind === 'character') return valueOf(tokens.next());
    return numberOf(tokens.expectKind('number', 'a number'));
  };
  const rank = (level: number): number => {
    if (level === precedence.length) return operand();
    let value = rank(level + 1);
    while (precedence[level].includes(tokens.peek().text)) {
      const operator = tokens.next();
      value = Number(BINARY[operator.text](value, rank(level + 1)));
      if (!Number.isFinite(value)) throw errorAt(operator, 'this divides by zero');
    }
    return value;
  };
  return rank(0);
}

// Defines and expands macros as the C preprocessor does, with arguments, `#` and `##`.
import { errorAt, type Place } from '../source-text.js';
import { TokenStream, type Token } from '../token-stream.js';
import { spell, tokenize } from './tokenize.js';

interface Macro {
  parameters?: string[];
  body: Token[];
}

/** A token that came out of macros, which may not be expanded again inside it. */
interface Expanded extends Token {
  cameFrom?: readonly string[];
}

const MAX_EXPANDED_TOKENS = 500_000;
const MAX_ARGUMENT_NESTING = 200;

/** Takes `(a, b)` off a stack whose last entry is the next token. */
function popArguments(pending: Expanded[], name: Token): Expanded[][] {
  const values: Expanded[][] = [[]];
  pending.pop();
  for (let depth = 0; ;) {
    const token = pending.pop();
    if (!token) throw errorAt(name, `the arguments of ${name.text} are never closed`);
    if (token.text === '(') depth++;
    if (token.text === ')' && depth-- === 0) return values;
    if (token.text === ',' && depth === 0) values.push([]);
    else values[values.length - 1].push(token);
  }
}

export class Macros {
  private readonly macros = new Map<string, Macro>();
  private expandedTokens = 0;

  has(name: string): boolean {
    return this.macros.has(name);
  }

  /** Takes what follows `#define`. */
  define(line: readonly Token[], place: Place): void {
    const tokens = new TokenStream(line, place);
    const name = tokens.expectKind('word', 'the name of a macro').text;
    const readParameters = (): string[] =>
      tokens.sees(')') ? [] : tokens.separated(() => tokens.expectKind('word', 'the name of a parameter').text);
    const parameters =
      tokens.sees('(') && !tokens.peek().followsSpace ? tokens.enclosed('(', ')', readParameters) : undefined;
    const body: Token[] = [];
    while (!tokens.atEnd) body.push(tokens.next());
    this.macros.set(name, { parameters, body });
  }

  undefine(name: string): void {
    this.macros.delete(name);
  }

  /** Whatever a macro gives is placed where the macro was used, which is where an error in it is best reported. */
  expand(tokens: readonly Token[], depth: number = 0): Token[] {
    const pending: Expanded[] = tokens.toReversed();
    const output: Token[] = [];
    for (let token = pending.pop(); token; token = pending.pop()) {
      const macro = token.cameFrom?.includes(token.text) ? undefined : this.macros.get(token.text);
      if (!macro || (macro.parameters && pending.at(-1)?.text !== '(')) {
        output.push(token);
        continue;
      }
      const { file, line, logicalLine, followsSpace } = token;
      const cameFrom = [...(token.cameFrom ?? []), token.text];
      const values = macro.parameters ? popArguments(pending, token) : [];
      const replacement = this.substitute(macro, values, token, depth);
      this.expandedTokens += replacement.length + 1;
      if (this.expandedTokens > MAX_EXPANDED_TOKENS || depth > MAX_ARGUMENT_NESTING) {
        throw errorAt(token, `the macro ${cameFrom[0]} expands without end`);
      }
      for (let index = replacement.length - 1; index >= 0; index--) {
        const part = replacement[index];
        const history = part.cameFrom ? [...new Set([...cameFrom, ...part.cameFrom])] : cameFrom;
        pending.push({
          ...part,
          file,
          line,
          logicalLine,
          cameFrom: history,
          followsSpace: index === 0 ? followsSpace : part.followsSpace,
        });
      }
    }
    return output;
  }

  private substitute({ parameters = [], body }: Macro, values: Expanded[][], use: Token, depth: number): Expanded[] {
    const given = parameters.length === 0 && !values[0]?.length ? 0 : values.length;
    if (given !== parameters.length)
      throw errorAt(use, `${use.text} takes ${parameters.length} arguments, not ${given}`);
    const valueOf = (token: Token | undefined): Expanded[] | undefined => values[parameters.indexOf(token?.text ?? '')];
    const output: Expanded[] = [];
    for (let index = 0; index < body.length; index++) {
      const [token, following] = [body[index], body[index + 1]];
      const value = valueOf(token);
      if (token.text === '#' && valueOf(following)) {
        output.push({ ...token, kind: 'string', text: JSON.stringify(spell(valueOf(body[++index]) ?? [])) });
      } else if (token.text === '##' && following) {
        const [first, ...others] = valueOf(body[++index]) ?? [following];
        const left = output.pop();
        const pasted = tokenize((left?.text ?? '') + (first?.text ?? ''), use.file).flat();
        output.push(...pasted.map((part) => ({ ...part, followsSpace: left?.followsSpace ?? true })), ...others);
      } else if (value) {
        const parts = following?.text === '##' ? value : this.expand(value, depth + 1);
        parts.forEach((part, at) => output.push(at === 0 ? { ...part, followsSpace: token.followsSpace } : part));
      } else {
        output.push(token);
      }
    }
    return output;
  }
}

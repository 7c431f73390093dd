// Parses the condition of an IF or ELSEIF line in a .pkg file.
import type { BinaryOperator, Condition } from '../../formats/sis/package.js';
import { VARIABLES } from './names.js';
import type { PkgTokens } from './pkg-tokens.js';

const COMPARISONS: readonly BinaryOperator[] = ['=', '<>', '>', '<', '>=', '<='];
const RELATION_NAMES: Record<string, string> = { '=': 'ET', '<>': 'NE', '>': 'GT', '<': 'LT', '>=': 'GE', '<=': 'LE' };

/** The format has no operator for `version()` or `supported_language`, so they ask whether a special path exists. */
function query(question: string): Condition {
  return { kind: 'exists', path: `\\sys\\install\\${question}` };
}

function comparison(tokens: PkgTokens): BinaryOperator | undefined {
  return COMPARISONS.find((operator) => tokens.accept(operator));
}

function versionQuery(tokens: PkgTokens): Condition {
  const uid = tokens.number().toString(16).padStart(8, '0');
  const relation = tokens.afterComma(() => comparison(tokens));
  if (!relation) throw tokens.unexpected('a comparison such as >=');
  const { major, minor, build } = tokens.afterComma(() => tokens.version());
  return query(`pkgversion\\?0x${uid},${RELATION_NAMES[relation]},${major},${minor},${build}`);
}

function operand(tokens: PkgTokens): Condition {
  const inBrackets = (read: () => Condition): Condition => tokens.enclosed('(', ')', read);
  const inner = (): Condition => parseCondition(tokens);
  if (tokens.sees('(')) return inBrackets(inner);
  if (tokens.accept('NOT')) return { kind: 'not', operand: tokens.nested(() => compared(tokens)) };
  if (tokens.accept('EXISTS')) return inBrackets(() => ({ kind: 'exists', path: tokens.string() }));
  if (tokens.accept('PACKAGE')) return { kind: 'installed', uid: inBrackets(inner) };
  if (tokens.accept('DEVCAP') || tokens.accept('DEVPROP')) {
    const attribute = inBrackets(inner);
    return attribute.kind === 'number' ? { kind: 'variable', id: attribute.value } : attribute;
  }
  if (tokens.accept('APPPROP') || tokens.accept('APPCAP')) {
    return inBrackets(() => ({ kind: 'property', uid: inner(), key: tokens.afterComma(inner) }));
  }
  if (tokens.accept('VERSION')) return inBrackets(() => versionQuery(tokens));
  if (tokens.accept('SUPPORTED_LANGUAGE')) {
    tokens.expect('=');
    return query(`supportedlanguage\\?${tokens.number()}`);
  }
  const { kind, text } = tokens.peek();
  if (kind === 'string') return { kind: 'string', value: tokens.string() };
  if (kind !== 'word') return { kind: 'number', value: tokens.number() | 0 };
  if (/^option\d+$/i.test(text)) return { kind: 'option', number: Number(tokens.next().text.slice('option'.length)) };
  return { kind: 'variable', id: tokens.keyword(VARIABLES, 'a variable such as LANGUAGE or MachineUID') };
}

function compared(tokens: PkgTokens): Condition {
  const left = operand(tokens);
  const operator = comparison(tokens);
  return operator ? { kind: 'binary', operator, left, right: operand(tokens) } : left;
}

/** As in makesis, AND and OR have the same rank and group to the right. */
export function parseCondition(tokens: PkgTokens): Condition {
  const left = compared(tokens);
  const operator = (['and', 'or'] as const).find((word) => tokens.accept(word.toUpperCase()));
  return operator ? { kind: 'binary', operator, left, right: tokens.nested(() => parseCondition(tokens)) } : left;
}

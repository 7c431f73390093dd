// Binds SQL literals and conditions to the columns of a table.
import { KErrGeneral, KErrOverflow } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { matchesWildcards } from '../files/paths.js';
import { compareValues, type TextRules } from './row-order.js';
import { ColumnType, isText, isWide, positionOf, TextComparison, type Column, type Value } from './schema.js';
import type { Condition, Operator } from './sql-parser.js';
import type { Literal } from './sql-tokens.js';

export type Predicate = (values: readonly Value[]) => boolean;

const OUTCOMES: Record<Operator, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '<>': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** The literal as the kind of value that the column holds. Whether it fits is checked when a row is written. */
export function valueFor(type: number, { kind, value }: Literal, rules: TextRules): Value {
  if (kind === 'time' && type === ColumnType.DateTime) return rules.parseTime(value);
  if (kind === 'text' && isText(type))
    return (isWide(type) ? value : Buffer.from(value, 'latin1').toString('latin1')) || null;
  if (kind !== 'number' || type >= ColumnType.DateTime) throw new Leave(KErrGeneral);
  if (type > ColumnType.Int64) return Number(value);
  if (!Number.isFinite(Number(value))) throw new Leave(KErrOverflow);
  const whole = typeof value === 'bigint' ? value : BigInt.asIntN(64, BigInt(Math.trunc(value)));
  return type === ColumnType.Int64 ? whole : Number(whole);
}

export function bindCondition(
  condition: Condition,
  columns: readonly Column[],
  comparison: number,
  rules: TextRules,
): Predicate {
  if ('operands' in condition) {
    const operands = condition.operands.map((operand) => bindCondition(operand, columns, comparison, rules));
    const quantifier = condition.kind === 'and' ? 'every' : 'some';
    return (values) => operands[quantifier]((holds) => holds(values));
  }
  const at = positionOf(columns, condition.column);
  const { type } = columns[at];
  if (condition.kind === 'null') return (values) => (values[at] === null) !== condition.negated;
  if (condition.kind === 'compare') {
    const [wanted, accepts] = [valueFor(type, condition.literal, rules), OUTCOMES[condition.operator]];
    // A null text is the empty text, but a null number compares with nothing.
    return (values) =>
      (values[at] !== null || isText(type)) && accepts(compareValues(values[at], wanted, comparison, rules));
  }
  if (!isText(type)) throw new Leave(KErrGeneral);
  const normalised = (text: Value): string =>
    comparison === TextComparison.Normal ? String(text ?? '') : rules.fold(String(text ?? ''));
  const pattern = normalised(condition.pattern);
  const matches = (text: string): boolean =>
    condition.kind === 'like' ? matchesWildcards(text, pattern) : text.includes(pattern);
  return (values) => matches(normalised(values[at])) !== condition.negated;
}

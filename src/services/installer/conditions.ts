// Decides the IF and ELSEIF conditions of a package.
import { Variable, type BinaryOperator, type Condition } from '../../formats/sis/package.js';
import { basePackage, compareVersions, type InstalledPackage } from './installed-package.js';

export interface ConditionScope {
  /** The language in which the package is being installed. */
  readonly language: number;
  readonly packages: readonly InstalledPackage[];
  supportsLanguage(language: number): boolean;
  exists(path: string): boolean;
  attribute(id: number): number;
  property(uid: number, key: number): number;
  isOptionChosen(number: number): boolean;
}

type Value = number | string;

const VERSION_QUERY = /^\\sys\\install\\pkgversion\\\?(\w+),(\w\w),(\d+),(\d+),(\d+)$/i;
const LANGUAGE_QUERY = /^\\sys\\install\\supportedlanguage\\\?(\d+)$/i;
const RELATIONS: Record<string, BinaryOperator> = { ET: '=', NE: '<>', LT: '<', LE: '<=', GT: '>', GE: '>=' };

const OPERATORS: Record<BinaryOperator, (left: Value, right: Value) => boolean> = {
  '=': (left, right) => left === right,
  '<>': (left, right) => left !== right,
  '>': (left, right) => left > right,
  '<': (left, right) => left < right,
  '>=': (left, right) => left >= right,
  '<=': (left, right) => left <= right,
  and: (left, right) => Boolean(left && right),
  or: (left, right) => Boolean(left || right),
};

/** `version()` and `supported_language` arrive as questions about paths that no file has. */
function exists(path: string, scope: ConditionScope): boolean {
  const language = LANGUAGE_QUERY.exec(path);
  if (language) return scope.supportsLanguage(Number(language[1]));
  const version = VERSION_QUERY.exec(path);
  if (!version) return scope.exists(path);
  const installed = basePackage(scope.packages, Number(version[1]));
  const relation = RELATIONS[version[2].toUpperCase()];
  const [major, minor, build] = version.slice(3).map(Number);
  if (!installed || !relation) return false;
  return OPERATORS[relation](compareVersions(installed.version, { major, minor, build }), 0);
}

function evaluate(condition: Condition, scope: ConditionScope): Value {
  const uidOf = (operand: Condition): number => Number(evaluate(operand, scope)) >>> 0;
  switch (condition.kind) {
    case 'binary':
      return Number(OPERATORS[condition.operator](evaluate(condition.left, scope), evaluate(condition.right, scope)));
    case 'not':
      return Number(!holds(condition.operand, scope));
    case 'exists':
      return Number(exists(condition.path, scope));
    case 'property':
      return scope.property(uidOf(condition.uid), Number(evaluate(condition.key, scope)));
    case 'installed':
      return Number(basePackage(scope.packages, uidOf(condition.uid)) !== undefined);
    case 'option':
      return Number(scope.isOptionChosen(condition.number));
    case 'variable':
      return condition.id === Variable.Language ? scope.language : scope.attribute(condition.id) | 0;
    case 'number':
      return condition.value | 0;
    case 'string':
      return condition.value;
  }
}

export function holds(condition: Condition, scope: ConditionScope): boolean {
  return Boolean(evaluate(condition, scope));
}

// Division and soft float, done by the processor itself. Programs call these helpers in their innermost loops, where
// leaving the CPU for a system call would cost many times the arithmetic.
//
// A shortcut is an SVC with a number that Symbian does not use. It puts its result in r0 and r1 and returns to LR. If
// it would divide by zero or give a NaN, it does nothing, and the real system call that follows it deals with the case.
import type { Fields } from './decoder/instruction.js';

export type ShortcutOperation =
  'divideIntegers' | 'softArithmetic' | 'softCompare' | 'softToInteger' | 'softFromInteger' | 'softConvert';
export type FloatOperator = 'add' | 'sub' | 'mul' | 'div' | 'eq' | 'lt' | 'le' | 'ge' | 'gt';

const FIRST_NUMBER = 0xe0_0000;

/** By the name of the run-time ABI's helper, less `__aeabi_`. */
const SHORTCUTS = new Map<string, Fields>([
  ['idiv', { operation: 'divideIntegers', isSigned: true }],
  ['idivmod', { operation: 'divideIntegers', isSigned: true }],
  ['uidiv', { operation: 'divideIntegers' }],
  ['uidivmod', { operation: 'divideIntegers' }],
  ...floatShortcuts('f', false),
  ...floatShortcuts('d', true),
]);
const NAMES = [...SHORTCUTS.keys()].map((name) => `__aeabi_${name}`);
const FIELDS = [...SHORTCUTS.values()];

function floatShortcuts(letter: string, isDouble: boolean): [string, Fields][] {
  const binary = (operation: ShortcutOperation, prefix: string, operators: FloatOperator[]): [string, Fields][] =>
    operators.map((operator) => [letter + prefix + operator, { operation, operator, isDouble }]);
  return [
    ...binary('softArithmetic', '', ['add', 'sub', 'mul', 'div']),
    ...binary('softCompare', 'cmp', ['eq', 'lt', 'le', 'ge', 'gt']),
    [`${letter}2iz`, { operation: 'softToInteger', isDouble, isSigned: true }],
    [`${letter}2uiz`, { operation: 'softToInteger', isDouble }],
    [`i2${letter}`, { operation: 'softFromInteger', isDouble, isSigned: true }],
    [`ui2${letter}`, { operation: 'softFromInteger', isDouble }],
    [isDouble ? 'd2f' : 'f2d', { operation: 'softConvert', isDouble }],
  ];
}

/** The SVC number that does the work of the function with this symbol, if there is one. */
export function shortcutNumber(symbol: string): number | undefined {
  const index = NAMES.indexOf(symbol);
  return index < 0 ? undefined : FIRST_NUMBER + index;
}

export function decodeShortcut(supervisorCall: number): Fields | undefined {
  const fields = supervisorCall >= FIRST_NUMBER ? FIELDS.at(supervisorCall - FIRST_NUMBER) : undefined;
  return fields && { ...fields, flow: 'exchange', isShortcut: true };
}

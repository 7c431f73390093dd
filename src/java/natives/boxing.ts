// Reflection passes primitive values in their wrapper objects.
import type { JavaObject, Jvm } from '../api.js';
import type { JavaClass } from '../java-class.js';
import { fieldsOf, type JavaValue } from '../objects.js';
import { longToFloat } from '../translator/runtime.js';
import { illegalArgument } from './checks.js';

/** For each primitive type, its wrapper and the types that it converts to. */
const PRIMITIVES: Readonly<Record<string, { wrapper: string; widensTo: string }>> = {
  Z: { wrapper: 'java/lang/Boolean', widensTo: 'Z' },
  B: { wrapper: 'java/lang/Byte', widensTo: 'BSIJFD' },
  C: { wrapper: 'java/lang/Character', widensTo: 'CIJFD' },
  S: { wrapper: 'java/lang/Short', widensTo: 'SIJFD' },
  I: { wrapper: 'java/lang/Integer', widensTo: 'IJFD' },
  J: { wrapper: 'java/lang/Long', widensTo: 'JFD' },
  F: { wrapper: 'java/lang/Float', widensTo: 'FD' },
  D: { wrapper: 'java/lang/Double', widensTo: 'D' },
};

export function box(vm: Jvm, type: string, value: JavaValue): JavaObject | null {
  if (type === 'V') return null;
  if (type.length > 1) return value as JavaObject | null;
  return Object.assign(vm.classes.load(PRIMITIVES[type].wrapper).allocate(), { value });
}

export function unbox(type: JavaClass, object: JavaObject | null): JavaValue {
  if (!type.isPrimitive && (object === null || object.javaClass.isA(type))) return object;
  const from = Object.values(PRIMITIVES).find(({ wrapper }) => wrapper === object?.javaClass.name);
  if (!type.isPrimitive || !from?.widensTo.includes(type.descriptor)) throw illegalArgument('argument type mismatch');
  const value = fieldsOf(object!).value as number | bigint;
  if (type.descriptor === 'J') return BigInt(value);
  if (type.descriptor !== 'F') return Number(value);
  return typeof value === 'bigint' ? longToFloat(value) : Math.fround(value);
}

// The functions of java.lang.Math whose last bit would otherwise depend on the host.
import * as functions from '../../formats/transcendental.js';
import { type JavaThread, natives } from '../api.js';
import { exp, ln, pow } from './last-bit.js';

/** The phone has no floating-point unit. */
const CYCLES = 2000;

function unary(compute: (value: number) => number): (value: number, thread: JavaThread) => number {
  return (value, thread) => {
    thread.charge(CYCLES);
    return compute(value);
  };
}

type Binary = (one: number, other: number, thread: JavaThread) => number;

function binary(compute: (one: number, other: number) => number): Binary {
  return (one, other, thread) => {
    thread.charge(CYCLES);
    return compute(one, other);
  };
}

export default [
  natives('java/lang/Transcendental', {
    'sin(double)': unary(functions.sin),
    'cos(double)': unary(functions.cos),
    'tan(double)': unary(functions.tan),
    'asin(double)': unary(functions.asin),
    'acos(double)': unary(functions.acos),
    'atan(double)': unary(functions.atan),
    'exp(double)': unary(exp),
    'log(double)': unary(ln),
    'log10(double)': unary(functions.log10),
    'atan2(double, double)': binary(functions.atan2),
    'pow(double, double)': binary(pow),
  }),
];

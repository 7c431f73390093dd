// The fields of the VFP's status and control register.

export const INVALID = 1;
export const DIVISION_BY_ZERO = 2;
export const OVERFLOW = 4;
export const UNDERFLOW = 8;
export const INEXACT = 0x10;
export const INPUT_DENORMAL = 0x80;
export const LENGTH_SHIFT = 16;
export const STRIDE_SHIFT = 20;
export const ROUNDING_SHIFT = 22;
export const FLUSH_TO_ZERO = 1 << 24;
export const DEFAULT_NAN = 1 << 25;

export const TO_NEAREST = 0;
export const TO_PLUS_INFINITY = 1;
export const TO_MINUS_INFINITY = 2;
export const TO_ZERO = 3;

export const LENGTH_BITS = 7 << LENGTH_SHIFT;
/** Everything but the trap enables, since no exception traps. */
export const WRITABLE_BITS = 0xf3f7_009f | 0;

/**
 * When these bits equal `INEXACT` (scalars, rounded to nearest, and an inexact result has been seen before), the
 * host's arithmetic on normal numbers gives the right result and no flag can change.
 */
export const HOST_ARITHMETIC_BITS = LENGTH_BITS | (3 << ROUNDING_SHIFT) | INEXACT;

export const SMALLEST_NORMAL_SINGLE = 1.1754943508222875e-38;
export const SMALLEST_NORMAL_DOUBLE = 2.2250738585072014e-308;

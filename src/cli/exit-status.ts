export const SUCCESS = 0;
/** A test failed, or a guest panicked or called something unimplemented. */
export const FAILURE = 1;
/** Bad usage, or a bad input file. */
export const BAD_INPUT = 2;

export type ExitStatus = typeof SUCCESS | typeof FAILURE | typeof BAD_INPUT;

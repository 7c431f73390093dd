/** Thrown by an export to go on at LR, with SP as it has set it. Calls into the host below that SP never return. */
export class LongJump extends Error {}

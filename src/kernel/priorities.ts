// Turns the priorities that programs ask for into the kernel's 0 to 63.

export const EPriorityBackground = 250;
export const EPriorityForeground = 350;
export const EPriorityNormal = 0;

/** Columns are the thread priorities much less, less, normal, more, much more and real time. */
const BY_PROCESS_PRIORITY: Readonly<Record<number, readonly number[]>> = {
  150: [1, 2, 3, 4, 5, 22],
  250: [5, 6, 7, 8, 9, 22],
  350: [10, 11, 12, 13, 14, 22],
  450: [17, 18, 19, 20, 22, 23],
};
const SYSTEM_SERVER = [15, 16, 21, 24, 25, 28];
const EPriorityNull = -30;
export const EPriorityMuchLess = -20;
const RELATIVE_STEP = 10;

const ABSOLUTE: Readonly<Record<number, number>> = {
  100: 1,
  150: 3,
  200: 5,
  250: 7,
  300: 10,
  350: 12,
  400: 15,
  450: 19,
  500: 23,
};
const EPriorityAbsoluteRealTime1 = 810;
const FIRST_REAL_TIME_LEVEL = 24;
const REAL_TIME_LEVELS = 8;

/** Undefined if `threadPriority` is no `TThreadPriority`. */
export function schedulingPriority(processPriority: number, threadPriority: number): number | undefined {
  if (threadPriority === EPriorityNull) return 0;
  const realTime = (threadPriority - EPriorityAbsoluteRealTime1) / RELATIVE_STEP;
  if (Number.isInteger(realTime) && realTime >= 0 && realTime < REAL_TIME_LEVELS)
    return FIRST_REAL_TIME_LEVEL + realTime;
  const relative = BY_PROCESS_PRIORITY[processPriority] ?? SYSTEM_SERVER;
  return ABSOLUTE[threadPriority] ?? relative[(threadPriority - EPriorityMuchLess) / RELATIVE_STEP];
}

// euser.dll: the user library, which every program links to.
import { Library } from '../../abi/index.js';
import { activeExports } from './active/active.js';
import { hostActiveExports } from './active/host-active.js';
import { schedulerWaitExports } from './active/scheduler-wait.js';
import { schedulerExports } from './active/scheduler.js';
import { baseExports } from './base.js';
import { cleanupExports } from './cleanup.js';
import { memExports } from './mem.js';
import { startUpExports } from './start-up.js';

export const library = new Library(
  activeExports,
  baseExports,
  cleanupExports,
  hostActiveExports,
  memExports,
  schedulerExports,
  schedulerWaitExports,
  startUpExports,
);

// Avkon's helpers for an application's own drawing and text.
import { controlLayoutExports } from './control-layout.js';
import { editUtilityExports } from './edit-utils.js';
import { editingStateExports } from './editing-state.js';
import { emptyListExports } from './empty-lists.js';
import { environmentExports } from './environment.js';
import { fontExports } from './fonts.js';
import { keyLockExports } from './key-lock.js';
import { keySoundExports } from './key-sounds.js';
import { layoutExports } from './layout.js';
import { longTapExports } from './long-tap.js';
import { textUtilityExports } from './text-utils.js';

export const utilityExports = [
  controlLayoutExports,
  editUtilityExports,
  editingStateExports,
  emptyListExports,
  environmentExports,
  fontExports,
  keyLockExports,
  keySoundExports,
  layoutExports,
  longTapExports,
  textUtilityExports,
].flat();

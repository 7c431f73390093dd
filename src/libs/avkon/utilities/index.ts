// Avkon's helpers for an application's own drawing and text.
import { controlLayoutExports } from './control-layout.js';
import { editUtilityExports } from './edit-utils.js';
import { emptyListExports } from './empty-lists.js';
import { environmentExports } from './environment.js';
import { fontExports } from './fonts.js';
import { keySoundExports } from './key-sounds.js';
import { layoutExports } from './layout.js';
import { longTapExports } from './long-tap.js';
import { textUtilityExports } from './text-utils.js';

export const utilityExports = [
  controlLayoutExports,
  editUtilityExports,
  emptyListExports,
  environmentExports,
  fontExports,
  keySoundExports,
  layoutExports,
  longTapExports,
  textUtilityExports,
].flat();

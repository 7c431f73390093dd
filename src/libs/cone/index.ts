// cone.dll: the control environment, which shares a thread's windows and events out among controls.
import { Library } from '../../abi/index.js';
import { appUiExports } from './app-ui-exports.js';
import { colorUseExports } from './color-use.js';
import { controlArrayExports } from './control-array.js';
import { controlContextExports } from './control-context.js';
import { controlExports } from './control-exports.js';
import { envExports } from './env-exports.js';
import { envLifeExports } from './env-life.js';
import { helpContextExports } from './help-context.js';
import { inputCapabilitiesExports } from './input-capabilities.js';
import { interfaceExports } from './interfaces.js';
import { objectProviderExports } from './object-provider.js';
import { pointerExports } from './pointer.js';
import { resourceExports } from './resource-exports.js';
import { viewExports } from './view-exports.js';
import { windowExports } from './window-exports.js';

export const library = new Library(
  appUiExports,
  colorUseExports,
  controlArrayExports,
  controlContextExports,
  controlExports,
  envExports,
  envLifeExports,
  helpContextExports,
  inputCapabilitiesExports,
  interfaceExports,
  objectProviderExports,
  pointerExports,
  resourceExports,
  viewExports,
  windowExports,
);

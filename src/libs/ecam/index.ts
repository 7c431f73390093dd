// ecam.dll: the camera.
import { Library } from '../../abi/index.js';
import { bufferExports } from './buffers.js';
import { cameraExports } from './camera.js';
import { captureExports } from './capture.js';
import { settingExports } from './settings.js';
import { viewfinderExports } from './viewfinder.js';

export const library = new Library(cameraExports, settingExports, viewfinderExports, captureExports, bufferExports);

// etel3rdparty.dll: CTelephony, for calls and for the state of the phone and its network.
import { Library } from '../../abi/index.js';
import { callControlExports } from './call-control.js';
import { informationExports } from './information.js';
import { packageExports } from './packages.js';

export const library = new Library(callControlExports, informationExports, packageExports);

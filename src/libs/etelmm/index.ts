// etelmm.dll: what Symbian 7.0s's telephony server knows of a mobile phone.
import { Library } from '../../abi/index.js';
import { callExports } from './calls.js';
import { messagingExports } from './messaging.js';
import { packageExports } from './packages.js';
import { phoneExports } from './phone.js';

export const library = new Library(callExports, messagingExports, packageExports, phoneExports);

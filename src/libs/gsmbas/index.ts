// gsmbas.dll: what Symbian 6's telephony server knows of a GSM phone.
import { Library } from '../../abi/index.js';
import { messagingExports } from './messaging.js';
import { phoneExports } from './phone.js';

export const library = new Library(messagingExports, phoneExports);

// gsmadv.dll: sending a PDU, and the SIM's service centres, on Symbian 6.
import { Library } from '../../abi/index.js';
import { messagingExports } from './messaging.js';

export const library = new Library(messagingExports);

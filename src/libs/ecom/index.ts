// ecom.dll: finds and loads plug-ins by interface.
import { Library } from '../../abi/index.js';
import { informationExports } from './information.js';
import { instanceExports } from './instances.js';
import { resolverExports } from './resolvers.js';
import { sessionExports } from './session.js';

export const library = new Library(informationExports, instanceExports, resolverExports, sessionExports);

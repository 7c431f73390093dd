// inetprotutil.dll: URIs and their escapes.
import { Library } from '../../abi/index.js';
import { escapingExports } from './escaping.js';
import { uriExports } from './uri.js';

export const library = new Library(escapingExports, uriExports);

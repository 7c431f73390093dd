// http.dll: the HTTP client of a phone with no data connection. A request can be made up, and fails when submitted.
import { Library } from '../../abi/index.js';
import { formExports } from './form-encoder.js';
import { headerExports } from './headers.js';
import { sessionExports } from './session.js';
import { transactionExports } from './transaction.js';
import { valueExports } from './values.js';

export const library = new Library(formExports, headerExports, sessionExports, transactionExports, valueExports);

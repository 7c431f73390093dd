// drtaeabi.dll: the run-time support that the ARM EABI requires for C and C++.
import { Library } from '../../abi/index.js';
import { exceptionExports } from './exceptions.js';
import { integerExports } from './integers.js';
import { memoryExports } from './memory.js';
import { objectExports } from './objects.js';

export const library = new Library(exceptionExports, integerExports, memoryExports, objectExports);

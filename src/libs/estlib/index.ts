// estlib.dll: the C standard library, without its sockets and pipes.
import { Library } from '../../abi/index.js';
import { directoryExports } from './directories.js';
import { fileExports } from './files.js';
import { mathExports } from './math.js';
import { numberExports } from './numbers.js';
import { printfExports } from './printf.js';
import { processExports } from './process.js';
import { withReentrantForms } from './reentrant.js';
import { scanfExports } from './scanf.js';
import { stdioExports } from './stdio.js';
import { stdlibExports } from './stdlib.js';
import { stringExports } from './strings.js';
import { timeExports } from './time.js';

export const library = new Library(
  withReentrantForms(
    directoryExports,
    fileExports,
    mathExports,
    numberExports,
    printfExports,
    processExports,
    scanfExports,
    stdioExports,
    stdlibExports,
    stringExports,
    timeExports,
  ),
);

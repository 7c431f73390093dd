// estlib.dll: the C standard library.
import { Library } from '../../abi/index.js';
import { directoryExports } from './directories.js';
import { fileExports } from './files.js';
import { ioctlExports } from './ioctl.js';
import { mathExports } from './math.js';
import { numberExports } from './numbers.js';
import { pipeExports } from './pipes.js';
import { printfExports } from './printf.js';
import { processExports } from './process.js';
import { reentExports, withReentrantForms } from './reentrant.js';
import { scanfExports } from './scanf.js';
import { socketExports } from './sockets.js';
import { stdioExports } from './stdio.js';
import { stdlibExports } from './stdlib.js';
import { stringExports } from './strings.js';
import { timeExports } from './time.js';

export const library = new Library(
  reentExports,
  withReentrantForms(
    directoryExports,
    fileExports,
    ioctlExports,
    mathExports,
    numberExports,
    pipeExports,
    printfExports,
    processExports,
    scanfExports,
    socketExports,
    stdioExports,
    stdlibExports,
    stringExports,
    timeExports,
  ),
);

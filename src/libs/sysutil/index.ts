// sysutil.dll: the firmware's version, low disk space and restarting.
import { Library } from '../../abi/index.js';
import { sysUtilExports } from './sys-util.js';

export const library = new Library(sysUtilExports);

// sysagt.dll: the system agent, through which Symbian 6 and 7 tell of the phone's state.
import { Library } from '../../abi/index.js';
import { agentExports } from './agent.js';

export const library = new Library(agentExports);

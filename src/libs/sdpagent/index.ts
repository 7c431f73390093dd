// sdpagent.dll: reading the service records of other devices.
import { Library } from '../../abi/index.js';
import { agentExports } from './agent.js';

export const library = new Library(agentExports);

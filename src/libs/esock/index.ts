// esock.dll: sockets. RFCOMM reaches the scenario, and nothing reaches the host's network.
import { Library } from '../../abi/index.js';
import { addressExports } from './address.js';
import { byteOrderExports } from './byte-order.js';
import { connectionExports } from './connection.js';
import { optionExports } from './options.js';
import { resolverExports } from './resolver.js';
import { serverExports } from './server.js';
import { socketExports } from './socket.js';

export const library = new Library(
  addressExports,
  byteOrderExports,
  connectionExports,
  optionExports,
  resolverExports,
  serverExports,
  socketExports,
);

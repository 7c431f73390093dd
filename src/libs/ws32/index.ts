// ws32.dll: the client of the window server.
import { Library } from '../../abi/index.js';
import { directScreenAccessExports } from './direct-screen-access.js';
import { screenDeviceExports } from './screen-device.js';
import { sessionGroupExports } from './session-groups.js';
import { sessionExports } from './session.js';
import { spriteExports } from './sprite.js';
import { windowGcExports } from './window-gc.js';
import { windowGroupExports } from './window-group.js';
import { windowNodeExports } from './window-node.js';
import { windowExports } from './window.js';

export const library = new Library(
  directScreenAccessExports,
  screenDeviceExports,
  sessionExports,
  sessionGroupExports,
  spriteExports,
  windowExports,
  windowGcExports,
  windowGroupExports,
  windowNodeExports,
);

// The native methods of AWT, applets and Crystal.
import { appletTag, appletViewer } from './applets.js';
import { commandButtons } from './command-buttons.js';
import { controlPeers } from './controls/natives.js';
import { eventCount } from './event-count.js';
import { fontMetrics } from './fonts.js';
import { graphics } from './graphics.js';
import { image } from './images.js';
import { menus } from './menus.js';
import { heavyPeer } from './peer.js';
import { screen } from './screen.js';
import { windowPeer } from './top-level.js';

export default [
  appletTag,
  appletViewer,
  commandButtons,
  ...controlPeers,
  eventCount,
  fontMetrics,
  graphics,
  heavyPeer,
  image,
  menus,
  screen,
  windowPeer,
];

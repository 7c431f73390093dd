// What is declared for Symbian 6 and 7 alone, by DLL. The rest of each DLL is shared with Symbian 9.
import type { LibraryLoaders } from '../abi/libraries.js';

export const OLDER_LOADERS: LibraryLoaders = {
  agnmodel: () => import('./agnmodel/index.js'),
  apgrfx: () => import('./apgrfx/eka1/index.js'),
  apparc: () => import('./apparc/eka1/index.js'),
  avkon: () => import('./avkon/eka1/index.js'),
  cntmodel: () => import('./cntmodel/eka1/index.js'),
  cone: () => import('./cone/eka1/index.js'),
  ealwl: () => import('./ealwl/index.js'),
  edbms: () => import('./edbms/eka1/index.js'),
  efsrv: () => import('./efsrv/eka1/index.js'),
  eikcore: () => import('./eikcore/eka1/index.js'),
  estlib: () => import('./estlib/eka1/index.js'),
  euser: () => import('./euser/eka1/index.js'),
  fbscli: () => import('./fbscli/eka1/index.js'),
  gdi: () => import('./gdi/eka1/index.js'),
  hal: () => import('./hal/eka1/index.js'),
  sendui: () => import('./sendui/eka1/index.js'),
};

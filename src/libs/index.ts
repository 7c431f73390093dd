// The system DLLs, by base name. Each is loaded when a guest first calls into it.
import { Libraries } from '../abi/libraries.js';

export const systemLibraries = new Libraries({
  dfpaeabi: () => import('./dfpaeabi/index.js'),
  drtaeabi: () => import('./drtaeabi/index.js'),
  euser: () => import('./euser/index.js'),
  scppnwdl: () => import('./scppnwdl/index.js'),
});

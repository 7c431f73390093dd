// The system DLLs, by base name. Each is loaded when a guest first calls into it.
import { Libraries } from '../abi/libraries.js';

export const systemLibraries = new Libraries({
  aknicon: () => import('./aknicon/index.js'),
  bafl: () => import('./bafl/index.js'),
  bcardeng: () => import('./bcardeng/index.js'),
  bitgdi: () => import('./bitgdi/index.js'),
  bitmaptransforms: () => import('./bitmaptransforms/index.js'),
  cntmodel: () => import('./cntmodel/index.js'),
  cntview: () => import('./cntview/index.js'),
  cone: () => import('./cone/index.js'),
  dfpaeabi: () => import('./dfpaeabi/index.js'),
  drtaeabi: () => import('./drtaeabi/index.js'),
  edbms: () => import('./edbms/index.js'),
  efsrv: () => import('./efsrv/index.js'),
  estor: () => import('./estor/index.js'),
  euser: () => import('./euser/index.js'),
  fbscli: () => import('./fbscli/index.js'),
  flogger: () => import('./flogger/index.js'),
  gdi: () => import('./gdi/index.js'),
  imageconversion: () => import('./imageconversion/index.js'),
  logcli: () => import('./logcli/index.js'),
  logwrap: () => import('./logwrap/index.js'),
  pbkeng: () => import('./pbkeng/index.js'),
  scppnwdl: () => import('./scppnwdl/index.js'),
  ws32: () => import('./ws32/index.js'),
});

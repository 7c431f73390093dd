// mediaclient.dll: the session with the old media server, which a program may share among its utilities.
import { declareExports, Library } from '../../abi/index.js';
import { Active } from '../euser/active/active.js';

class Server extends Active.extend('CMdaServer') {}

const { method, func, inert, declarations } = declareExports({ CMdaServer: Server });

// Each utility does its own work, so the session holds nothing.
func('CMdaServer::NewL()', (guest) => guest.createL(Server));
method('CMdaServer::~CMdaServer()', () => {});
// There is no process to start.
inert('StartMediaServer()');
inert('StartMediaServerL()');

export const library = new Library(declarations);

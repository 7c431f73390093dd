// RHandleBase.
import { declareExports, type Handle } from '../../../abi/index.js';

const { method, declarations } = declareExports();
export const handleExports = declarations;

method('RHandleBase::Close()', (handle: Handle) => handle.close());

// RPbkViewResourceFile. Our dialogs need no resource file, so it only remembers whether it is open.
import { bool32, declareExports, GuestObject } from '../../abi/index.js';

class ResourceFile extends GuestObject.extend('RPbkViewResourceFile', { isOpen: ['iOpen', bool32] }) {}

const { method, declarations } = declareExports({ RPbkViewResourceFile: ResourceFile });
export const resourceFileExports = declarations;

method('RPbkViewResourceFile::RPbkViewResourceFile(CCoeEnv&)', (file) => void (file.isOpen = false));
method('RPbkViewResourceFile::OpenL()', (file) => void (file.isOpen = true));
method('RPbkViewResourceFile::Close()', (file) => void (file.isOpen = false));
method('RPbkViewResourceFile::IsOpen() const', ({ isOpen }) => isOpen);

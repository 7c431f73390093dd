// CompleteWithAppPath: gives a file name the drive and folder of the application, where it has none.
import { declareExports } from '../../../abi/index.js';
import { errorOf } from '../../efsrv/failures.js';
import { folderPart, joinName, parseName, splitName } from '../../efsrv/file-name.js';

const { func, declarations } = declareExports();
export const appPathExports = declarations;

func('CompleteWithAppPath(TDes16&)', (name, { process }) =>
  errorOf(() => name.setText(joinName(parseName(name.text, folderPart(splitName(process.identity.path)))))),
);

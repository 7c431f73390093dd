// featmgr.dll: the platform's own way to ask whether the phone has a feature.
import { declareExports, Library } from '../../abi/index.js';
import { hasFeature } from '../featdiscovery/features.js';

const { func, inert, declarations } = declareExports();

func('FeatureManager::FeatureSupported(int)', (id, { kernel }) => hasFeature(kernel.hardware, id));
// They only keep a session open between questions.
inert('FeatureManager::InitializeLibL()');
inert('FeatureManager::UnInitializeLib()');

export const library = new Library(declarations);

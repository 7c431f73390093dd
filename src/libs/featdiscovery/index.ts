// featdiscovery.dll: the public way to ask whether the phone has a feature.
import { CBase, declareExports, Library } from '../../abi/index.js';
import { hasFeature } from './features.js';

class Discovery extends CBase.extend('CFeatureDiscovery') {}

const { method, func, declarations } = declareExports();

func('CFeatureDiscovery::NewL()', (guest) => guest.createL(Discovery));
func('CFeatureDiscovery::NewLC()', (guest) => guest.cleanup.push(guest.createL(Discovery)));
method('CFeatureDiscovery::~CFeatureDiscovery()', () => {});
for (const type of ['int', 'TUid'] as const) {
  func(`CFeatureDiscovery::IsFeatureSupportedL(${type})`, (id, { kernel }) => hasFeature(kernel.hardware, id));
  method(`CFeatureDiscovery::IsSupported(${type}) const`, (_self, id, { kernel }) => hasFeature(kernel.hardware, id));
}

export const library = new Library(declarations);

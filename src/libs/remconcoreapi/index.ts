// remconcoreapi.dll: a target for the volume and playback keys. As no command ever comes, none needs a response.
import { CBase, declareExports, Library } from '../../abi/index.js';
import { Selector } from '../remconinterfacebase/index.js';

class Target extends CBase.extend('CRemConCoreApiTarget') {}

const { method, func, declarations } = declareExports({ CRemConInterfaceSelector: Selector });

for (const operations of ['', ', RArray<TRemConCoreApiOperationId> const&'] as const) {
  func(
    `CRemConCoreApiTarget::NewL(CRemConInterfaceSelector&, MRemConCoreApiTargetObserver&${operations})`,
    (selector: Selector) => selector.registerL(() => selector.guest.createL(Target)),
  );
}
method('CRemConCoreApiTarget::~CRemConCoreApiTarget()', () => {});

export const library = new Library(declarations);

// CBase, the root of all heap classes.
import { CBase, declareExports, type Guest, type GuestObject, type Ref } from '../../abi/index.js';
import { KErrExtensionNotSupported } from '../../kernel/errors.js';

const { method, func, declarations } = declareExports();
export const baseExports = declarations;

/** `Extension_` for a class that has no extensions, which is all of ours. */
export function noExtension(_object: GuestObject, _id: number, result: Ref<number>): number {
  result.value = 0;
  return KErrExtensionNotSupported;
}

method('CBase::~CBase()', () => {});
method('CBase::Extension_(unsigned int, void*&, void*)', noExtension);
func('CBase::Delete(CBase*)', (object: CBase | null, guest: Guest) => guest.delete(object));

// MObjectProvider: a chain along which a control finds its skin, softkeys or menu bar by type.
import { declareExports, GuestObject, type Task } from '../../abi/index.js';

export class ObjectProvider extends GuestObject.extend('MObjectProvider') {
  /** This provider, then each that it defers to. */
  *chain(): Task<ObjectProvider[]> {
    const chain: ObjectProvider[] = [this];
    for (;;) {
      const next = this.guest.view(ObjectProvider, yield* chain[chain.length - 1].callVirtual('MopNext'));
      if (!next || chain.some(({ address }) => address === next.address)) return chain;
      chain.push(next);
    }
  }

  /** The address of the nearest object with this type id, or 0. */
  *findObject(typeId: number): Task<number> {
    for (const provider of yield* this.chain()) {
      const found = yield* provider.callVirtual('MopSupplyObject', typeId);
      if (found !== 0) return found >>> 0;
    }
    return 0;
  }
}

const { method, declarations } = declareExports({ MObjectProvider: ObjectProvider });
export const objectProviderExports = declarations;

method('MObjectProvider::MopNext()', () => null);
method('MObjectProvider::MopGetById(TTypeUid)', (provider, typeId) => provider.findObject(typeId));
method('MObjectProvider::MopGetByIdNoChaining(TTypeUid)', (provider, id) =>
  provider.callVirtual('MopSupplyObject', id),
);

// EikControlFactory: makes a stock control from the number that resources know it by.
import { declareExports, int32, uint32, valueStruct } from '../../abi/index.js';
import { isNonFocusing } from '../eikcoctl/control-types.js';
import { newStockControlL } from '../eikcoctl/stock-controls.js';

export const SEikControlInfo = valueStruct({ control: uint32, trailerTextId: int32, flags: int32 });
export const EEikControlIsNonFocusing = 0x2;

const { func, declarations } = declareExports({ SEikControlInfo });
export const controlFactoryExports = declarations;

func('EikControlFactory::CreateByTypeL(int) -> SEikControlInfo', function* (type, guest) {
  const control = yield* newStockControlL(guest, type);
  return {
    control: control?.address ?? 0,
    trailerTextId: 0,
    flags: isNonFocusing(type) ? EEikControlIsNonFocusing : 0,
  };
});

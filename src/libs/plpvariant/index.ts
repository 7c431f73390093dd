// plpvariant.dll: the machine's id, which is how most apps of Symbian 6 and 7 learn the IMEI.
import { declareExports, Library } from '../../abi/index.js';
import { radioOf } from '../../services/telephony/radio.js';

const { func, declarations } = declareExports();

func('PlpVariant::GetMachineIdL(TBuf<128>&)', (id, { kernel }) => id.setText(radioOf(kernel).state.imei));

export const library = new Library(declarations);

// The serial port's drivers, which every old app loads before it opens a port. The phone has loaded them already.
import { declareExports } from '../../../abi/index.js';
import { KErrAlreadyExists, KErrNotFound } from '../../../kernel/errors.js';

const { func, declarations } = declareExports();
export const driverExports = declarations;

for (const [kind, files] of [
  ['Logical', /^(ECOMM|FCOMM)(\.LDD)?$/i],
  ['Physical', /^EUART\d?(\.PDD)?$/i],
] as const) {
  func(`User::Load${kind}Device(TDesC16 const&)`, ({ text }) => (files.test(text) ? KErrAlreadyExists : KErrNotFound));
}

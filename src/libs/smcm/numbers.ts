// CSmsNumber and CSmsServiceCenter: each is a number with a name.
import { CBase, declareExports, type Guest, HostState, type ViewClass } from '../../abi/index.js';
import type { Recipient } from '../../services/messages/entry.js';
import { lastingSpan } from '../msgs/entry-values.js';

const parties = new HostState<Recipient>('SMS number');

class NamedNumber extends CBase {
  get party(): Recipient {
    return parties.of(this);
  }
}

export class SmsNumber extends NamedNumber.extend('CSmsNumber') {}
export class ServiceCentre extends NamedNumber.extend('CSmsServiceCenter') {}

export function newNumberL<View extends NamedNumber>(guest: Guest, view: ViewClass<View>, party: Recipient): View {
  const number = guest.createL(view);
  parties.set(number, party);
  return number;
}

const { method, func, declarations } = declareExports({ CSmsNumber: SmsNumber, CSmsServiceCenter: ServiceCentre });
export const numberExports = declarations;

for (const [owner, view] of [
  ['CSmsNumber', SmsNumber],
  ['CSmsServiceCenter', ServiceCentre],
] as const) {
  func(`${owner}::NewL()`, (guest) => newNumberL(guest, view, { number: '', name: '' }));
  method(`${owner}::Address() const -> TPtrC16`, ({ party }, guest) => lastingSpan(guest, party.number));
  method(`${owner}::Name() const -> TPtrC16`, ({ party }, guest) => lastingSpan(guest, party.name));
  method(`${owner}::SetAddressL(TDesC16 const&)`, (self, { text }) => {
    parties.set(self, { ...self.party, number: text });
  });
  method(
    `${owner}::SetNameL(TDesC16 const&)`,
    (self, { text }) => void parties.set(self, { ...self.party, name: text }),
  );
}

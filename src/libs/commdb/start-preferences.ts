// TCommDbConnPref: which access point an RConnection is to start, and whether to ask the user.
import { declareExports, GuestObject } from '../../abi/index.js';
import { Preference } from '../esock/connection.js';

const EConnPrefCommDb = 1;
/** In the order of their words. */
const SETTINGS = [
  ['IapId', 'unsigned long'],
  ['NetId', 'unsigned long'],
  ['DialogPreference', 'TCommDbDialogPref'],
  ['Direction', 'TCommDbConnectionDirection'],
  ['BearerSet', 'unsigned long'],
] as const;

class StartPreference extends GuestObject.extend('TCommDbConnPref') {
  get buffer(): Preference {
    return new Preference(this.guest, this.address + this.guest.layouts.baseOffset('TCommDbConnPref', 'TConnPref')!);
  }
}

const { method, func, declarations } = declareExports({ TCommDbConnPref: StartPreference });
export const startPreferenceExports = declarations;

func('TCommDbConnPref::Version() -> TVersion', () => ({ major: 8, minor: 0, build: 1 }));
method('TCommDbConnPref::TCommDbConnPref()', ({ buffer }) => buffer.construct(EConnPrefCommDb));
method('TCommDbConnPref::Compare(TCommDbConnPref const&) const', ({ buffer }, other) =>
  Buffer.compare(buffer.bytes, other.buffer.bytes),
);

for (const [index, [name, type]] of SETTINGS.entries()) {
  method(`TCommDbConnPref::${name}() const`, ({ buffer }) => buffer.word(index));
  method(`TCommDbConnPref::Set${name}(${type})`, ({ buffer }: StartPreference, value: number) =>
    buffer.setWord(index, value),
  );
}

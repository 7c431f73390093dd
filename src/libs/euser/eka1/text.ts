// Numbers to and from text, as they were before compilers had 64-bit integers.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { library } from '../index.js';

const { sameAs, borrowed } = borrowFrom(library);
export const textExports = borrowed;

for (const bits of [8, 16]) {
  for (const member of ['Num', 'AppendNum'].map((name) => `TDes${bits}::${name}`)) {
    sameAs(`${member}(int)`, `${member}(long long)`);
    for (const form of [member, `${member}UC`]) {
      sameAs(`${form}(unsigned int, TRadix)`, `${form}(unsigned long long, TRadix)`);
      sameAs(`${form}(TInt64, TRadix)`, `${form}(unsigned long long, TRadix)`);
    }
  }
  for (const parameters of [
    'long&, int',
    'unsigned long&, TRadix, unsigned int',
    'long long&, long long const&',
    'long long&, TRadix, long long const&',
  ]) {
    sameAs(`TLex${bits}::Val(${parameters})`, `TLex${bits}::BoundedVal(${parameters})`);
  }
}

sameAs('TRealX::operator TInt64()', 'TRealX::operator long long() const');

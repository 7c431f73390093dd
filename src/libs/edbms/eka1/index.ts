// edbms.dll as only Symbian 6 and 7 have it: a database could be given a key, and be encrypted.
import { type Declaration, Library } from '../../../abi/index.js';
import { parseSignature } from '../../../formats/cpp-signature.js';
import { Unimplemented } from '../../../kernel/failures.js';
import { library as shared } from '../index.js';

const KEY = /, CSecurity(En|De)cryptBase\*/;

/** The function that Symbian 9 has without the key. */
function withoutKey(signature: string): Declaration {
  const plain = shared.find(signature.replace(KEY, ''))!;
  const keyAt = 1 + parseSignature(signature).parameters.findIndex((each) => each.startsWith('CSecurity'));
  const run = (...values: unknown[]): unknown => {
    if (values[keyAt] !== null) throw new Unimplemented('an encrypted database');
    return plain.run(...values.toSpliced(keyAt, 1));
  };
  return { ...plain, signature, run };
}

export const library = new Library(
  [
    'RDbNamedDatabase::Create(RFs&, TDesC16 const&, TDesC16 const&, CSecurityEncryptBase*)',
    'RDbNamedDatabase::Replace(RFs&, TDesC16 const&, TDesC16 const&, CSecurityEncryptBase*)',
    'RDbNamedDatabase::Open(RDbs&, TDesC16 const&, TDesC16 const&, CSecurityDecryptBase*)',
    'RDbNamedDatabase::Open(RFs&, TDesC16 const&, TDesC16 const&, CSecurityDecryptBase*, RDbNamedDatabase::TAccess)',
    'RDbStoreDatabase::CreateL(CStreamStore*, CSecurityEncryptBase*)',
    'RDbStoreDatabase::OpenL(CStreamStore*, TStreamId, CSecurityDecryptBase*)',
  ].map(withoutKey),
);

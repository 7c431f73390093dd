// Respells a virtual function, as a header declares it, the way the ordinal tables name it.
import { parseSignature } from '../../src/formats/cpp-signature.js';
import { groupBy } from './tsv.js';

const TYPEDEFS: Readonly<Record<string, string>> = {
  TAny: 'void',
  TBool: 'int',
  TInt: 'int',
  TInt8: 'signed char',
  TInt16: 'short',
  TInt32: 'long',
  TInt64: 'long long',
  TUint: 'unsigned int',
  TUint8: 'unsigned char',
  TUint16: 'unsigned short',
  TUint32: 'unsigned long',
  TUint64: 'unsigned long long',
  TText: 'unsigned short',
  TReal: 'double',
  TReal32: 'float',
  TReal64: 'double',
  TDes: 'TDes16',
  TDesC: 'TDesC16',
  TPtr: 'TPtr16',
  TPtrC: 'TPtrC16',
  HBufC: 'HBufC16',
  RBuf: 'RBuf16',
  TFileName: 'TBuf<256>',
  MDesCArray: 'MDesC16Array',
  CDesCArray: 'CDesC16Array',
  TContactItemId: 'long',
  TFieldType: 'TUid',
  TResourceId: 'int',
};

function respellParameter(parameter: string): string {
  return parameter
    .replace(/\w+/g, (word) => (Object.hasOwn(TYPEDEFS, word) ? TYPEDEFS[word] : word))
    .replace(/ ([*&]+)$/, '$1')
    .replace(/^const (.*?)([*&]+)$/, '$1 const$2')
    .replace(/^const /, '');
}

function withoutReturnType(declaration: string): string {
  return declaration.slice(/(?:\w+(?:<[^()]*>)?::)+(?:~?\w+|operator[^(]+)\(/.exec(declaration)!.index);
}

function overloadKey(name: string): string {
  const { owner, member, parameters, isConst } = parseSignature(name);
  return `${owner}::${member}/${parameters.length}/${isConst}`;
}

export function createRespeller(
  exportedNames: readonly string[],
  declarations: readonly string[],
): (declaration: string) => string {
  const exported = groupBy([...new Set(exportedNames)], overloadKey);
  const declared = groupBy([...new Set(declarations.map(withoutReturnType))], overloadKey);
  const shape = (name: string): string => name.replace(/[^*&,]/g, '');

  return (declaration) => {
    const name = withoutReturnType(declaration);
    const { owner, member, parameters, isConst } = parseSignature(name);
    const respelt = `${owner}::${member}(${parameters.map(respellParameter).join(', ')})${isConst ? ' const' : ''}`;
    const candidates = exported.get(overloadKey(name)) ?? [];
    if (candidates.includes(respelt)) return respelt;
    // A typedef that is not listed above: trust the export if nothing else could be meant.
    const alike = candidates.filter((candidate) => shape(candidate) === shape(respelt));
    return alike.length === 1 && declared.get(overloadKey(name))!.length === 1 ? alike[0] : respelt;
  };
}

// CTextResolver, which puts an error code into words, and CommonPhoneParser.
import {
  CBase,
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  HostState,
  newHeapDescriptorL,
} from '../../abi/index.js';
import { KErrCancel, KErrNone } from '../../kernel/errors.js';
import { errorText, isSystemWideError } from '../eikcore/error-texts.js';

const ErrorFlag = { Blank: 1, Unknown: 2 } as const;
const LONGEST_TEXT = 64;
/** What `TPhoneNumberType` allows besides digits: plain, a contact's, in a call, for SMS. */
const PHONE_NUMBERS = [/^\+?[\d*#pw]{2,}$/, /^[\d*#+pw]+$/, /^[\d*#+pw]+$/, /^\+?\d+$/];
const DECORATION = /[\s()./-]/g;

const buffers = new HostState<Descriptor>('CTextResolver');

class Resolver extends CBase.extend('CTextResolver') {}

export function createResolverLC(guest: Guest): Resolver {
  const resolver = guest.cleanup.push(guest.createL(Resolver));
  buffers.set(resolver, newHeapDescriptorL(guest, Des16, '', LONGEST_TEXT));
  return resolver;
}

/** The user is told nothing of these. */
export function isSilentError(error: number): boolean {
  return error === KErrNone || error === KErrCancel;
}

function resolve(resolver: Resolver, error: number): Descriptor {
  const buffer = buffers.of(resolver);
  buffer.constructConstant(errorText(error));
  return buffer;
}

function isPhoneNumber(text: string, type: number): boolean {
  return PHONE_NUMBERS[type]?.test(text.replace(DECORATION, '')) ?? false;
}

const { method, func, declarations } = declareExports({ CTextResolver: Resolver });
export const textResolverExports = declarations;

func('CTextResolver::NewLC()', createResolverLC);
func('CTextResolver::NewLC(CCoeEnv&)', (_env, guest) => createResolverLC(guest));
func('CTextResolver::NewL()', (guest) => guest.cleanup.popped(createResolverLC(guest)));
func('CTextResolver::NewL(CCoeEnv&)', (_env, guest) => guest.cleanup.popped(createResolverLC(guest)));
method('CTextResolver::~CTextResolver()', (resolver, guest) => guest.heap.free(buffers.find(resolver)?.address ?? 0));
method('CTextResolver::ResolveErrorString(int, CTextResolver::TErrorContext)', resolve);

method(
  'CTextResolver::ResolveErrorString(int, int&, unsigned int&, CTextResolver::TErrorContext)',
  (resolver, error, id, flags) => {
    id.value = 0;
    flags.value = isSilentError(error) ? ErrorFlag.Blank : isSystemWideError(error) ? 0 : ErrorFlag.Unknown;
    return resolve(resolver, error);
  },
);

func('CommonPhoneParser::IsValidPhoneNumber(TDesC16 const&, int)', ({ text }, type) => isPhoneNumber(text, type));

func('CommonPhoneParser::ParsePhoneNumber(TDes16&, int)', (number, type) => {
  const isValid = isPhoneNumber(number.text, type);
  if (isValid) number.setText(number.text.replace(DECORATION, ''));
  return isValid;
});

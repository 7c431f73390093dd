// EscapeUtils.
import { isUtf8 } from 'node:buffer';
import { declareExports, Des16, Des8, type Descriptor, newHeapDescriptorL } from '../../abi/index.js';
import { escapeBytes, isExcluded, unescapeBytes } from '../../formats/uri.js';
import { Leave } from '../../kernel/failures.js';

const KUriUtilsErr16BitChar = -5006;
const KUriUtilsCannotConvert = -5008;
/** What is escaped besides the excluded characters, by `TEscapeMode`. */
const RESERVED = ['', ';/?:@&=+$,[]', '/;=?[]', ';:@?/[]', ";/?:@&=+$[]!'()~*"];

export const WIDTHS = [
  [8, Des8],
  [16, Des16],
] as const;

export const toUtf8 = (text: string): string => Buffer.from(text).toString('latin1');

export function fromUtf8L(text: string): string {
  const bytes = Buffer.from(text, 'latin1');
  if (!isUtf8(bytes)) throw new Leave(KUriUtilsCannotConvert);
  return bytes.toString();
}

function escapedL({ text }: Descriptor, reserved: string): string {
  if (text.split('').some((character) => character > '\xff')) throw new Leave(KUriUtilsErr16BitChar);
  return escapeBytes(text, (byte) => isExcluded(byte) || reserved.includes(byte));
}

const { func, declarations } = declareExports();
export const escapingExports = declarations;

for (const [bits, width] of WIDTHS) {
  const TEXT = `TDesC${bits} const&` as const;
  func(`EscapeUtils::EscapeEncodeL(${TEXT}, EscapeUtils::TEscapeMode)`, (data: Descriptor, mode: number) =>
    mode in RESERVED ? newHeapDescriptorL(data.guest, width, escapedL(data, RESERVED[mode])) : null,
  );
  func(`EscapeUtils::EscapeEncodeL(${TEXT}, ${TEXT})`, (data, reserved, guest) =>
    newHeapDescriptorL(guest, width, escapedL(data, reserved.text)),
  );
  func(`EscapeUtils::EscapeDecodeL(${TEXT})`, ({ guest, text }: Descriptor) =>
    newHeapDescriptorL(guest, width, unescapeBytes(text)),
  );
  func(`EscapeUtils::IsEscapeTriple(${TEXT}, int&)`, ({ text }, value) => {
    const isTriple = /^%[\da-f]{2}/i.test(text);
    if (isTriple) value.value = unescapeBytes(text).charCodeAt(0);
    return isTriple;
  });
}

func('EscapeUtils::SpecificEscapeEncodeL(TDesC8 const&, TDesC8 const&)', ({ text }, wanted, guest) =>
  newHeapDescriptorL(
    guest,
    Des8,
    escapeBytes(text, (byte) => wanted.text.includes(byte)),
  ),
);
func('EscapeUtils::IsExcludedChar(TChar)', (code) => code > 0xff || isExcluded(String.fromCharCode(code)));
func('EscapeUtils::ConvertFromUnicodeToUtf8L(TDesC16 const&)', ({ text }, guest) =>
  newHeapDescriptorL(guest, Des8, toUtf8(text)),
);
func('EscapeUtils::ConvertToUnicodeFromUtf8L(TDesC8 const&)', ({ text }, guest) =>
  newHeapDescriptorL(guest, Des16, fromUtf8L(text)),
);

// TUriC, TUriParser and CUri, in both widths. A TUriC is a TPtrC for each component and then one for the whole.
import {
  CBase,
  constantSpan,
  declareExports,
  Des16,
  Des8,
  type Descriptor,
  type Guest,
  GuestObject,
  newHeapDescriptorL,
  uint32,
} from '../../abi/index.js';
import { foldCase } from '../../formats/unicode.js';
import {
  escapeBytes,
  isExcluded,
  joinUri,
  type PlacedUri,
  resolveUri,
  splitUri,
  unescapeBytes,
  type Uri,
  URI_COMPONENTS,
} from '../../formats/uri.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { fromUtf8L, toUtf8 } from './escaping.js';

const KUriUtilsErrBadComponentIndex = -5000;
const KUriUtilsErrInvalidUri = -5011;
const EUriComplete = -1;
const WHOLE = URI_COMPONENTS.length;

function checked(index: number): number {
  if (index in URI_COMPONENTS) return index;
  throw new Panic('URI-CORE', KUriUtilsErrBadComponentIndex, `a URI has no component ${index}`);
}

export class Uri8 extends GuestObject {
  get width(): typeof Des8 | typeof Des16 {
    return Des8;
  }

  get whole(): Descriptor {
    return this.part(WHOLE);
  }

  get components(): Uri {
    const present = URI_COMPONENTS.map((name, index) => [name, this.part(index)] as const);
    return Object.fromEntries(present.filter(([, { pointer }]) => pointer).map(([name, { text }]) => [name, text]));
  }

  part(index: number): Descriptor {
    return new this.width(this.guest, this.address + index * constantSpan.size);
  }

  /** With no arguments it is empty. */
  pointAt(source?: Descriptor, places: PlacedUri['places'] = {}): void {
    const { pointer = 0, length = 0, unitSize = 0 } = source ?? {};
    URI_COMPONENTS.forEach((name, index) => {
      const [start, end] = places[name] ?? [0, 0];
      this.part(index).pointAt(places[name] ? pointer + start * unitSize : 0, end - start);
    });
    this.whole.pointAt(pointer, length);
  }
}

class Uri16 extends Uri8 {
  override get width(): typeof Des16 {
    return Des16;
  }
}

export class OwnedUri8 extends CBase.extend('CUri8', { buffer: ['iUriBuf', uint32], uri: ['iUri', Uri8] }) {}
class OwnedUri16 extends CBase.extend('CUri16', { buffer: ['iUriBuf', uint32], uri: ['iUri', Uri16] }) {}

export function assignL(owner: OwnedUri8, components: Uri): void {
  const { guest, uri } = owner;
  const { text, places } = joinUri(components);
  const buffer = newHeapDescriptorL(guest, uri.width, text);
  guest.heap.free(owner.buffer);
  owner.buffer = buffer.address;
  uri.pointAt(buffer, places);
}

export function createUriLC(guest: Guest, view: typeof OwnedUri8, components: Uri): OwnedUri8 {
  const owner = guest.cleanup.push(guest.createL(view));
  assignL(owner, components);
  return owner;
}

function createUriL(guest: Guest, view: typeof OwnedUri8, components: Uri): OwnedUri8 {
  return guest.cleanup.popped(createUriLC(guest, view, components));
}

function mapped(components: Uri, convert: (text: string) => string): Uri {
  return Object.fromEntries(Object.entries(components).map(([name, text]) => [name, convert(text)]));
}

const displayFormL = (text: string): string => fromUtf8L(unescapeBytes(text));
/** What is escaped already stays so. */
const internetForm = (text: string): string => escapeBytes(toUtf8(text), (byte) => byte !== '%' && isExcluded(byte));

const { method, func, declarations } = declareExports({
  TUriC8: Uri8,
  TUriC16: Uri16,
  TUriParser8: Uri8,
  TUriParser16: Uri16,
  CUri8: OwnedUri8,
  CUri16: OwnedUri16,
  TPtrC8: Des8,
  TPtrC16: Des16,
});
export const uriExports = declarations;

for (const [bits, view] of [
  [8, OwnedUri8],
  [16, OwnedUri16],
] as const) {
  const [URI, PARSER, OWNER] = [`TUriC${bits}`, `TUriParser${bits}`, `CUri${bits}`] as const;

  for (const name of [URI, PARSER]) method(`${name}::${name}()`, (uri: Uri8) => uri.pointAt());
  method(`${PARSER}::Parse(TDesC${bits} const&)`, (uri, source) => {
    const isValid = !source.text.startsWith(':');
    uri.pointAt(source, isValid ? splitUri(source.text).places : {});
    return isValid ? KErrNone : KUriUtilsErrInvalidUri;
  });

  method(`${URI}::UriDes() const`, ({ whole }) => whole);
  method(`${URI}::Extract(TUriComponent) const`, (uri, index) => uri.part(checked(index)));
  method(`${URI}::IsPresent(TUriComponent) const`, (uri, index) => uri.part(checked(index)).pointer !== 0);
  method(`${URI}::IsSchemeValid() const`, ({ components }) => /^[a-z][a-z\d+.-]*$/i.test(components.scheme ?? ''));
  method(`${URI}::UriWithoutFragment(TPtrC${bits}&) const`, ({ whole }, into) =>
    into.pointAt(whole.pointer, whole.text.split('#', 1)[0].length),
  );
  method(`${URI}::Compare(${URI} const&, TUriComponent) const`, (uri, other, index) => {
    const name = URI_COMPONENTS[checked(index)];
    const [one, another] = [uri.components[name], other.components[name]];
    if (one === undefined || another === undefined) return KErrNotFound;
    const [first, second] = name === 'scheme' || name === 'host' ? [one, another].map(foldCase) : [one, another];
    return Number(first > second) - Number(first < second);
  });
  method(`${URI}::DisplayFormL(TUriComponent) const`, (uri, index, guest) => {
    const { text } = uri.part(index === EUriComplete ? WHOLE : checked(index));
    return newHeapDescriptorL(guest, Des16, displayFormL(bits === 8 ? text : toUtf8(text)));
  });

  func(`${OWNER}::NewL()`, (guest) => createUriL(guest, view, {}));
  func(`${OWNER}::NewLC()`, (guest) => createUriLC(guest, view, {}));
  func(`${OWNER}::NewL(${URI} const&)`, ({ components }, guest) => createUriL(guest, view, components));
  func(`${OWNER}::NewLC(${URI} const&)`, ({ components }, guest) => createUriLC(guest, view, components));
  func(`${OWNER}::ResolveL(${URI} const&, ${URI} const&)`, (base, reference, guest) =>
    createUriL(guest, view, resolveUri(base.components, reference.components)),
  );
  method(`${OWNER}::~${OWNER}()`, ({ buffer }: OwnedUri8, { heap }: Guest) => heap.free(buffer));
  method(`${OWNER}::Uri() const`, ({ uri }) => uri);
  method(`${OWNER}::SetComponentL(TDesC${bits} const&, TUriComponent)`, (owner, { text }, index) =>
    assignL(owner, { ...owner.uri.components, [URI_COMPONENTS[checked(index)]]: text }),
  );
  method(`${OWNER}::RemoveComponentL(TUriComponent)`, (owner, index) =>
    assignL(owner, { ...owner.uri.components, [URI_COMPONENTS[checked(index)]]: undefined }),
  );
}

func('UriUtils::ConvertToDisplayFormL(TUriC8 const&)', ({ components }, guest) =>
  createUriL(guest, OwnedUri16, mapped(components, displayFormL)),
);
func('UriUtils::ConvertToInternetFormL(TUriC16 const&)', ({ components }, guest) =>
  createUriL(guest, OwnedUri8, mapped(components, internetForm)),
);
func('UriUtils::CreateUriL(TDesC16 const&)', (source, guest) => {
  if (source.text.startsWith(':')) throw new Leave(KUriUtilsErrInvalidUri);
  const parsed = new Uri16(guest, guest.stackAlloc((WHOLE + 1) * constantSpan.size));
  parsed.pointAt(source, splitUri(source.text).places);
  return createUriL(guest, OwnedUri8, mapped(parsed.components, internetForm));
});

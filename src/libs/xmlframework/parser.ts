// Xml::CParser, which tells a content handler what it finds.
import {
  CBase,
  declareExports,
  Des8,
  type Descriptor,
  type Guest,
  GuestObject,
  HostState,
  newHeapDescriptorL,
  type Task,
  uint32,
} from '../../abi/index.js';
import { KErrNone, KErrNotSupported } from '../../kernel/errors.js';
import { Leave, Unimplemented } from '../../kernel/failures.js';
import { EFileShareReadersOnly } from '../../services/files/open-file.js';
import { closePool, createPoolL, openStringL, type Pooled, PooledString, releaseString } from '../bafl/string-pool.js';
import { File } from '../efsrv/file.js';
import { Fs } from '../efsrv/session.js';
import { RArray, RecordFields } from '../euser/collections/r-array-views.js';
import { toUtf8 } from '../inetprotutil/escaping.js';
import { type Name, XmlDocument, type XmlEvent } from './document.js';
import { EAttributeTypeNone, RAttribute, RTagInfo } from './names.js';

const KErrXmlParserPluginNotFound = -17551;
const Feature = { lowerCase: 0x01, namespaces: 0x08, prefixes: 0x10, mappings: 0x40 };
const ALWAYS_ON = Feature.namespaces | Feature.prefixes;
const SUPPORTED = ALWAYS_ON | Feature.lowerCase | Feature.mappings;
const CHUNK_SIZE = 2048;

class Handler extends GuestObject.extend('Xml::MContentHandler') {}

interface ParserState {
  readonly handler: Handler;
  document?: XmlDocument;
  features: number;
  /** What frees each thing that was made for the handler's present call. */
  readonly loans: (() => void)[];
}

const states = new HostState<ParserState>('Xml::CParser');

function checkTypeL({ text }: Descriptor): void {
  if (/wbxml/i.test(text)) throw new Unimplemented('parsing WBXML');
  if (text.toLowerCase() !== 'text/xml') throw new Leave(KErrXmlParserPluginNotFound);
}

class Parser extends CBase.extend('Xml::CParser', { pool: ['iStringPool', uint32] }) {
  begin(): void {
    states.of(this).document = undefined;
  }

  /** With no bytes, the document ends. A handler that leaves ends it too. */
  *parseL(bytes?: Uint8Array): Task {
    const state = states.of(this);
    const { document = new XmlDocument() } = state;
    state.document = undefined;
    for (const event of document.read(bytes)) {
      this.guest.cleanup.pushAction(this.address, () => state.loans.splice(0).forEach((giveBack) => giveBack()));
      yield* this.guest.scoped(this.tellL(event));
      yield* this.guest.cleanup.popAndDestroy();
    }
    if (bytes) state.document = document;
  }

  *parseFileL(file: File): Task {
    for (let chunk; (chunk = file.readL(CHUNK_SIZE)).length > 0;) yield* this.parseL(chunk);
    yield* this.parseL();
  }

  private has(feature: number): boolean {
    return (states.of(this).features & feature) !== 0;
  }

  private stringL(text: string): Pooled {
    const string = openStringL(this.guest, this.pool, toUtf8(text));
    states.of(this).loans.push(() => releaseString(this.guest, string));
    return string;
  }

  private bytesL(text: string): Descriptor {
    const bytes = newHeapDescriptorL(this.guest, Des8, toUtf8(text));
    states.of(this).loans.push(() => this.guest.heap.free(bytes.address));
    return bytes;
  }

  private nameL({ uri, prefix, local }: Name): Record<keyof Name, Pooled> {
    const cased = (text: string): Pooled => this.stringL(this.has(Feature.lowerCase) ? text.toLowerCase() : text);
    return { uri: this.stringL(uri), prefix: cased(prefix), local: cased(local) };
  }

  private attributesL(attributes: readonly (Name & { value: string })[]): GuestObject {
    const { guest } = this;
    const [fields, entries] = [
      guest.temporaryObject(RecordFields),
      guest.stackAlloc(attributes.length * RAttribute.size),
    ];
    attributes.forEach((each, at) => {
      const attribute = { ...this.nameL(each), value: this.stringL(each.value), type: EAttributeTypeNone };
      guest.write(RAttribute, entries + at * RAttribute.size, attribute);
    });
    fields.entrySize = RAttribute.size;
    RArray.ofRecords(fields).construct(undefined, entries, attributes.length);
    return fields;
  }

  private *tellL(event: XmlEvent): Task {
    const { guest } = this;
    const { handler } = states.of(this);
    const tell = (member: string, ...values: GuestObject[]): Task<number> =>
      handler.callVirtual(member, ...values, KErrNone);
    const string = (text: string): GuestObject => guest.temporary(PooledString, this.stringL(text));
    const tag = (name: Name): GuestObject => guest.temporary(RTagInfo, this.nameL(name));
    if (event.kind === 'declaration') yield* tell('OnStartDocumentL', string(event.encoding));
    else if (event.kind === 'start')
      yield* tell('OnStartElementL', tag(event.name), this.attributesL(event.attributes));
    else if (event.kind === 'end') yield* tell('OnEndElementL', tag(event.name));
    else if (event.kind === 'content') yield* tell('OnContentL', this.bytesL(event.text));
    else if (event.kind === 'instruction')
      yield* tell('OnProcessingInstructionL', this.bytesL(event.target), this.bytesL(event.body));
    else if (event.kind === 'error') yield* handler.callVirtual('OnError', event.code);
    else if (event.kind === 'finish') yield* tell('OnEndDocumentL');
    else if (!this.has(Feature.mappings)) return;
    else if (event.kind === 'endMapping') yield* tell('OnEndPrefixMappingL', string(event.prefix));
    else yield* tell('OnStartPrefixMappingL', string(event.prefix), string(event.uri));
  }
}

function createLC(type: Descriptor, handler: Handler, guest: Guest): Parser {
  checkTypeL(type);
  const parser = guest.cleanup.push(guest.createL(Parser));
  parser.pool = createPoolL(guest);
  states.set(parser, { handler, features: ALWAYS_ON, loans: [] });
  return parser;
}

const { method, func, declarations } = declareExports({
  'Xml::CParser': Parser,
  'Xml::MContentHandler': Handler,
  RFile: File,
  RFs: Fs,
});
export const parserExports = declarations;

const PARSER = 'Xml::CParser';

func(`${PARSER}::NewLC(TDesC8 const&, Xml::MContentHandler&)`, createLC);
func(`${PARSER}::NewL(TDesC8 const&, Xml::MContentHandler&)`, (type, handler, guest) =>
  guest.cleanup.popped(createLC(type, handler, guest)),
);
method(`${PARSER}::~CParser()`, ({ pool }: Parser, guest: Guest) => (pool === 0 ? undefined : closePool(guest, pool)));
method(
  `${PARSER}::StringPool()`,
  ({ address }: Parser, { layouts }: Guest) => address + layouts.offsetOf(PARSER, 'iStringPool'),
);

method(`${PARSER}::ParseBeginL()`, (parser: Parser) => parser.begin());
method(`${PARSER}::ParseBeginL(TDesC8 const&)`, (parser: Parser, type: Descriptor) => {
  checkTypeL(type);
  parser.begin();
});
method(`${PARSER}::ParseL(TDesC8 const&)`, (parser: Parser, { bytes }: Descriptor) => parser.parseL(bytes));
method(`${PARSER}::ParseEndL()`, (parser: Parser) => parser.parseL());

func(`Xml::ParseL(${PARSER}&, TDesC8 const&)`, function* (parser, { bytes }) {
  parser.begin();
  yield* parser.parseL(bytes);
  yield* parser.parseL();
});
func(`Xml::ParseL(${PARSER}&, RFile&)`, (parser, file) => parser.parseFileL(file));
func(`Xml::ParseL(${PARSER}&, RFs&, TDesC16 const&)`, function* (parser, fs, { text }, guest) {
  const file = guest.temporaryObject(File);
  file.openL(fs, text, EFileShareReadersOnly);
  guest.cleanup.pushAction(file.address, () => file.close());
  yield* parser.parseFileL(file);
  yield* guest.cleanup.popAndDestroy();
});

method(
  `${PARSER}::IsFeatureEnabled(int) const`,
  (parser: Parser, features: number) => states.of(parser).features & features,
);
method(`${PARSER}::EnableFeature(int)`, (parser: Parser, features: number) => {
  if (features & ~SUPPORTED) return KErrNotSupported;
  states.of(parser).features |= features;
  return KErrNone;
});
method(`${PARSER}::DisableFeature(int)`, (parser: Parser, features: number) => {
  if (features & ALWAYS_ON) return KErrNotSupported;
  states.of(parser).features &= ~features;
  return KErrNone;
});

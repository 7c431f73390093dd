// Turns the bytes of an XML document, as they come, into the events that a phone's parser reports.
import { createRequire } from 'node:module';
import type * as Saxes from 'saxes';

/** Loaded on first use, so that listing this library's exports costs nothing. */
const saxes = (): typeof Saxes => createRequire(import.meta.url)('saxes');

export interface Name {
  readonly uri: string;
  readonly prefix: string;
  readonly local: string;
}

export type XmlEvent =
  | { readonly kind: 'declaration'; readonly encoding: string }
  | { readonly kind: 'start'; readonly name: Name; readonly attributes: readonly (Name & { value: string })[] }
  | { readonly kind: 'end'; readonly name: Name }
  | { readonly kind: 'startMapping' | 'endMapping'; readonly prefix: string; readonly uri: string }
  | { readonly kind: 'content'; readonly text: string }
  | { readonly kind: 'instruction'; readonly target: string; readonly body: string }
  | { readonly kind: 'error'; readonly code: number }
  | { readonly kind: 'finish' };

const EXmlInvalidToken = -996;
const EXmlTagMismatch = -993;
const EXmlUnknownEncoding = -982;
/** The other values of `TXmlParserError`, by what saxes says. */
const ERRORS = [
  [/unclosed tag|must contain a root/, -997],
  [/unexpected close tag/, EXmlTagMismatch],
  [/duplicate attribute/, -992],
  [/only one root/, -991],
  [/undefined entity/, -989],
] as const;
const KNOWN_ENCODINGS = /^(utf-8|utf-16|iso-8859-1|us-ascii)$/i;

type Decoder = (bytes: Uint8Array) => string;

function decoderFor(start: string): Decoder {
  if (/^<\?xml[^>]*iso-8859-1/i.test(start)) return (bytes) => Buffer.from(bytes).toString('latin1');
  const isWide = { 'utf-16le': ['\xff\xfe', '<\0'], 'utf-16be': ['\xfe\xff', '\0<'] };
  const [encoding] = Object.entries(isWide).find(([, marks]) => marks.includes(start.slice(0, 2))) ?? ['utf-8'];
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (bytes) => decoder.decode(bytes, { stream: true });
}

export class XmlDocument {
  private readonly parser = new (saxes().SaxesParser)({ xmlns: true });
  private readonly events: XmlEvent[] = [];
  /** The bytes that came before the encoding could be told, a character each. */
  private start = '';
  private decode?: Decoder;
  private depth = 0;
  private hasFailed = false;

  constructor() {
    const { parser } = this;
    const content = (text: string): void => void (this.depth > 0 && this.add({ kind: 'content', text }));
    parser.on('text', content);
    parser.on('cdata', content);
    parser.on('processinginstruction', ({ target, body }) => this.add({ kind: 'instruction', target, body }));
    parser.on('xmldecl', ({ encoding = '' }) => {
      this.add({ kind: 'declaration', encoding });
      if (encoding && !KNOWN_ENCODINGS.test(encoding)) this.fail(EXmlUnknownEncoding);
    });
    parser.on('opentag', (name) => {
      this.depth++;
      for (const [prefix, uri] of Object.entries(name.ns)) this.add({ kind: 'startMapping', prefix, uri });
      const attributes = Object.values(name.attributes).filter((each) => !/^xmlns(:|$)/.test(each.name));
      this.add({ kind: 'start', name, attributes });
    });
    parser.on('closetag', (name) => {
      this.depth--;
      this.add({ kind: 'end', name });
      for (const [prefix, uri] of Object.entries(name.ns).reverse()) this.add({ kind: 'endMapping', prefix, uri });
    });
    parser.on('error', ({ message }) => {
      const code = ERRORS.find(([pattern]) => pattern.test(message))?.[1] ?? EXmlInvalidToken;
      // The wrong tag has just been reported as closing the open element.
      if (code === EXmlTagMismatch && !this.hasFailed)
        this.events.splice(this.events.findLastIndex(({ kind }) => kind === 'end'));
      this.fail(code);
    });
  }

  /** With no bytes, the document ends. After an error there are no more events. */
  read(bytes?: Uint8Array): XmlEvent[] {
    if (!this.hasFailed) this.parser.write(this.textOf(bytes));
    if (!bytes) {
      this.parser.close();
      this.add({ kind: 'finish' });
    }
    return this.events.splice(0);
  }

  private textOf(bytes: Uint8Array | undefined): string {
    let fresh = bytes ?? new Uint8Array();
    if (!this.decode) {
      this.start += Buffer.from(fresh).toString('latin1');
      if (bytes && !this.start.includes('>')) return '';
      this.decode = decoderFor(this.start);
      fresh = Buffer.from(this.start, 'latin1');
    }
    try {
      return this.decode(fresh);
    } catch {
      this.fail(EXmlInvalidToken);
      return '';
    }
  }

  private add(event: XmlEvent): void {
    if (!this.hasFailed) this.events.push(event);
  }

  private fail(code: number): void {
    this.add({ kind: 'error', code });
    this.hasFailed = true;
  }
}

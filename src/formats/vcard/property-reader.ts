// Reads the lines that vCard and vCalendar share: a name, parameters and a value, folded, encoded and escaped.
import { InputError } from '../input-error.js';
import { asBuffer, decodeAs, decodeNarrowText, wideEncodingOf } from '../user-text.js';
import { STRUCTURED_PROPERTIES, type VCardProperty } from './vcard.js';

const ENCODINGS = ['QUOTED-PRINTABLE', 'BASE64', 'B', '8BIT', '7BIT'];
const CONTENT_LINE = /^\s*(?:([\w-]+)\.)?([\w-]+) *((?:;(?:"[^"]*"|[^";:])*)*):/;
const UTF8_MARK = /^(?:\xef\xbb\xbf)+/;

/** Works on one character per byte, because each property can name a character set of its own. */
export class PropertyReader {
  protected readonly text: string;
  private readonly lineEnd = /\r{0,2}\n|\r|$/g;
  protected offset = 0;
  /** The number of the line that was last read. */
  line = 0;
  /** Of vCard. vCalendar 1.0 is spelled as 2.1 is, and iCalendar as 3.0 is. */
  version = '2.1';

  constructor(
    bytes: Uint8Array,
    private readonly format: 'vCard' | 'vCalendar',
    private readonly codePage: string | undefined,
  ) {
    const wide = wideEncodingOf(bytes);
    this.text = (wide ? Buffer.from(decodeAs(bytes, wide)) : asBuffer(bytes)).toString('latin1');
  }

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  nextLine(): string {
    const start = (this.lineEnd.lastIndex = this.offset);
    const end = this.lineEnd.exec(this.text);
    this.offset = end ? end.index + end[0].length : start;
    this.line++;
    return this.text.slice(start, end?.index).replace(UTF8_MARK, '');
  }

  property(firstLine: string): VCardProperty {
    const line = this.line;
    let text = firstLine;
    while (!CONTENT_LINE.test(text) && this.isFolded() && this.line < line + 20) text += this.nextLine().slice(1);
    const [head, group, spelledName, parameterText] = CONTENT_LINE.exec(text) ?? [];
    try {
      if (head === undefined) throw new InputError(`"${text.slice(0, 40)}" is not a ${this.format} property`);
      const name = spelledName.toUpperCase();
      const { types, parameters } = parseParameters(this.decode(parameterText));
      return { name, group, types, parameters, value: this.value(name, parameters, text.slice(head.length)) };
    } catch (error) {
      throw error instanceof InputError ? new InputError(`line ${line}: ${error.message}`) : error;
    }
  }

  private value(name: string, parameters: Record<string, string>, start: string): VCardProperty['value'] {
    const encoding = parameters.ENCODING?.toUpperCase();
    if (encoding === 'BASE64' || encoding === 'B') return Uint8Array.from(Buffer.from(this.base64(start), 'base64'));
    const raw = encoding === 'QUOTED-PRINTABLE' ? this.quotedPrintable(start) : this.unfolded(start);
    const text = this.decode(raw, parameters.CHARSET).replace(/\r\n?/g, '\n');
    const parts = splitParts(text, this.version !== '2.1', STRUCTURED_PROPERTIES.has(name));
    const inline = /^data:[^,]*;base64,(.*)$/is.exec(parts[0]);
    return inline ? Uint8Array.from(Buffer.from(inline[1], 'base64')) : parts;
  }

  private isFolded(): boolean {
    return this.text[this.offset] === ' ' || this.text[this.offset] === '\t';
  }

  /** Version 2.1 folds at a space that belongs to the text; later versions add one. */
  private unfolded(start: string): string {
    let text = start;
    while (this.isFolded()) text += this.nextLine().slice(this.version === '2.1' ? 0 : 1);
    return text;
  }

  private base64(start: string): string {
    const unindentedData = /[A-Za-z0-9+/=]+[\r\n]/y;
    let text = start;
    for (;;) {
      unindentedData.lastIndex = this.offset;
      if (!this.isFolded() && !unindentedData.test(this.text)) return text;
      text += this.nextLine();
    }
  }

  private quotedPrintable(start: string): string {
    const lines = [start];
    for (let last = start; last.trimEnd().endsWith('=') || this.isFolded(); lines.push((last = this.nextLine()))) {
      if (last.trimEnd().endsWith('=')) lines[lines.length - 1] = last.trimEnd().slice(0, -1);
      if (this.atEnd || /^END:VCARD/i.test(this.text.slice(this.offset, this.offset + 9))) break;
    }
    return lines.join('').replace(/=([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }

  private decode(raw: string, charset?: string): string {
    const isSevenBitCharset = /^(?:utf-7|iso-2022)/i.test(charset ?? '');
    if (!isSevenBitCharset && !/[\x80-\xff]/.test(raw)) return raw;
    const bytes = Buffer.from(raw, 'latin1');
    if (charset !== undefined && isSevenBitCharset) return decodeAs(bytes, charset);
    // Text that is valid UTF-8 is taken as such whatever it declares: an editor may have saved the file again.
    const declared = /^utf-?8$/i.test(charset ?? '') && /[\xc2-\xf4][\x80-\xbf]/.test(raw) ? 'utf-8' : undefined;
    const codePage = declared ?? (/^(?:utf-?8|us-ascii)?$/i.test(charset ?? '') ? this.codePage : charset);
    return decodeNarrowText(bytes, codePage).normalize('NFC');
  }
}

function parseParameters(text: string): { types: string[]; parameters: Record<string, string> } {
  const types: string[] = [];
  const parameters: Record<string, string> = {};
  for (const parameter of text.match(/(?:"[^"]*"|[^";])+/g) ?? []) {
    const [spelledName, ...rest] = parameter.split('=');
    const name = spelledName.trim().toUpperCase();
    const value = rest.join('=').replaceAll('"', '').trim();
    if (rest.length === 0 && ENCODINGS.includes(name)) parameters.ENCODING = name;
    else if (rest.length === 0 || name === 'PREF') types.push(name);
    else if (name === 'TYPE') types.push(...value.toUpperCase().split(/ *, */));
    else parameters[name] = value;
  }
  return { types, parameters };
}

/** Version 2.1 escapes only a semicolon, and in a structured value a backslash; later versions escape anything. */
function splitParts(text: string, escapesAnything: boolean, structured: boolean): string[] {
  if (!escapesAnything && !structured) return [text.replaceAll('\\;', ';')];
  const parts = [''];
  for (const [token] of text.matchAll(/\\.|;|[^\\;]+|\\/gs)) {
    if (token === ';' && structured) parts.push('');
    else parts[parts.length - 1] += unescaped(token, escapesAnything);
  }
  return parts;
}

function unescaped(token: string, escapesAnything: boolean): string {
  if (token[0] !== '\\' || token.length === 1) return token;
  if (escapesAnything) return /n/i.test(token[1]) ? '\n' : /\w/.test(token[1]) ? token : token[1];
  return token[1] === ';' || token[1] === '\\' ? token[1] : token;
}

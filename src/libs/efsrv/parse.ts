// TParse, TParsePtr and TParsePtrC: a file name and where its parts lie. Programs copy them, so all is in guest memory.
import { declareExports, Des16, GuestObject, int16, type Descriptor, type Span } from '../../abi/index.js';
import { KErrBadName, KErrGeneral, KErrNone } from '../../kernel/errors.js';
import { MAX_PATH_LENGTH } from '../../services/files/paths.js';
import { clientPanic, errorOf } from './failures.js';
import {
  hasWildcards,
  joinName,
  lastPart,
  parseName,
  PARTS,
  splitName,
  type FileName,
  type Part,
} from './file-name.js';

/** Each of the four fields is a byte of position, one of length, one that says if the part was given, and a spare. */
const FIELD_SIZE = 4;
const LENGTH_BYTE = 1;
const PRESENT_BYTE = 2;

/** The three classes keep their name at the same offset, each in its own kind of descriptor. */
export class Parse extends GuestObject.extend('TParse', {
  isModifiable: ['iMod', int16],
  firstField: ['iField', GuestObject],
  buffer: ['iNameBuf', Des16],
}) {
  /** For one that is embedded in another object. */
  construct(): void {
    this.guest.runtime.classes.installVtables('TParse', this.address);
    this.isModifiable = 1;
    this.buffer.constructBuffer(MAX_PATH_LENGTH);
    this.locate(splitName(''), '');
  }

  get parts(): FileName {
    const { text } = this.buffer;
    const [drive, path, name, extension] = PARTS.map((part) => text.slice(...this.range(part, part)));
    return { drive, path, name, extension };
  }

  /** Parts that `name` lacks come from `others`. */
  set(name: string, ...others: string[]): void {
    const parts = parseName(name, ...others);
    this.buffer.setText(joinName(parts));
    this.locate(parts, name);
  }

  /** Records where the parts lie, and which of them `given` has. */
  locate(parts: FileName, given: string): void {
    const present = splitName(given);
    let position = 0;
    PARTS.forEach((part, index) => {
      const { length } = parts[part];
      this.guest.memory.writeBytes(this.field(index), Uint8Array.of(position, length, Number(present[part] !== '')));
      position += length;
    });
  }

  setPath(path: string): void {
    if (!this.isModifiable) throw clientPanic('constantName');
    const parts = { ...this.parts, path };
    const given = PARTS.map((part) => (this.has(part) ? parts[part] : '')).join('');
    this.buffer.setText(joinName(parts));
    this.locate(parts, given);
  }

  has(part: Part): boolean {
    return this.guest.memory.readU8(this.field(PARTS.indexOf(part)) + PRESENT_BYTE) !== 0;
  }

  span(first: Part, last: Part = first): Span {
    const [start, end] = this.range(first, last);
    return { pointer: this.buffer.pointer + start * 2, length: end - start };
  }

  private range(first: Part, last: Part): [number, number] {
    const lengths = PARTS.map((_, index) => this.guest.memory.readU8(this.field(index) + LENGTH_BYTE));
    const startOf = (index: number): number => lengths.slice(0, index).reduce((sum, length) => sum + length, 0);
    return [startOf(PARTS.indexOf(first)), startOf(PARTS.indexOf(last) + 1)];
  }

  private field(index: number): number {
    return this.firstField.address + index * FIELD_SIZE;
  }
}

const { method, declarations } = declareExports({
  TParseBase: Parse,
  TParse: Parse,
  TParsePtr: Parse,
  TParsePtrC: Parse,
});
export const parseExports = declarations;

function set(parse: Parse, name: Descriptor, related: Descriptor | null, fallback: Descriptor | null): number {
  return errorOf(() => parse.set(name.text, related?.text ?? '', fallback?.text ?? ''));
}

function parseInPlace(parse: Parse, name: string): void {
  if (errorOf(() => parse.locate(parseName(name), name)) !== KErrNone) throw clientPanic('badName');
}

method('TParseBase::TParseBase()', (parse: Parse) => parse.locate(splitName(''), ''));
method('TParse::TParse()', (parse: Parse) => parse.construct());
method('TParse::Set(TDesC16 const&, TDesC16 const*, TDesC16 const*)', set);
method(
  'TParse::SetNoWild(TDesC16 const&, TDesC16 const*, TDesC16 const*)',
  (parse: Parse, name: Descriptor, related: Descriptor | null, fallback: Descriptor | null) =>
    set(parse, name, related, fallback) || (hasWildcards(lastPart(parse.parts)) ? KErrBadName : KErrNone),
);

method('TParsePtr::TParsePtr(TDes16&)', (parse: Parse, name: Descriptor) => {
  parse.isModifiable = 1;
  parse.buffer.pointAtWritable(name.pointer, name.text.trimEnd().length, name.maxLength);
  parseInPlace(parse, name.text);
});
method('TParsePtrC::TParsePtrC(TDesC16 const&)', (parse: Parse, name: Descriptor) => {
  parse.isModifiable = 0;
  parse.buffer.pointAt(name.pointer, name.length);
  parseInPlace(parse, name.text);
});

for (const signature of [
  'TParseBase::FullName() const',
  'TParse::NameBuf()',
  'TParse::NameBufC() const',
  'TParsePtr::NameBuf()',
  'TParsePtr::NameBufC() const',
  'TParsePtrC::NameBufC() const',
] as const) {
  method(signature, (parse: Parse) => parse.buffer);
}
method('TParsePtrC::NameBuf()', () => {
  throw clientPanic('constantName');
});

method('TParseBase::Drive() const -> TPtrC16', (parse: Parse) => parse.span('drive'));
method('TParseBase::Path() const -> TPtrC16', (parse: Parse) => parse.span('path'));
method('TParseBase::Name() const -> TPtrC16', (parse: Parse) => parse.span('name'));
method('TParseBase::Ext() const -> TPtrC16', (parse: Parse) => parse.span('extension'));
method('TParseBase::DriveAndPath() const -> TPtrC16', (parse: Parse) => parse.span('drive', 'path'));
method('TParseBase::NameAndExt() const -> TPtrC16', (parse: Parse) => parse.span('name', 'extension'));

method('TParseBase::DrivePresent() const', (parse: Parse) => parse.has('drive'));
method('TParseBase::PathPresent() const', (parse: Parse) => parse.has('path'));
method('TParseBase::NamePresent() const', (parse: Parse) => parse.has('name'));
method('TParseBase::ExtPresent() const', (parse: Parse) => parse.has('extension'));
method('TParseBase::NameOrExtPresent() const', (parse: Parse) => parse.has('name') || parse.has('extension'));
method('TParseBase::IsRoot() const', (parse: Parse) => parse.parts.path === '\\');
method('TParseBase::IsWild() const', (parse: Parse) => hasWildcards(lastPart(parse.parts)));
method('TParseBase::IsNameWild() const', (parse: Parse) => hasWildcards(parse.parts.name));
method('TParseBase::IsExtWild() const', (parse: Parse) => hasWildcards(parse.parts.extension));
method('TParseBase::IsKMatchAny() const', (parse: Parse) => lastPart(parse.parts).includes('*'));
method('TParseBase::IsKMatchOne() const', (parse: Parse) => lastPart(parse.parts).includes('?'));

method('TParseBase::PopDir()', (parse: Parse) => {
  const { path } = parse.parts;
  if (path.length <= 1) return KErrGeneral;
  parse.setPath(path.slice(0, path.lastIndexOf('\\', path.length - 2) + 1));
  return KErrNone;
});

method('TParseBase::AddDir(TDesC16 const&)', (parse: Parse, { text }: Descriptor) => {
  if (text === '') return KErrNone;
  if (parse.isModifiable && parse.buffer.length + text.length >= parse.buffer.maxLength) return KErrGeneral;
  if (text.includes('\\')) return KErrBadName;
  return errorOf(() => parse.setPath(`${parse.parts.path}${text}\\`));
});

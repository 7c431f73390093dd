// TDes8 and TDes16: changing a descriptor's contents.
import {
  declareExports,
  type Descriptor,
  type Guest,
  readZeroTerminated,
  type Span,
  type WritableSpan,
} from '../../../abi/index.js';
import { foldUnits, lowerCase, upperCase } from '../../../formats/unicode.js';
import { copyMemory } from '../mem.js';
import { isSpace } from './characters.js';
import { left, mid, right } from './des-c.js';
import { justify } from './justify.js';
import { checkPosition, scanned, textAt, WIDTHS } from './widths.js';

const { method, declarations } = declareExports();
export const descriptorExports = declarations;

/** What a 16-bit character becomes in an 8-bit descriptor when it does not fit. */
const UNREPRESENTABLE = '\u0001';

function capitalize(text: string): string {
  return upperCase(text.slice(0, 1)) + lowerCase(text.slice(1));
}

/** Overwrites from `position` on, and ends the descriptor there. */
function copyUnits(target: Descriptor, position: number, pointer: number, length: number): void {
  if (length < 0) throw target.panic('lengthNegative', `a length of ${length}`);
  target.setLength(position + length);
  copyMemory(target.pointer + position * target.unitSize, pointer, length * target.unitSize, target.guest);
}

function replace(target: Descriptor, position: number, length: number, replacement: string): void {
  checkPosition(target, position);
  if (length < 0 || position + length > target.length) {
    throw target.panic('lengthOutOfRange', `${length} characters at ${position} in a descriptor of ${target.length}`);
  }
  const text = scanned(target);
  target.setText(text.slice(0, position) + replacement + text.slice(position + length));
}

function fillFrom(target: Descriptor, position: number, character: number, count: number): void {
  target.setLength(position + count);
  target.guest.charge(Math.max(0, count));
  if (count > 0) target.writeAt(position, String.fromCharCode(character).repeat(count));
}

function repeat(target: Descriptor, pattern: string): void {
  if (pattern !== '') target.setText(''.padEnd(scanned(target).length, pattern));
}

function trimLeft(text: string): string {
  let start = 0;
  while (start < text.length && isSpace(text.charCodeAt(start))) start++;
  return text.slice(start);
}

function trimRight(text: string): string {
  let end = text.length;
  while (end > 0 && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

const trim = (text: string): string => trimRight(trimLeft(text));

/** Keeps the first character of each run of spaces. */
function trimAll(text: string): string {
  const trimmed = trim(text);
  return trimmed.replace(/[^]/g, (unit, at: number) =>
    isSpace(unit.charCodeAt(0)) && isSpace(trimmed.charCodeAt(at - 1)) ? '' : unit,
  );
}

function zeroTerminate(target: Descriptor): number {
  const { length } = target;
  target.append('\0');
  target.setLength(length);
  return target.pointer;
}

const writable = (span: Span): WritableSpan => ({ ...span, maxLength: span.length });
const narrowed = (text: Descriptor): string => scanned(text).replace(/[\u0100-\uffff]/g, UNREPRESENTABLE);

const EDITS = [
  ['Fold', foldUnits],
  ['Collate', foldUnits],
  ['LowerCase', lowerCase],
  ['UpperCase', upperCase],
  ['Capitalize', capitalize],
  ['Trim', trim],
  ['TrimLeft', trimLeft],
  ['TrimRight', trimRight],
  ['TrimAll', trimAll],
] as const;
const COPIES = [
  ['F', foldUnits],
  ['C', foldUnits],
  ['LC', lowerCase],
  ['UC', upperCase],
  ['CP', capitalize],
] as const;

for (const { bits, unit, unitSize } of WIDTHS) {
  const self = `TDes${bits}` as const;
  const text = `TDesC${bits} const&` as const;
  const units = `${unit} const*` as const;
  // An 8-bit letter whose other case is not in Latin-1, such as ÿ, stays as it is.
  const fitted = (before: string, after: string): string =>
    unitSize === 2 ? after : after.replace(/[\u0100-\uffff]/g, (_, at: number) => before[at]);

  method(`${self}::Zero()`, (target: Descriptor) => target.setLength(0));
  method(`${self}::SetLength(int)`, (target: Descriptor, length: number) => target.setLength(length));
  method(`${self}::SetMax()`, (target: Descriptor) => target.setLength(target.maxLength));
  method(`${self}::ZeroTerminate()`, zeroTerminate);
  method(`${self}::PtrZ()`, zeroTerminate);

  method(`${self}::Copy(${text})`, (target: Descriptor, source: Descriptor) =>
    copyUnits(target, 0, source.pointer, source.length),
  );
  method(`${self}::Copy(${units}, int)`, (target: Descriptor, pointer: number, length: number) =>
    copyUnits(target, 0, pointer, length),
  );
  method(`${self}::Copy(${units})`, (target: Descriptor, pointer: number, guest: Guest) =>
    target.setText(readZeroTerminated(guest, pointer, unitSize)),
  );
  method(`${self}::Append(${text})`, (target: Descriptor, source: Descriptor) =>
    copyUnits(target, target.length, source.pointer, source.length),
  );
  method(`${self}::Append(${units}, int)`, (target: Descriptor, pointer: number, length: number) =>
    copyUnits(target, target.length, pointer, length),
  );
  method(`${self}::Append(TChar)`, (target: Descriptor, character: number) =>
    target.append(String.fromCharCode(character)),
  );

  method(`${self}::Insert(int, ${text})`, (target: Descriptor, position: number, source: Descriptor) =>
    replace(target, position, 0, source.text),
  );
  method(
    `${self}::Replace(int, int, ${text})`,
    (target: Descriptor, position: number, length: number, source: Descriptor) =>
      replace(target, position, length, source.text),
  );
  method(`${self}::Delete(int, int)`, (target: Descriptor, position: number, length: number) =>
    replace(target, position, Math.min(length, target.length - position), ''),
  );

  method(`${self}::Fill(TChar)`, (target: Descriptor, character: number) =>
    fillFrom(target, 0, character, target.length),
  );
  method(`${self}::Fill(TChar, int)`, (target: Descriptor, character: number, length: number) =>
    fillFrom(target, 0, character, length),
  );
  method(`${self}::FillZ()`, (target: Descriptor) => fillFrom(target, 0, 0, target.length));
  method(`${self}::FillZ(int)`, (target: Descriptor, length: number) => fillFrom(target, 0, 0, length));
  method(`${self}::AppendFill(TChar, int)`, (target: Descriptor, character: number, count: number) =>
    fillFrom(target, target.length, character, count),
  );
  method(`${self}::Repeat(${text})`, (target: Descriptor, pattern: Descriptor) => repeat(target, pattern.text));
  method(`${self}::Repeat(${units}, int)`, (target: Descriptor, pointer: number, length: number) =>
    repeat(target, textAt(target, pointer, length)),
  );

  method(`${self}::Swap(${self}&)`, (target: Descriptor, other: Descriptor) => {
    const saved = scanned(target);
    target.setText(scanned(other));
    other.setText(saved);
  });

  for (const [name, edit] of EDITS) {
    method(`${self}::${name}()`, (target: Descriptor) => target.setText(fitted(target.text, edit(scanned(target)))));
  }
  for (const [suffix, edit] of COPIES) {
    method(`${self}::Copy${suffix}(${text})`, (target: Descriptor, source: Descriptor) =>
      target.setText(fitted(source.text, edit(scanned(source)))),
    );
  }

  method(
    `${self}::Justify(${text}, int, TAlign, TChar)`,
    (target: Descriptor, source: Descriptor, width: number, alignment: number, fill: number) =>
      target.setText(justify(source.text, width, alignment, fill)),
  );
  method(
    `${self}::AppendJustify(${text}, int, TAlign, TChar)`,
    (target: Descriptor, source: Descriptor, width: number, alignment: number, fill: number) =>
      target.append(justify(source.text, width, alignment, fill)),
  );
  method(
    `${self}::AppendJustify(${text}, int, int, TAlign, TChar)`,
    (target: Descriptor, source: Descriptor, length: number, width: number, alignment: number, fill: number) =>
      target.append(justify(textAt(target, source.pointer, length), width, alignment, fill)),
  );
  method(
    `${self}::AppendJustify(${units}, int, TAlign, TChar)`,
    (target: Descriptor, pointer: number, width: number, alignment: number, fill: number, guest: Guest) =>
      target.append(justify(readZeroTerminated(guest, pointer, unitSize), width, alignment, fill)),
  );
  method(
    `${self}::AppendJustify(${units}, int, int, TAlign, TChar)`,
    (target: Descriptor, pointer: number, length: number, width: number, alignment: number, fill: number) =>
      target.append(justify(textAt(target, pointer, length), width, alignment, fill)),
  );

  method(`${self}::LeftTPtr(int) const -> TPtr${bits}`, (target: Descriptor, length: number) =>
    writable(left(target, length)),
  );
  method(`${self}::RightTPtr(int) const -> TPtr${bits}`, (target: Descriptor, length: number) =>
    writable(right(target, length)),
  );
  method(`${self}::MidTPtr(int) const -> TPtr${bits}`, (target: Descriptor, position: number) =>
    writable(mid(target, position)),
  );
  method(`${self}::MidTPtr(int, int) const -> TPtr${bits}`, (target: Descriptor, position: number, length: number) =>
    writable(mid(target, position, length)),
  );
}

method('TDes16::Copy(TDesC8 const&)', (target: Descriptor, source: Descriptor) => target.setText(scanned(source)));
method('TDes8::Copy(TDesC16 const&)', (target: Descriptor, source: Descriptor) => target.setText(narrowed(source)));
method('TDes8::Append(TDesC16 const&)', (target: Descriptor, source: Descriptor) => target.append(narrowed(source)));

method('TDes8::Expand() -> TPtr16', (target: Descriptor) => {
  const { length, maxLength, pointer } = target;
  target.setBytes(Buffer.from(scanned(target), 'utf16le'));
  return { pointer, length, maxLength: maxLength >> 1 };
});

method('TDes8::Collapse()', (target: Descriptor) =>
  target.setBytes(target.bytes.filter((_, index) => index % 2 === 0)),
);

method('TDes16::Collapse() -> TPtr8', (target: Descriptor, guest: Guest) => {
  const { length, maxLength, pointer } = target;
  guest.memory.writeBytes(pointer, Buffer.from(scanned(target), 'latin1'));
  return { pointer, length, maxLength: maxLength * 2 };
});

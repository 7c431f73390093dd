// RTextBuf, and the incremental matchers, which compare what has been typed so far with the start of a text.
import {
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  GuestObject,
  pointerTo,
  type Ref,
  type Task,
  uint32,
} from '../../abi/index.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { comparison } from '../euser/text/comparisons.js';
import { TextSource } from './descriptor-arrays.js';
import { baflPanic } from './panics.js';

type Suffix = Parameters<typeof comparison>[0];

const BUFFER_HEADER_SIZE = 8;
const UNIT_SIZE = 2;

class TextBuffer extends GuestObject.extend('RTextBuf', { text: ['iPtr', Des16], cell: ['iText', uint32] }) {
  hold(cell: number, maxLength: number): void {
    this.cell = cell;
    this.text.pointAtWritable(cell, 0, maxLength);
  }

  close(): void {
    this.guest.heap.free(this.cell);
    this.hold(0, 0);
  }
}

class MatcherBase extends GuestObject.extend('RIncrMatcherBase') {
  *typed(): Task<Descriptor> {
    return new Des16(this.guest, (yield* this.callVirtual('MatchDes() const')) >>> 0);
  }
}

export class Matcher extends MatcherBase.extend('RIncrMatcherPtr', { buffer: ['iDesPtr', pointerTo(() => Des16)] }) {}
class BufferMatcher extends MatcherBase.extend('RIncrMatcherTextBuf', { buffer: ['iTextBuf', TextBuffer] }) {}

/** A matcher and its buffer in one heap cell. */
export function createMatcherL(guest: Guest, maxLength: number): Matcher {
  const { name, size } = guest.layoutOf(Matcher);
  const matcher = new Matcher(guest, guest.allocL(size + BUFFER_HEADER_SIZE + maxLength * UNIT_SIZE));
  guest.runtime.classes.installVtables(name, matcher.address);
  matcher.buffer = new Des16(guest, matcher.address + size);
  matcher.buffer.constructBuffer(maxLength);
  return matcher;
}

function startsWith(text: string, typed: string, suffix: Suffix): boolean {
  return typed.length <= text.length && comparison(suffix, UNIT_SIZE).compare(text.slice(0, typed.length), typed) === 0;
}

/** For a list box: unlike `FirstMatchingIndex`, it goes on from the beginning when it reaches the end. */
export function* firstMatchingIndex(
  source: TextSource,
  typed: string,
  suffix: Suffix,
  start: number,
): Task<number | undefined> {
  const count = yield* source.count();
  for (let offset = 0; offset < count; offset++) {
    const index = (start + offset) % count;
    if (startsWith(yield* source.text(index), typed, suffix)) return index;
  }
  return undefined;
}

const { method, declarations } = declareExports({
  RTextBuf: TextBuffer,
  RIncrMatcherBase: MatcherBase,
  RIncrMatcherPtr: Matcher,
  RIncrMatcherTextBuf: BufferMatcher,
  MDesC16Array: TextSource,
});
export const matcherExports = declarations;

method('RTextBuf::RTextBuf()', (buffer: TextBuffer) => buffer.hold(0, 0));
method('RTextBuf::Close()', (buffer: TextBuffer) => buffer.close());
method('RTextBuf::~RTextBuf()', (buffer: TextBuffer) => buffer.close());
method('RTextBuf::SetMaxLengthL(int)', (buffer: TextBuffer, maxLength: number, guest: Guest) => {
  if (maxLength <= 0) throw baflPanic('badTextLength');
  buffer.close();
  buffer.hold(guest.allocL((maxLength + 1) * 2), maxLength);
});

method('RIncrMatcherBase::~RIncrMatcherBase()', () => {});
method('RIncrMatcherPtr::~RIncrMatcherPtr()', () => {});
method('RIncrMatcherPtr::RIncrMatcherPtr()', (matcher: Matcher) => void (matcher.buffer = null));
method(
  'RIncrMatcherPtr::RIncrMatcherPtr(TDes16&)',
  (matcher: Matcher, buffer: Descriptor) => void (matcher.buffer = buffer),
);
method('RIncrMatcherTextBuf::RIncrMatcherTextBuf()', ({ buffer }: BufferMatcher) => buffer.hold(0, 0));
method('RIncrMatcherTextBuf::~RIncrMatcherTextBuf()', ({ buffer }: BufferMatcher) => buffer.close());

for (const qualifier of ['', ' const'] as const) {
  method(`RIncrMatcherPtr::MatchDes()${qualifier}`, ({ buffer }: Matcher) => buffer);
  method(`RIncrMatcherTextBuf::MatchDes()${qualifier}`, ({ buffer }: BufferMatcher) => buffer.text);
}

method('RIncrMatcherBase::AppendChar(TChar)', function* (matcher: MatcherBase, character: number) {
  const typed = yield* matcher.typed();
  if (typed.length === typed.maxLength) throw baflPanic('outsideMatcher');
  typed.append(String.fromCharCode(character));
});

method('RIncrMatcherBase::DeleteLastChar()', function* (matcher: MatcherBase) {
  const typed = yield* matcher.typed();
  typed.setLength(Math.max(0, typed.length - 1));
});

for (const kind of ['', 'F', 'C'] as const) {
  method(
    `RIncrMatcherBase::IsMatch${kind}(TDesC16 const&) const`,
    function* (matcher: MatcherBase, { text }: Descriptor) {
      return startsWith(text, (yield* matcher.typed()).text, kind);
    },
  );

  method(
    `RIncrMatcherBase::SetBestMatch${kind}(TDesC16 const&)`,
    function* (matcher: MatcherBase, { text }: Descriptor) {
      const typed = yield* matcher.typed();
      while (!startsWith(text, typed.text, kind)) typed.setLength(typed.length - 1);
    },
  );

  method(
    `RIncrMatcherBase::FirstMatchingIndex${kind}(int&, MDesC16Array const&, int) const`,
    function* (matcher: MatcherBase, index: Ref<number>, source: TextSource, first: number) {
      const [{ text }, count] = [yield* matcher.typed(), yield* source.count()];
      if (first < 0 || first >= count) throw baflPanic('outsideMatcher');
      for (index.value = first; index.value < count; index.value++)
        if (startsWith(yield* source.text(index.value), text, kind)) return KErrNone;
      return KErrNotFound;
    },
  );
}

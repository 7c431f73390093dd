// RIncrMatcherBase and RIncrMatcherPtr: what has been typed so far, and the first text that starts with it.
import { declareExports, Des16, type Guest, GuestObject, pointerTo, type Task } from '../../abi/index.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { comparison } from '../euser/text/comparisons.js';
import { TextSource } from './descriptor-arrays.js';

type Suffix = Parameters<typeof comparison>[0];

const BUFFER_HEADER_SIZE = 8;
const UNIT_SIZE = 2;

class MatcherBase extends GuestObject.extend('RIncrMatcherBase') {
  *typed(): Task<Des16> {
    return new Des16(this.guest, yield* this.callVirtual('MatchDes() const'));
  }
}

export class Matcher extends MatcherBase.extend('RIncrMatcherPtr', { buffer: ['iDesPtr', pointerTo(() => Des16)] }) {}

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
  return comparison(suffix, UNIT_SIZE).compare(text.slice(0, typed.length), typed) === 0;
}

/** It looks from `start` to the end, and then from the beginning. */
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
  MDesC16Array: TextSource,
  RIncrMatcherBase: MatcherBase,
  RIncrMatcherPtr: Matcher,
});
export const matcherExports = declarations;

method('RIncrMatcherBase::~RIncrMatcherBase()', () => {});
method('RIncrMatcherBase::AppendChar(TChar)', function* (matcher, code) {
  (yield* matcher.typed()).append(String.fromCharCode(code));
});
method('RIncrMatcherBase::DeleteLastChar()', function* (matcher) {
  const typed = yield* matcher.typed();
  typed.setText(typed.text.slice(0, -1));
});

for (const suffix of ['', 'F', 'C'] as const) {
  method(`RIncrMatcherBase::IsMatch${suffix}(TDesC16 const&) const`, function* (matcher, { text }) {
    return startsWith(text, (yield* matcher.typed()).text, suffix);
  });
  method(`RIncrMatcherBase::SetBestMatch${suffix}(TDesC16 const&)`, function* (matcher, { text }) {
    const typed = yield* matcher.typed();
    while (!startsWith(text, typed.text, suffix)) typed.setLength(typed.length - 1);
  });
  method(
    `RIncrMatcherBase::FirstMatchingIndex${suffix}(int&, MDesC16Array const&, int) const`,
    function* (matcher, result, source, start) {
      const index = yield* firstMatchingIndex(source, (yield* matcher.typed()).text, suffix, start);
      if (index !== undefined) result.value = index;
      return index === undefined ? KErrNotFound : KErrNone;
    },
  );
}

method('RIncrMatcherPtr::RIncrMatcherPtr()', (matcher) => void (matcher.buffer = null));
method('RIncrMatcherPtr::RIncrMatcherPtr(TDes16&)', (matcher, buffer) => void (matcher.buffer = buffer));
method('RIncrMatcherPtr::~RIncrMatcherPtr()', () => {});
method('RIncrMatcherPtr::MatchDes()', (matcher) => matcher.buffer);
method('RIncrMatcherPtr::MatchDes() const', (matcher) => matcher.buffer);

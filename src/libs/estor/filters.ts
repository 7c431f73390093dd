// TStreamFilter: the base for a program's own conversion of what passes to or from another buffer.
import { declareExports, type Guest, int32, pointerTo, type Ref, type Task, uint32 } from '../../abi/index.js';
import { StreamBuf, streamPanic } from './stream-buf.js';

const EAttached = 0x10;
const BUFFER_SIZE = 0x600;

class Filter extends StreamBuf.extend('TStreamFilter', {
  inner: ['iHost', pointerTo(() => StreamBuf)],
  mode: ['iMode', int32],
}) {
  get openInner(): StreamBuf {
    if (!this.inner) throw streamPanic('notOpen');
    return this.inner;
  }

  get attached(): StreamBuf | null {
    return this.mode & EAttached ? this.inner : null;
  }

  /** Returns the bytes that it made. It moves `from` past those that it used. */
  filterL(target: number, room: number, from: Ref<number>, end: number): Task<number> {
    return this.callVirtual('FilterL', target, room, from, end);
  }
}

const { method, declarations } = declareExports({ TStreamFilter: Filter });
export const filterExports = declarations;

method('TStreamFilter::TStreamFilter()', (filter: Filter) => Object.assign(filter, { inner: null, mode: 0 }).forget());
method('TStreamFilter::DoSynchL()', ({ attached }: Filter) => attached?.synchL());
method('TStreamFilter::EmitL(void const*, int)', ({ openInner }: Filter, address: number, length: number) =>
  openInner.callVirtual('DoWriteL(void const*, int)', address, length),
);

method('TStreamFilter::DoRelease()', function* (filter: Filter) {
  if (filter.attached) yield* filter.attached.release();
  filter.inner = null;
});

/** The filter says how much input it can take for the room that is left, so none is ever left over. */
method(
  'TStreamFilter::DoReadL(void*, int)',
  function* (filter: Filter, target: number, maxLength: number, guest: Guest) {
    const [buffer, from] = [guest.stackAlloc(BUFFER_SIZE), guest.temporary(uint32, 0)];
    let done = 0;
    while (done < maxLength) {
      const wanted = Math.min(yield* filter.callVirtual('Capacity', maxLength - done), BUFFER_SIZE);
      const length = wanted > 0 ? yield* filter.openInner.callVirtual('DoReadL(void*, int)', buffer, wanted) : 0;
      const before = done;
      from.value = buffer;
      do done += yield* filter.filterL(target + done, maxLength - done, from, buffer + length);
      while (from.value < buffer + length && done < maxLength);
      if (length === 0 && done === before) break;
    }
    return done;
  },
);

method(
  'TStreamFilter::DoWriteL(void const*, int)',
  function* (filter: Filter, source: number, length: number, guest: Guest) {
    const [buffer, from] = [guest.stackAlloc(BUFFER_SIZE), guest.temporary(uint32, source)];
    for (let made = 1; made > 0 || from.value < source + length;) {
      made = yield* filter.filterL(buffer, BUFFER_SIZE, from, source + length);
      if (made > 0) yield* filter.openInner.callVirtual('DoWriteL(void const*, int)', buffer, made);
    }
  },
);

// The zlib functions that pako leaves out. They work on its state, which keeps the names that zlib gives it.
import * as pako from 'pako';
import { declareExports, type Guest, GuestObject, HostState, int32, type Task, uint32 } from '../../abi/index.js';
import { stringAt } from '../estlib/text.js';
import { DEFAULT_MEM_LEVEL, MAX_WBITS, Z_DEFLATED, ZStream } from './z-stream.js';

type State = Record<string, number> & { head: Uint16Array };

const stateOf = (engine: pako.ZStream): State => engine.state as unknown as State;

/** The modes of an inflater that is about to read a block's header, and a stored block's length. */
const [AT_BLOCK, AT_STORED_LENGTH] = [16_191, 16_193];
const SYNC_MARKER = Uint8Array.of(0, 0, 0xff, 0xff);
const TUNING = ['good_match', 'max_lazy_match', 'nice_match', 'max_chain_length'] as const;
const MIN_WBITS = 8;

class GzipHeader extends GuestObject.extend('gz_header_s', {
  text: ['text', int32],
  time: ['time', uint32],
  xflags: ['xflags', int32],
  os: ['os', int32],
  extra: ['extra', uint32],
  extraLength: ['extra_len', uint32],
  extraRoom: ['extra_max', uint32],
  name: ['name', uint32],
  nameRoom: ['name_max', uint32],
  comment: ['comment', uint32],
  commentRoom: ['comm_max', uint32],
  hcrc: ['hcrc', int32],
  done: ['done', int32],
}) {
  fill({ text, time, xflags, os, hcrc, done, extra, extra_len: extraLength, name, comment }: pako.GZheader): void {
    Object.assign(this, { text, time, xflags, os, hcrc, extraLength, done: Number(done) });
    if (!done) return;
    const terminated = (found: string | null): Uint8Array | null =>
      found === null ? null : Buffer.from(`${found}\0`, 'latin1');
    const parts = { extra: extra && Uint8Array.from(extra), name: terminated(name), comment: terminated(comment) };
    for (const part of ['extra', 'name', 'comment'] as const) {
      const bytes = parts[part];
      if (!bytes) this[part] = 0;
      else if (this[part] !== 0) this.guest.memory.writeBytes(this[part], bytes.subarray(0, this[`${part}Room`]));
    }
  }
}

const { func, declarations } = declareExports({ z_stream: ZStream, gz_header: GzipHeader });
export const streamControlExports = declarations;

/** Changes the state, and answers that all is well. */
function adjust(stream: ZStream, direction: 'deflate' | 'inflate', change: (state: State) => void): number {
  return stream.withEngine(direction, (engine) => {
    change(stateOf(engine));
    return pako.Z_OK;
  });
}

for (const direction of ['deflate', 'inflate'] as const) {
  func(`${direction}Copy(z_stream&, z_stream&)`, (copy: ZStream, original: ZStream) =>
    original.copyTo(copy, direction),
  );
}

func(
  'deflateTune(z_stream&, int, int, int, int)',
  (stream: ZStream, good: number, lazy: number, nice: number, chain: number) =>
    adjust(stream, 'deflate', (state) =>
      [good, lazy, nice, chain].forEach((value, index) => (state[TUNING[index]] = value)),
    ),
);

/** What has been given so far is compressed the old way first. */
func('deflateParams(z_stream&, int, int)', (stream: ZStream, level: number, strategy: number) => {
  const model = new pako.ZStream();
  const refusal = pako.zlibDeflateInit2(
    model,
    level,
    Z_DEFLATED,
    MAX_WBITS,
    DEFAULT_MEM_LEVEL,
    strategy as pako.Z_Strategy,
    true,
  );
  if (refusal !== pako.Z_OK) return refusal;
  const flushed = stream.totalIn > 0 ? stream.run('deflate', pako.Z_BLOCK) : pako.Z_OK;
  if (flushed === pako.Z_STREAM_ERROR) return flushed;
  if (stream.totalIn > 0 && stream.outputLeft === 0) return pako.Z_BUF_ERROR;
  return adjust(stream, 'deflate', (state) => {
    // Storing does not keep the table of matches up to date.
    if (state.level === 0) state.head.fill(0);
    for (const name of ['level', 'strategy', ...TUNING]) state[name] = stateOf(model)[name];
  });
});

const lowBits = (value: number, count: number): number => value & ((1 << count) - 1);

func('deflatePrime(z_stream&, int, int)', (stream: ZStream, count: number, value: number) =>
  adjust(stream, 'deflate', (state) => ([state.bi_valid, state.bi_buf] = [count, lowBits(value, count)])),
);

func('inflatePrime(z_stream&, int, int)', (stream: ZStream, count: number, value: number) =>
  count > 16
    ? pako.Z_STREAM_ERROR
    : adjust(stream, 'inflate', (state) => {
        state.hold += lowBits(value, count) << state.bits;
        state.bits += count;
      }),
);

func('inflateSyncPoint(z_stream&)', (stream: ZStream) =>
  stream.withEngine('inflate', (engine) =>
    Number(stateOf(engine).mode === AT_STORED_LENGTH && stateOf(engine).bits === 0),
  ),
);

/** Skips to the end of the next full flush. The checksum cannot be right after that, so it is not looked at. */
func('inflateSync(z_stream&)', (stream: ZStream, { memory }: Guest) =>
  stream.withEngine('inflate', (engine) => {
    if (stream.inputLeft === 0) return pako.Z_BUF_ERROR;
    const state = stateOf(engine);
    const earlier = Buffer.from(Uint32Array.of(state.hold >>> (state.bits & 7)).buffer).subarray(0, state.bits >> 3);
    const bytes = Buffer.concat([earlier, memory.readable(stream.input, stream.inputLeft)]);
    const found = bytes.indexOf(SYNC_MARKER);
    const used = found < 0 ? stream.inputLeft : Math.max(0, found + SYNC_MARKER.length - earlier.length);
    const totals = { total_in: engine.total_in + used, total_out: engine.total_out };
    stream.input += used;
    stream.inputLeft -= used;
    if (found < 0) {
      // The marker may start in these bytes and end in the next.
      const rest = bytes.subarray(1 - SYNC_MARKER.length);
      Object.assign(state, { hold: rest.readUIntLE(0, rest.length), bits: rest.length * 8 });
    } else {
      const { flags, wrap } = state;
      pako.zlibInflateReset(engine);
      Object.assign(state, { mode: AT_BLOCK, flags, wrap: flags === -1 ? 0 : wrap & ~4 });
    }
    Object.assign(engine, totals);
    return found < 0 ? pako.Z_DATA_ERROR : pako.Z_OK;
  }),
);

func(
  'deflateSetHeader(z_stream&, gz_header&)',
  (stream: ZStream, { text, time, os, hcrc, extra, extraLength, name, comment }: GzipHeader, guest: Guest) => {
    const header = Object.assign(new pako.GZheader(), { text, time, os, hcrc: hcrc !== 0 });
    if (extra !== 0) header.extra = guest.memory.readable(extra, extraLength).slice();
    if (name !== 0) header.name = stringAt(guest, name);
    if (comment !== 0) header.comment = stringAt(guest, comment);
    return stream.withEngine('deflate', (engine) => pako.zlibDeflateSetHeader(engine, header));
  },
);

func('inflateGetHeader(z_stream&, gz_header&)', (stream: ZStream, target: GzipHeader) => {
  const header = new pako.GZheader();
  const code = stream.withEngine('inflate', (engine) => pako.zlibInflateGetHeader(engine, header));
  if (code !== pako.Z_OK) return code;
  target.done = 0;
  stream.afterEachRun(() => {
    target.fill(header);
    return header.done;
  });
  return code;
});

/** The caller's window is where output is handed over. */
const windowOf = new HostState<{ output: number; outputLeft: number }>('z_stream');

func('inflateBackInit_(z_stream&, int, void*)', (stream: ZStream, windowBits: number, window: number) => {
  if (window === 0 || windowBits < MIN_WBITS || windowBits > MAX_WBITS) return pako.Z_STREAM_ERROR;
  const code = stream.startInflating(-windowBits);
  if (code === pako.Z_OK) windowOf.set(stream, { output: window, outputLeft: 1 << windowBits });
  return code;
});

func('inflateBackEnd(z_stream&)', (stream: ZStream) => stream.end('inflate'));

func(
  'inflateBack(z_stream&, void*, void*, void*, void*)',
  function* (stream: ZStream, pull: number, source: number, push: number, sink: number, guest: Guest): Task<number> {
    const [window, buffer] = [windowOf.find(stream), guest.temporary(uint32, 0)];
    let code = stream.reset('inflate');
    if (!window || code !== pako.Z_OK) return pako.Z_STREAM_ERROR;
    if (stream.input === 0) stream.inputLeft = 0;
    for (let isFull = false; code === pako.Z_OK || code === pako.Z_BUF_ERROR; isFull = stream.outputLeft === 0) {
      if (stream.inputLeft === 0 && !isFull) {
        stream.inputLeft = yield* guest.call(pull, source, buffer);
        stream.input = stream.inputLeft && buffer.value;
        if (stream.inputLeft === 0) return pako.Z_BUF_ERROR;
      }
      code = Object.assign(stream, window).run('inflate', pako.Z_NO_FLUSH);
      const made = window.outputLeft - stream.outputLeft;
      if (made > 0 && (yield* guest.call(push, sink, window.output, made)) !== 0) return pako.Z_BUF_ERROR;
    }
    return code;
  },
);

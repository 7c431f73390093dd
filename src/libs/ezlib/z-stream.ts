// A `z_stream` in guest memory, driven by pako's port of zlib.
import * as pako from 'pako';
import { GuestObject, HostState, int32, uint32, type Guest } from '../../abi/index.js';
import { constantString } from '../estlib/text.js';

const STATE_CELL_SIZE = 16;
/** For each byte before it is compressed. See docs/timing.md. */
export const CYCLES_PER_BYTE = { deflate: 100, inflate: 20 };

export const MAX_WBITS = 15;
export const DEFAULT_MEM_LEVEL = 8;
export const Z_DEFLATED = 8;

export type Direction = keyof typeof CYCLES_PER_BYTE;

/** `observe` is called after each run, until it returns true. */
const engineOf = new HostState<{ engine: pako.ZStream; direction: Direction; observe?: () => boolean }>('z_stream');

/** The parts of an engine refer to each other, so each is copied once. */
function deepCopy<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (typeof value !== 'object' || value === null) return value;
  if (!copies.has(value)) {
    const isTyped = ArrayBuffer.isView(value);
    const copy = isTyped
      ? (value as unknown as Uint8Array).slice()
      : Array.isArray(value)
        ? []
        : Object.create(Object.getPrototypeOf(value));
    copies.set(value, copy);
    if (!isTyped) for (const [name, part] of Object.entries(value)) copy[name] = deepCopy(part, copies);
  }
  return copies.get(value) as T;
}

/** Each method returns one of zlib's codes. */
export class ZStream extends GuestObject.extend('z_stream_s', {
  input: ['next_in', uint32],
  inputLeft: ['avail_in', uint32],
  totalIn: ['total_in', uint32],
  output: ['next_out', uint32],
  outputLeft: ['avail_out', uint32],
  totalOut: ['total_out', uint32],
  message: ['msg', uint32],
  state: ['state', uint32],
  dataType: ['data_type', int32],
  adler: ['adler', int32],
}) {
  startDeflating(level: number, method: number, windowBits: number, memoryLevel: number, strategy: number): number {
    // The older hash gives the very bytes that zlib itself does.
    return this.start('deflate', (engine) =>
      pako.zlibDeflateInit2(engine, level, method, windowBits, memoryLevel, strategy as pako.Z_Strategy, true),
    );
  }

  startInflating(windowBits: number): number {
    return this.start('inflate', (engine) => pako.zlibInflateInit2(engine, windowBits));
  }

  run(direction: Direction, flush: number): number {
    const { memory } = this.guest;
    return this.withEngine(direction, (engine) => {
      const { inputLeft, outputLeft } = this;
      if (this.output === 0 || (this.input === 0 && inputLeft > 0)) return pako.Z_STREAM_ERROR;
      Object.assign(engine, { next_in: 0, avail_in: inputLeft, next_out: 0, avail_out: outputLeft });
      Object.assign(engine, {
        input: memory.readable(this.input, inputLeft),
        output: memory.writable(this.output, outputLeft),
      });
      const code = (direction === 'deflate' ? pako.zlibDeflate : pako.zlibInflate)(engine, flush as pako.Z_FlushMode);
      this.input += engine.next_in;
      this.output += engine.next_out;
      [this.inputLeft, this.outputLeft] = [engine.avail_in, engine.avail_out];
      this.guest.charge((direction === 'deflate' ? engine.next_in : engine.next_out) * CYCLES_PER_BYTE[direction]);
      const state = engineOf.of(this.stateCell);
      if (state.observe?.()) state.observe = undefined;
      return code;
    });
  }

  afterEachRun(observe: () => boolean): void {
    engineOf.of(this.stateCell).observe = observe;
  }

  copyTo(target: ZStream, direction: Direction): number {
    const { guest } = this;
    return this.withEngine(direction, (engine) => {
      guest.memory.copy(target.address, this.address, guest.layoutOf(ZStream).size);
      target.state = guest.heap.alloc(STATE_CELL_SIZE);
      if (target.state === 0) return pako.Z_MEM_ERROR;
      engineOf.set(target.stateCell, {
        engine: deepCopy(Object.assign(engine, { input: null, output: null })),
        direction,
      });
      return pako.Z_OK;
    });
  }

  reset(direction: Direction): number {
    return this.withEngine(direction, direction === 'deflate' ? pako.zlibDeflateReset : pako.zlibInflateReset);
  }

  setDictionary(direction: Direction, bytes: Uint8Array): number {
    const set = direction === 'deflate' ? pako.zlibDeflateSetDictionary : pako.zlibInflateSetDictionary;
    return this.withEngine(direction, (engine) => set(engine, bytes.slice()));
  }

  end(direction: Direction): number {
    return this.withEngine(direction, (engine) => {
      engineOf.delete(this.stateCell);
      this.guest.heap.free(this.state);
      this.state = 0;
      return (direction === 'deflate' ? pako.zlibDeflateEnd : pako.zlibInflateEnd)(engine);
    });
  }

  private get stateCell(): GuestObject {
    return new GuestObject(this.guest, this.state);
  }

  private start(direction: Direction, initialise: (engine: pako.ZStream) => number): number {
    const engine = new pako.ZStream();
    const code = initialise(engine);
    this.state = code === pako.Z_OK ? this.guest.heap.alloc(STATE_CELL_SIZE) : 0;
    if (this.state === 0) return code || pako.Z_MEM_ERROR;
    engineOf.set(this.stateCell, { engine, direction });
    this.totalIn = this.totalOut = 0;
    return this.withEngine(direction, () => code);
  }

  withEngine(direction: Direction, work: (engine: pako.ZStream) => number): number {
    const found = this.address === 0 ? undefined : engineOf.find(this.stateCell);
    if (found?.direction !== direction) return pako.Z_STREAM_ERROR;
    const { engine } = found;
    Object.assign(engine, { total_in: this.totalIn, total_out: this.totalOut });
    const code = work(engine);
    Object.assign(this, {
      totalIn: engine.total_in,
      totalOut: engine.total_out,
      adler: engine.adler,
      dataType: engine.data_type,
    });
    this.message = engine.msg ? constantString(this.guest, engine.msg) : 0;
    return code;
  }
}

interface Area {
  readonly address: number;
  readonly size: number;
}

/** `compress2`, or without a level `uncompress`. */
export function convertWhole(guest: Guest, target: Area, source: Area, level?: number): { code: number; size: number } {
  const stream = guest.temporaryObject(ZStream);
  const direction = level === undefined ? 'inflate' : 'deflate';
  Object.assign(stream, {
    input: source.address,
    inputLeft: source.size,
    output: target.address,
    outputLeft: target.size,
  });
  const started =
    level === undefined
      ? stream.startInflating(MAX_WBITS)
      : stream.startDeflating(level, Z_DEFLATED, MAX_WBITS, DEFAULT_MEM_LEVEL, 0);
  if (started !== pako.Z_OK) return { code: started, size: 0 };
  const code = stream.run(direction, pako.Z_FINISH);
  stream.end(direction);
  if (code === pako.Z_STREAM_END) return { code: pako.Z_OK, size: stream.totalOut };
  const isShortOfRoom = stream.outputLeft === 0 && (code === pako.Z_OK || code === pako.Z_BUF_ERROR);
  return { code: isShortOfRoom ? pako.Z_BUF_ERROR : code === pako.Z_STREAM_ERROR ? code : pako.Z_DATA_ERROR, size: 0 };
}

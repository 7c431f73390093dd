import { expect, it } from 'vitest';
import { Des16, Des8, int32, temporaryDescriptor } from '../../abi/index.js';
import { MemoryMedium, StreamBuffer } from '../../services/stores/stream-buffer.js';
import { armFunction, BX_LR, derive } from '../guest-code.test-support.js';
import { runGuest } from '../test-guest.js';
import { createStreamBufL, StreamBuf } from './stream-buf.js';
import { ReadStream, WriteStream } from './streams.js';

const bufferOver = (guest, medium) => createStreamBufL(guest, () => new StreamBuffer(medium));

it('keeps the place of each stream that shares a buffer', () =>
  runGuest(function* (guest, call) {
    const [exchange, medium] = [guest.stackAlloc(12), new MemoryMedium(Buffer.from('abcdef'))];
    const [one, other] = [0, 1].map(() => new ReadStream(guest, guest.stackAlloc(20)));
    const writer = new WriteStream(guest, guest.stackAlloc(24));
    guest.memory.write32(exchange, bufferOver(guest, medium).address);
    yield* call('RShareReadStream::RShareReadStream(TStreamExchange&, TStreamPos)', one, exchange, 0);
    yield* call('RShareReadStream::RShareReadStream(TStreamExchange&, TStreamPos)', other, exchange, 3);
    yield* call('RShareWriteStream::RShareWriteStream(TStreamExchange&, TStreamPos)', writer, exchange, 5);
    yield* writer.writeL(Buffer.from('XY'));
    let text = '';
    for (const stream of [one, other, one, other]) text += Buffer.from(yield* stream.readL(2));
    expect([text, yield* call('TStreamExchange::SizeL() const', exchange)]).toEqual(['abdecdXY', 7]);
  }));

it('passes what is written and read through a filter', () =>
  runGuest(function* (guest, call) {
    const [filter, medium] = [new StreamBuf(guest, guest.stackAlloc(12)), new MemoryMedium()];
    // mov r0, #1
    const capacity = armFunction(guest, 0xe3a00001, BX_LR);
    // If there is a byte, it flips its case: ldr r0, [r3]; ldr r2, [sp]; cmp r0, r2; moveq r0, #0; bxeq lr;
    // ldrb r2, [r0], #1; str r0, [r3]; eor r2, r2, #32; strb r2, [r1]; mov r0, #1
    const flip = armFunction(
      guest,
      0xe5930000,
      0xe59d2000,
      0xe1500002,
      0x03a00000,
      0x012fff1e,
      0xe4d02001,
      0xe5830000,
      0xe2222020,
      0xe5c12000,
      0xe3a00001,
      BX_LR,
    );
    yield* call('TStreamFilter::TStreamFilter()', filter);
    derive(guest, filter.address, 9, capacity, flip);
    guest.memory.write32(filter.address + 4, bufferOver(guest, medium).address);
    yield* filter.writeL(Buffer.from('Hello'));
    expect([medium.bytes, yield* filter.readL(9)].map((bytes) => Buffer.from(bytes).toString())).toEqual([
      'hELLO',
      'Hello',
    ]);
  }));

it('compresses and expands the Russian example of the Unicode standard, in pieces', () =>
  runGuest(function* (guest, call) {
    const [text, result] = [temporaryDescriptor(guest, Des16, 'Москва'), temporaryDescriptor(guest, Des16, '      ')];
    const [packed, count] = [temporaryDescriptor(guest, Des8, '\0'.repeat(7)), guest.temporary(int32, 0)];
    const [source, sink, compressor, expander] = Array.from({ length: 4 }, () => guest.stackAlloc(8));
    // ldr r2, [r0, #4]; then ldrh r1 from, or strh r1 to, [r2], #2; str r2, [r0, #4]; mov r0, r1
    for (const [object, transfer, { pointer }] of [
      [source, 0xe0d210b2, text],
      [sink, 0xe0c210b2, result],
    ]) {
      derive(guest, object, 0, armFunction(guest, 0xe5902004, transfer, 0xe5802004, 0xe1a00001, BX_LR));
      guest.memory.write32(object + 4, pointer);
    }
    const compress = 'TUnicodeCompressor::CompressL(unsigned char*, MUnicodeSource&, int, int, int*, int*)';
    yield* call('TUnicodeCompressor::TUnicodeCompressor()', compressor);
    yield* call(compress, compressor, packed.pointer, source, 1, 6, 0, count);
    yield* call(compress, compressor, packed.pointer + 1, source, 6, 6 - count.value, 0, 0);
    expect(Buffer.from(packed.bytes).toString('hex')).toBe('129cbec1bab2b0');
    yield* call('TUnicodeExpander::TUnicodeExpander()', expander);
    yield* call(
      'TUnicodeExpander::ExpandL(MUnicodeSink&, unsigned char const*, int, int, int*, int*)',
      expander,
      sink,
      packed.pointer,
      99,
      7,
      count,
      0,
    );
    expect([result.text, count.value]).toEqual(['Москва', 6]);
  }));

it('lists the entries of a store map between its two ends', () =>
  runGuest(function* (guest, call) {
    const map = yield* call('CStoreMap::NewL(CStreamStore&)', yield* call('CBufStore::NewL(int)', 16));
    for (const id of [1, 2]) yield* call('CStoreMap::BindL(TSwizzleC<void>, TStreamId)', map, id * 0x100, id);
    const [start, end] = [yield* call('CStoreMap::Begin() const', map), yield* call('CStoreMap::End() const', map)];
    expect([...new Int32Array(guest.memory.readable(start, end - start).slice().buffer)]).toEqual([0x100, 1, 0x200, 2]);
  }));

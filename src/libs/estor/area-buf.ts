// TStreamBuf: the base for a program's own buffers, which say where their bytes are and are asked for more.
import { declareExports, uint32, type Guest } from '../../abi/index.js';
import { ERead, EWrite } from '../../services/stores/stream-buffer.js';
import { hostRead, hostWrite, StreamBuf } from './stream-buf.js';

class AreaBuf extends StreamBuf.extend('TStreamBuf', {
  readPointer: ['iRPtr', uint32],
  readEnd: ['iREnd', uint32],
  writePointer: ['iWPtr', uint32],
  writeEnd: ['iWEnd', uint32],
}) {}

const { method, declarations } = declareExports({ TStreamBuf: AreaBuf });
export const areaBufExports = declarations;

function setArea(buf: AreaBuf, area: number, pointer: number | undefined, end: number | undefined): void {
  if (area & ERead) [buf.readPointer, buf.readEnd] = [pointer ?? buf.readPointer, end ?? buf.readEnd];
  if (area & EWrite) [buf.writePointer, buf.writeEnd] = [pointer ?? buf.writePointer, end ?? buf.writeEnd];
}

method('TStreamBuf::TStreamBuf()', (buf: AreaBuf) => {
  buf.forget();
  setArea(buf, ERead | EWrite, 0, 0);
});
method('TStreamBuf::SetBuf(int, unsigned char*, unsigned char*)', setArea);
method('TStreamBuf::SetPtr(int, unsigned char*)', (buf: AreaBuf, area: number, pointer: number) =>
  setArea(buf, area, pointer, undefined),
);
method('TStreamBuf::SetEnd(int, unsigned char*)', (buf: AreaBuf, area: number, end: number) =>
  setArea(buf, area, undefined, end),
);
method('TStreamBuf::Ptr(int) const', (buf: AreaBuf, area: number) =>
  area === ERead ? buf.readPointer : buf.writePointer,
);
method('TStreamBuf::End(int) const', (buf: AreaBuf, area: number) => (area === ERead ? buf.readEnd : buf.writeEnd));
method('TStreamBuf::Avail(int) const', (buf: AreaBuf, area: number) =>
  area === ERead ? buf.readEnd - buf.readPointer : buf.writeEnd - buf.writePointer,
);

method('TStreamBuf::DoReadL(void*, int)', function* (buf: AreaBuf, pointer: number, maxLength: number, guest: Guest) {
  if (buf.host) return hostRead(buf, pointer, maxLength);
  let done = 0;
  while (done < maxLength) {
    const available = buf.readEnd - buf.readPointer || (yield* buf.callVirtual('UnderflowL', maxLength - done));
    if (available === 0) break;
    const length = Math.min(available, maxLength - done);
    guest.memory.copy(pointer + done, buf.readPointer, length);
    buf.readPointer += length;
    done += length;
  }
  return done;
});

method(
  'TStreamBuf::DoWriteL(void const*, int)',
  function* (buf: AreaBuf, pointer: number, total: number, guest: Guest) {
    if (buf.host) return hostWrite(buf, pointer, total);
    for (let done = 0; done < total;) {
      if (buf.writePointer === buf.writeEnd) yield* buf.callVirtual('OverflowL');
      const length = Math.min(buf.writeEnd - buf.writePointer, total - done);
      guest.memory.copy(buf.writePointer, pointer + done, length);
      buf.writePointer += length;
      done += length;
    }
  },
);

// TFileText: reads and writes a UTF-16 file a line at a time.
import { declareExports, GuestObject, int32, type Descriptor } from '../../abi/index.js';
import { KErrEof, KErrTooBig } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { clientPanic, errorOf } from './failures.js';
import { ESeekEnd, ESeekStart, File } from './file.js';

const LINE_END = /\r?\n|[\u2028\u2029]/;
const FIRST_READ_SIZE = 256;

class FileText extends GuestObject.extend('TFileText', { isBigEndian: ['iState', int32], file: ['iFile', File] }) {
  /** Leaves the file just after the line. */
  readLineL(): string {
    const { file } = this.file;
    if (file.position === 0) this.skipByteOrderMark();
    const start = file.position;
    for (let size = FIRST_READ_SIZE; ; size *= 2) {
      const bytes = this.file.readL(size, start);
      const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
      const text = (this.isBigEndian ? units.swap16() : units).toString('utf16le');
      const end = LINE_END.exec(text);
      if (end) {
        file.position = start + (end.index + end[0].length) * 2;
        return text.slice(0, end.index);
      }
      if (text === '') throw new Leave(KErrEof);
      if (bytes.length < size) return text;
    }
  }

  private skipByteOrderMark(): void {
    const mark = Buffer.from(this.file.readL(2)).toString('hex');
    this.isBigEndian = Number(mark === 'feff');
    if (mark !== 'feff' && mark !== 'fffe') this.file.seekL(ESeekStart, 0);
  }
}

const { method, declarations } = declareExports({ TFileText: FileText, RFile: File });
export const fileTextExports = declarations;

method('TFileText::TFileText()', (text: FileText) => text.file.clear());
method('TFileText::Set(RFile&)', (text: FileText, file: File) => {
  text.file.fs.handle = file.fs.handle;
  text.file.handle = file.handle;
  text.isBigEndian = 0;
});

method('TFileText::Read(TDes16&)', (text: FileText, buffer: Descriptor) =>
  errorOf(() => {
    buffer.setLength(0);
    const line = text.readLineL();
    buffer.setText(line.slice(0, buffer.maxLength));
    if (line.length > buffer.maxLength) throw new Leave(KErrTooBig);
  }),
);

method('TFileText::Write(TDesC16 const&)', ({ file }: FileText, line: Descriptor) =>
  errorOf(() => file.writeL(Buffer.from(`${line.text}\n`, 'utf16le'), file.file.size)),
);

method('TFileText::Seek(TSeek)', ({ file }: FileText, mode: number) => {
  if (mode !== ESeekStart && mode !== ESeekEnd) throw clientPanic('illegalSeekMode');
  return errorOf(() => file.seekL(mode, 0));
});

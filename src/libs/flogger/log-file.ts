// A log under C:\Logs. As on a phone, nothing is written unless its folder exists.
import { formatDateTime } from '../../formats/symbian-time.js';
import type { Kernel } from '../../kernel/kernel.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { EFileShareAny, EFileWrite } from '../../services/files/open-file.js';
import { homeTime } from '../../services/settings.js';
import { errorOf } from '../efsrv/failures.js';

/** `TFileLoggingMode`. */
const EFileLoggingModeOverwrite = 2;
const EFileLoggingModeAppendRaw = 3;

/** The longest line, in bytes, with its stamp and its end. */
const MAX_LINE = 150;
const LINE_END = '\r\n';
const BYTES_PER_DUMP_LINE = 16;

export interface Stamp {
  readonly date: boolean;
  readonly time: boolean;
}

export class LogFile {
  readonly isValid: boolean;
  private readonly path: string;

  constructor(
    private readonly kernel: Kernel,
    folder: string,
    name: string,
    private readonly mode: number,
  ) {
    this.path = `C:\\Logs\\${folder}\\${name}`;
    const files = fileSystemOf(kernel);
    const disposition = mode === EFileLoggingModeOverwrite || !files.exists(this.path) ? 'replace' : 'open';
    this.isValid = errorOf(() => files.open(this.path, EFileShareAny | EFileWrite, disposition).close()) === 0;
  }

  /** Returns an error code. */
  write(text: string, isWide: boolean, stamp: Stamp): number {
    if (!this.isValid) return 0;
    const line = this.mode === EFileLoggingModeAppendRaw && !isWide ? text : this.line(text, stamp);
    const bytes = Buffer.from(line, isWide ? 'utf8' : 'latin1').subarray(0, MAX_LINE);
    return errorOf(() =>
      fileSystemOf(this.kernel).withFile(this.path, EFileShareAny | EFileWrite, 'open', (file) =>
        file.write(bytes, file.size),
      ),
    );
  }

  private line(text: string, stamp: Stamp): string {
    const [date, time] = formatDateTime(homeTime(this.kernel)).split(' ');
    const parts = [stamp.date && date.split('-').reverse().join('/'), stamp.time && time.replace(/^0/, '')];
    const stamped = [...parts.filter(Boolean), text].join('\t');
    return stamped.slice(0, MAX_LINE - LINE_END.length).replace(/(?!\t)\p{Cc}/gu, '.') + LINE_END;
  }
}

/** `header` opens the first line and `margin` the others. */
export function hexDump(header: string, margin: string, bytes: Uint8Array): string[] {
  const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');
  return Array.from({ length: Math.ceil(bytes.length / BYTES_PER_DUMP_LINE) }, (_, line) => {
    const offset = line * BYTES_PER_DUMP_LINE;
    const row = Buffer.from(bytes.subarray(offset, offset + BYTES_PER_DUMP_LINE));
    const numbers = [...row].map((byte) => `${hex(byte, 2)} `).join('');
    const letters = row.toString('latin1').replace(/[^ -~]/g, '.');
    return `${line === 0 ? header : margin}${hex(offset, 4)} : ${numbers.padEnd(3 * BYTES_PER_DUMP_LINE)}  ${letters}`;
  });
}

// RFileLogger: writes lines to a log, through a session or with a single call.
import {
  declareExports,
  Handle,
  HostState,
  readZeroTerminated,
  VarArgs,
  type Descriptor,
  type Guest,
  type GuestObject,
} from '../../abi/index.js';
import { KErrNone } from '../../kernel/errors.js';
import { KernelObject } from '../../kernel/handles.js';
import { formatText } from '../euser/text/format-directives.js';
import { hexDump, LogFile, type Stamp } from './log-file.js';

const FULL_STAMP: Stamp = { date: true, time: true };

/** As on a phone, a format is not followed unless the log is on, so a mistake in one does no harm till then. */
type Lines = Iterable<string>;

class LogSession extends KernelObject {
  readonly kind = 'file logger session';
  log: LogFile | undefined;
}

/** The stamp may be chosen before the session is connected. */
const settingsOf = new HostState<{ stamp: Stamp; lastError: number }>('RFileLogger');

class Logger extends Handle.extend('RFileLogger') {
  get log(): LogFile | undefined {
    return this.handle === 0 ? undefined : this.object(LogSession).log;
  }

  get settings(): { stamp: Stamp; lastError: number } {
    return settingsOf.find(this) ?? this.resetSettings();
  }

  resetSettings(): { stamp: Stamp; lastError: number } {
    return settingsOf.set(this, { stamp: FULL_STAMP, lastError: KErrNone });
  }

  write(lines: Lines, isWide: boolean): void {
    const { log, settings } = this;
    settings.lastError = KErrNone;
    if (log?.isValid) for (const line of lines) settings.lastError = log.write(line, isWide, settings.stamp);
  }
}

const { method, func, declarations } = declareExports({ RFileLogger: Logger });
export const fileLoggerExports = declarations;

function writeOnce(folder: Descriptor, name: Descriptor, mode: number, lines: Lines, isWide: boolean): void {
  const log = new LogFile(folder.guest.kernel, folder.text, name.text, mode);
  for (const line of log.isValid ? lines : []) log.write(line, isWide, FULL_STAMP);
}

/** `values` is what follows the format, or a reference to a `VA_LIST`. */
function* formatted({ guest, text, unitSize }: Descriptor, values: VarArgs | GuestObject): Lines {
  const list = values instanceof VarArgs ? values : new VarArgs(guest, guest.memory.readU32(values.address));
  yield formatText(text, list, unitSize);
}

function dumped(guest: Guest, header: number, margin: number, pointer: number, length: number): string[] {
  const [first, rest] = [header, margin].map((text) => (text === 0 ? '' : readZeroTerminated(guest, text, 2)));
  return pointer === 0 || length <= 0 ? [] : hexDump(first, rest, guest.memory.readable(pointer, length));
}

method('RFileLogger::RFileLogger()', (logger: Logger) => {
  logger.handle = 0;
  logger.resetSettings();
});
method('RFileLogger::~RFileLogger()', () => {});
method('RFileLogger::Connect()', (logger: Logger) => {
  logger.open(new LogSession());
  return KErrNone;
});
method('RFileLogger::Version() const -> TVersion', () => ({ major: 1, minor: 0, build: 0 }));
method('RFileLogger::SetDateAndTime(int, int)', (logger: Logger, date: number, time: number) => {
  logger.settings.stamp = { date: date !== 0, time: time !== 0 };
});
method(
  'RFileLogger::CreateLog(TDesC16 const&, TDesC16 const&, TFileLoggingMode)',
  (logger: Logger, folder: Descriptor, name: Descriptor, mode: number) => {
    logger.object(LogSession).log = new LogFile(logger.guest.kernel, folder.text, name.text, mode);
  },
);
method('RFileLogger::CloseLog()', (logger: Logger) => void (logger.object(LogSession).log = undefined));
method('RFileLogger::LogValid() const', (logger: Logger) => logger.log?.isValid ?? false);
method('RFileLogger::LastError() const', (logger: Logger) => logger.settings.lastError);

const STATIC = 'TDesC16 const&, TDesC16 const&, TFileLoggingMode';
const DUMP = 'unsigned short const*, unsigned short const*, unsigned char const*, int';

for (const bits of ['8', '16'] as const) {
  const isWide = bits === '16';
  method(`RFileLogger::Write(TDesC${bits} const&)`, (logger: Logger, { text }: Descriptor) =>
    logger.write([text], isWide),
  );
  func(
    `RFileLogger::Write(${STATIC}, TDesC${bits} const&)`,
    (folder: Descriptor, name: Descriptor, mode: number, { text }: Descriptor) =>
      writeOnce(folder, name, mode, [text], isWide),
  );
  for (const rest of ['...', 'std::__va_list&'] as const) {
    const format = `TRefByValue<TDesC${bits} const>, ${rest}` as const;
    method(`RFileLogger::WriteFormat(${format})`, (logger: Logger, text: Descriptor, values: VarArgs | GuestObject) =>
      logger.write(formatted(text, values), isWide),
    );
    func(
      `RFileLogger::WriteFormat(${STATIC}, ${format})`,
      (folder: Descriptor, name: Descriptor, mode: number, text: Descriptor, values: VarArgs | GuestObject) =>
        writeOnce(folder, name, mode, formatted(text, values), isWide),
    );
  }
}

method(
  `RFileLogger::HexDump(${DUMP})`,
  (logger: Logger, header: number, margin: number, pointer: number, length: number, guest: Guest) =>
    logger.write(dumped(guest, header, margin, pointer, length), true),
);
func(
  `RFileLogger::HexDump(${STATIC}, ${DUMP})`,
  (
    folder: Descriptor,
    name: Descriptor,
    mode: number,
    header: number,
    margin: number,
    pointer: number,
    length: number,
    guest: Guest,
  ) => writeOnce(folder, name, mode, dumped(guest, header, margin, pointer, length), true),
);

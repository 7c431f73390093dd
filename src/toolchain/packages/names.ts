// What the words of a .pkg file stand for.
import { Variable, type PackageType, type TextButtons } from '../../formats/sis/package.js';

/** A list in which each name's position is its number, and "-" holds a place. */
function numbered(names: string): [string, number][] {
  return names.split(' ').flatMap((name, number) => (name === '-' ? [] : [[name, number]]));
}

export const LANGUAGES = new Map(
  numbered(
    '- EN FR GE SP IT SW DA NO FI AM SF SG PO TU IC RU HU DU BL AU BF AS NZ IF CS SK PL SL TC HK ZH JA TH AF SQ AH AR ' +
      'HY TL BE BN BG MY CA HR CE IE SA ET FA CF GD KA EL CG GU HE HI IN GA SZ KN KK KM KO LO LV LT MK MS ML MR MO MN ' +
      'NN BP PA RO SR SI SO OS LS SH FS - TA TE BO TI CT TK UK UR - VI CY ZU - - - BA GL',
  ),
);

/** The `HALData` attributes that a condition may name, and the installer's own variables. */
export const VARIABLES = new Map([
  ...numbered(
    'MANUFACTURER MANUFACTURERHARDWAREREV MANUFACTURERSOFTWAREREV MANUFACTURERSOFTWAREBUILD MODEL MACHINEUID ' +
      'DEVICEFAMILY DEVICEFAMILYREV CPU CPUARCH CPUABI CPUSPEED - - SYSTEMTICKPERIOD MEMORYRAM MEMORYRAMFREE MEMORYROM ' +
      'MEMORYPAGESIZE - - POWERBACKUP - - KEYBOARD KEYBOARDDEVICEKEYS KEYBOARDAPPKEYS KEYBOARDCLICK - - ' +
      'KEYBOARDCLICKVOLUMEMAX DISPLAYXPIXELS DISPLAYYPIXELS DISPLAYXTWIPS DISPLAYYTWIPS DISPLAYCOLORS - - ' +
      'DISPLAYCONTRASTMAX BACKLIGHT - PEN PENX PENY PENDISPLAYON PENCLICK - - PENCLICKVOLUMEMAX MOUSE MOUSEX MOUSEY - - ' +
      '- MOUSEBUTTONS - - CASESWITCH - - LEDS - INTEGRATEDPHONE DISPLAYBRIGHTNESS DISPLAYBRIGHTNESSMAX ' +
      'KEYBOARDBACKLIGHTSTATE ACCESSORYPOWER - - - - SYSTEMDRIVE',
  ),
  ['FPHARDWARE', 98],
  ['LANGUAGE', Variable.Language],
  ['REMOTEINSTALL', Variable.RemoteInstall],
]);

/** Each option has a short name and a long one. */
function spelledBothWays<T>(entries: [short: string, long: string, meaning: T][]): Map<string, T> {
  return new Map(entries.flatMap(([short, long, meaning]) => [short, long].map((name) => [name, meaning])));
}

export const TYPE_NAMES = spelledBothWays<PackageType>([
  ['SA', 'SISAPP', 'application'],
  ['SP', 'SISPATCH', 'patch'],
  ['PU', 'PARTIALUPGRADE', 'partial-upgrade'],
  ['PA', 'PIAPP', 'preinstalled-application'],
  ['PP', 'PIPATCH', 'preinstalled-patch'],
  ['SY', 'SISSYSTEM', 'system'],
  ['SO', 'SISOPTION', 'option'],
  ['SC', 'SISCONFIG', 'configuration'],
  ['SU', 'SISUPGRADE', 'partial-upgrade'],
]);

/** The others are accepted, and change nothing in how the package installs. */
export const HEADER_OPTIONS = spelledBothWays<'shut-down' | 'non-removable' | 'other'>([
  ['SH', 'SHUTDOWNAPPS', 'shut-down'],
  ['NR', 'NONREMOVABLE', 'non-removable'],
  ['IU', 'ISUNICODE', 'other'],
  ['ID', 'ISDISTRIBUTABLE', 'other'],
  ['NC', 'NOCOMPRESS', 'other'],
  ['RU', 'ROMUPGRADE', 'other'],
]);

export type FileOption =
  | TextButtons
  | `${'install' | 'text' | 'null' | 'run' | 'mime'}-file`
  | 'on-install'
  | 'on-remove'
  | 'on-both'
  | 'wait'
  | 'send-end'
  | 'verify';

export const FILE_OPTIONS = spelledBothWays<FileOption>([
  ['FF', 'FILE', 'install-file'],
  ['FT', 'FILETEXT', 'text-file'],
  ['FN', 'FILENULL', 'null-file'],
  ['FR', 'FILERUN', 'run-file'],
  ['FM', 'FILEMIME', 'mime-file'],
  ['TC', 'TEXTCONTINUE', 'continue'],
  ['TS', 'TEXTSKIP', 'skip-if-no'],
  ['TA', 'TEXTABORT', 'abort-if-no'],
  ['TE', 'TEXTEXIT', 'exit-if-no'],
  ['FA', 'FORCEABORT', 'force-abort'],
  ['RI', 'RUNINSTALL', 'on-install'],
  ['RA', 'RUNAFTERINSTALL', 'on-install'],
  ['RR', 'RUNREMOVE', 'on-remove'],
  ['RBS', 'RUNBEFORESHUTDOWN', 'on-remove'],
  ['RB', 'RUNBOTH', 'on-both'],
  ['RW', 'RUNWAITEND', 'wait'],
  ['RS', 'RUNSENDEND', 'send-end'],
  ['VR', 'VERIFY', 'verify'],
]);

// The standard texts and time formats that applications load by id. The wording is ours, and in English.
import { numberedFrom, textResources, type SystemResources } from './system-resource.js';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const MIDDLE_SOFTKEYS = [
  'Activate',
  'Add',
  'Change',
  'Collapse',
  'Connect',
  'Delete',
  'Edit',
  'Expand',
  'Insert',
  'Mark',
  'New',
  'Open',
  'Save',
  'Select',
  'Unmark',
  'View',
  'Play',
  'Pause',
  'Stop',
  'Send',
];

const TIME = '%-B%:0%*J%:1%T%:3%+B';
const LONG_TIME = '%-B%:0%*J%:1%T%:2%S%:3%+B';
const DATE_ORDER = '%/0%1%/1%2%/2%3%/3';

/** R_QTN_TIME_USUAL to R_QTN_TIME_DURAT_MIN_SEC: each comes without and then with leading zeros. */
const TIME_FORMATS = [
  TIME,
  LONG_TIME,
  `%*D%*M%*Y${DATE_ORDER}`,
  `%*D%*M%Y${DATE_ORDER}`,
  '%*D%*M%/0%4%/1%5',
  '%:0%*H%:1%T%:3',
  '%:0%*H%:1%T%:2%S%:3',
  '%:0%*T%:2%S%:3',
].flatMap((format) => [format, withLeadingZeros(format)]);

function withLeadingZeros(format: string): string {
  return format.replace(/%\*([^Y])/g, '%$1');
}

export const R_EIK_TBUF_CONFIRM_ALL_LOST = 0xf3b066;
export const R_EIK_TBUF_Y_DISCARDS = 0xf3b067;

export const TEXT_RESOURCES: SystemResources = textResources([
  ...numberedFrom(0x8cc003e, ['(no data)', '(no data)', '(no matches)', 'None', 'Unknown', '(empty)', '(no data)']),
  ...numberedFrom(0x8cc0046, ['Text:', 'Number:', 'Phone number:', 'Time:', 'Date:', 'Duration:']),
  ...numberedFrom(0x8cc004c, ['', '%d', '%d', withLeadingZeros(LONG_TIME), `%D%M%Y${DATE_ORDER}`, '%dh %dm %ds']),
  [0x8cc00a2, '(no data)'],
  ...numberedFrom(0x8cc00d7, TIME_FORMATS),
  ...numberedFrom(0x8cc00e7, [...MONTHS.map((month) => month.slice(0, 3)), ...MONTHS]),
  ...numberedFrom(0x8cc00ff, [...DAYS.map((day) => day.slice(0, 2)), ...DAYS]),
  ...numberedFrom(0x8cc010d, ['Copy', 'Paste', '', '%N B', '%N kB', '%N MB', '%N GB']),
  ...numberedFrom(0x8cc0155, ['****', '******']),
  ...numberedFrom(0x8cc0159, ['Deleting', 'Moving']),
  [0x8cc015c, 'Field label:'],
  ...numberedFrom(0x8cc016d, ['Select', 'Next']),
  [0x8cc0172, 'Cancel'],
  [0x8cc01a5, 'Copied to the clipboard'],
  ...numberedFrom(0x8cc01b8, MIDDLE_SOFTKEYS),
  [0x8cc01cc, 'This setting is protected'],
  [0x8cc020f, 'Call'],
  [0xf3b064, 'The screen could not be drawn'],
  [0xf3b065, '-+'],
  [R_EIK_TBUF_CONFIRM_ALL_LOST, 'Your changes will be lost.'],
  [R_EIK_TBUF_Y_DISCARDS, 'Go on?'],
  ...numberedFrom(0xf3b068, [
    'Not available',
    'Not enough memory',
    'The disk is missing',
    'The disk cannot be read',
    'The folder needs a name',
    'That is not a valid folder name',
    'The folder name is too long',
  ]),
]);

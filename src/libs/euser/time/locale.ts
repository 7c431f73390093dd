// TLocale and the names of days and months. Whatever its language, the phone has the settings of the United Kingdom.
import {
  bool32,
  converted,
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  int32,
  type Ref,
  uint16,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../../abi/index.js';
import { KErrNone, KErrPermissionDenied } from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import type { Kernel } from '../../../kernel/kernel.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import { permits } from '../../../kernel/security.js';
import { settingsOf } from '../../../services/settings.js';
import { OverflowHandler } from '../text/formatting.js';

const ETLoclSuffixOutOfRange = 69;
const EBadLocaleParameter = 185;
const TLOCALE_SIZE = 256;

export const ELocaleBefore = 0;
export const ELocaleAfter = 1;
export const ETime12 = 0;
const EDateEuropean = 1;
const ELangNone = 0xffff;

const character = converted(
  uint32,
  (code) => (code === 0 ? '' : String.fromCharCode(code)),
  (text) => text.charCodeAt(0) || 0,
);
const separators = converted(
  valueStruct({ a: character, b: character, c: character, d: character }),
  (stored): readonly string[] => Object.values(stored),
  ([a, b, c, d]) => ({ a, b, c, d }),
);

const members = valueStruct({
  countryCode: int32,
  utcOffset: int32,
  dateFormat: int32,
  timeFormat: int32,
  currencyPosition: int32,
  currencyHasSpace: bool32,
  currencyPlaces: int32,
  negativeCurrencyFormat: int32,
  currencyHasTriads: bool32,
  thousandsSeparator: character,
  decimalSeparator: character,
  dateSeparators: separators,
  timeSeparators: separators,
  amPmPosition: int32,
  amPmHasSpace: bool32,
  daylightSaving: uint32,
  homeDaylightSavingZone: int32,
  workDays: uint32,
  startOfWeek: int32,
  clockFormat: int32,
  generalUnits: int32,
  shortDistanceUnits: int32,
  longDistanceUnits: int32,
  negativeCurrencyFlags: uint32,
  firstDowngrade: uint16,
  secondDowngrade: uint16,
  thirdDowngrade: uint16,
  region: uint16,
  digitType: int32,
  deviceTimeState: int32,
});

export const TLocale = { ...members, size: TLOCALE_SIZE };
export type Locale = ValueOf<typeof members>;

const UNITED_KINGDOM: Locale = {
  ...members.read(new DataView(new ArrayBuffer(TLOCALE_SIZE)), 0),
  countryCode: 44,
  dateFormat: EDateEuropean,
  timeFormat: ETime12,
  currencyPlaces: 2,
  currencyHasTriads: true,
  thousandsSeparator: ',',
  decimalSeparator: '.',
  dateSeparators: ['', '/', '/', ''],
  timeSeparators: ['', ':', ':', ''],
  amPmPosition: ELocaleAfter,
  amPmHasSpace: true,
  homeDaylightSavingZone: 1,
  workDays: 0x1f,
  firstDowngrade: ELangNone,
  secondDowngrade: ELangNone,
  thirdDowngrade: ELangNone,
  digitType: '0'.charCodeAt(0),
};

export const DEFAULT_LOCALE = { locale: UNITED_KINGDOM, currencySymbol: '£' };

const storedOf = lazyState((_kernel: Kernel) => ({ ...DEFAULT_LOCALE }));

export function localeOf(kernel: Kernel): Locale {
  return { ...storedOf(kernel).locale, utcOffset: settingsOf(kernel).utcOffsetSeconds };
}

export const localeListenersOf = lazyState((_kernel: Kernel) => new Set<() => void>());

export function currencySymbolOf(kernel: Kernel): string {
  return storedOf(kernel).currencySymbol;
}

export const FORMAT_SPECS = [
  { name: 'ShortDateFormatSpec', maxLength: 40, text: '%F%*D/%*M/%Y' },
  { name: 'LongDateFormatSpec', maxLength: 80, text: '%F%*D%X %N %Y' },
  { name: 'TimeFormatSpec', maxLength: 60, text: '%F%*I:%T:%S %*A' },
] as const;

export const DAY_NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
export const MONTH_NAMES = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];
export const AM_PM = ['am', 'pm'];
/** For the first day of the month onwards. */
export const DATE_SUFFIXES = Array.from({ length: 31 }, (_, index) =>
  index >= 10 && index < 20 ? 'th' : (['st', 'nd', 'rd'][index % 10] ?? 'th'),
);

export const abbreviated = (name: string): string => name.slice(0, 3);

function formatCurrency(locale: Locale, symbol: string, amount: bigint): string {
  const digits = String(amount < 0n ? -amount : amount).padStart(locale.currencyPlaces + 1, '0');
  const split = digits.length - locale.currencyPlaces;
  const whole = digits
    .slice(0, split)
    .replace(/\B(?=(\d{3})+$)/g, () => (locale.currencyHasTriads ? locale.thousandsSeparator : ''));
  const number = whole + (locale.currencyPlaces > 0 ? locale.decimalSeparator + digits.slice(split) : '');
  const withSymbol = (text: string): string =>
    (locale.currencyPosition === ELocaleBefore ? [symbol, text] : [text, symbol]).join(
      locale.currencyHasSpace ? ' ' : '',
    );
  if (amount >= 0n) return withSymbol(number);
  // In the order of `TNegativeCurrencyFormat`.
  return [`-${withSymbol(number)}`, `(${withSymbol(number)})`, `${withSymbol(number)}-`, withSymbol(`-${number}`)][
    locale.negativeCurrencyFormat & 3
  ];
}

const { method, func, declarations } = declareExports({
  TLocale,
  TDayName: Des16,
  TDayNameAbb: Des16,
  TMonthName: Des16,
  TMonthNameAbb: Des16,
  TDateSuffix: Des16,
  TAmPmName: Des16,
  TCurrencySymbol: Des16,
  TShortDateFormatSpec: Des16,
  TLongDateFormatSpec: Des16,
  TTimeFormatSpec: Des16,
  TDes16Overflow: OverflowHandler,
});
export const localeExports = declarations;

for (const name of ['TLocale', 'Refresh'] as const) {
  method(`TLocale::${name}()`, (locale: Ref<Locale>, { kernel }: Guest) => void (locale.value = localeOf(kernel)));
}

export function storeLocale({ kernel, process }: Guest, change: { locale?: Locale; currencySymbol?: string }): number {
  if (!permits(process, 'WriteDeviceData', 'change the locale')) return KErrPermissionDenied;
  Object.assign(storedOf(kernel), change);
  for (const listener of localeListenersOf(kernel)) listener();
  return KErrNone;
}

method('TLocale::Set() const', (locale: Locale, guest: Guest) => storeLocale(guest, { locale }));
func('User::SetCurrencySymbol(TDesC16 const&)', (symbol: Descriptor, guest: Guest) =>
  storeLocale(guest, { currencySymbol: symbol.text }),
);

for (const type of ['int', 'long long'] as const) {
  method(
    `TLocale::FormatCurrency(TDes16&, ${type})`,
    (locale: Ref<Locale>, target: Descriptor, amount: number | bigint, { kernel }: Guest) =>
      target.setText(formatCurrency(locale.value, storedOf(kernel).currencySymbol, BigInt(amount))),
  );
  method(
    `TLocale::FormatCurrency(TDes16&, TDes16Overflow&, ${type})`,
    function* (
      locale: Ref<Locale>,
      target: Descriptor,
      overflow: OverflowHandler,
      amount: number | bigint,
      { kernel }: Guest,
    ) {
      const text = formatCurrency(locale.value, storedOf(kernel).currencySymbol, BigInt(amount));
      target.setText(text.slice(0, target.maxLength));
      if (text.length > target.maxLength) yield* overflow.callVirtual('Overflow', target);
    },
  );
}

function construct(target: Descriptor, maxLength: number, text: string): void {
  target.constructBuffer(maxLength);
  target.setText(text);
}

for (const [self, index, maxLength, names] of [
  ['TDayName', 'TDay', 0x20, DAY_NAMES],
  ['TDayNameAbb', 'TDay', 8, DAY_NAMES.map(abbreviated)],
  ['TMonthName', 'TMonth', 0x20, MONTH_NAMES],
  ['TMonthNameAbb', 'TMonth', 8, MONTH_NAMES.map(abbreviated)],
  ['TDateSuffix', 'int', 4, DATE_SUFFIXES],
  ['TAmPmName', 'TAmPm', 4, AM_PM],
] as const) {
  const setName = (target: Descriptor, which: number): void => {
    if (names[which] === undefined)
      throw new Panic(
        'USER',
        self === 'TDateSuffix' ? ETLoclSuffixOutOfRange : EBadLocaleParameter,
        `${self} number ${which}`,
      );
    construct(target, maxLength, names[which]);
  };
  method(`${self}::${self}()`, (target: Descriptor) => construct(target, maxLength, ''));
  method(`${self}::${self}(${index})`, setName);
  method(`${self}::Set(${index})`, setName);
}

for (const [self, maxLength, text] of [
  ['TCurrencySymbol', 8, undefined],
  ...FORMAT_SPECS.map(({ name, maxLength, text }) => [`T${name}`, maxLength, text] as const),
] as const) {
  for (const member of [self, 'Set'] as const) {
    method(`${self}::${member}()`, (target: Descriptor, { kernel }: Guest) =>
      construct(target, maxLength, text ?? storedOf(kernel).currencySymbol),
    );
  }
}

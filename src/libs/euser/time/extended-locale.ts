// TExtendedLocale: a copy of the phone's locale with its currency symbol and formats. There are no locale DLLs to load.
import {
  declareExports,
  type Descriptor,
  type Guest,
  GuestObject,
  readZeroTerminated,
  type Span,
} from '../../../abi/index.js';
import { KErrNone, KErrNotFound, KErrOverflow } from '../../../kernel/errors.js';
import { currencySymbolOf, DEFAULT_LOCALE, FORMAT_SPECS, localeOf, storeLocale, TLocale } from './locale.js';

const LONGEST_CURRENCY_SYMBOL = 8;

class ExtendedLocale extends GuestObject.extend('TExtendedLocale', {
  locale: ['iLocale', TLocale],
  extras: ['iLocaleExtraSettings', GuestObject],
  formats: ['iLocaleTimeDateFormat', GuestObject],
}) {
  /** The formats are zero-terminated buffers, one after another. */
  formatAddress(index: number): number {
    return FORMAT_SPECS.slice(0, index).reduce(
      (address, { maxLength }) => address + (maxLength + 1) * 2,
      this.formats.address,
    );
  }

  textAt(pointer: number): string {
    return readZeroTerminated(this.guest, pointer, 2);
  }

  spanAt(pointer: number): Span {
    return { pointer, length: this.textAt(pointer).length };
  }

  setText(pointer: number, text: string): void {
    this.guest.memory.writeBytes(pointer, Buffer.from(`${text}\0`, 'utf16le'));
  }
}

const { method, func, declarations } = declareExports({ TExtendedLocale: ExtendedLocale });
export const extendedLocaleExports = declarations;

for (const name of ['TExtendedLocale', 'LoadSystemSettings'] as const) {
  method(`TExtendedLocale::${name}()`, (self: ExtendedLocale, { kernel }: Guest) => {
    self.locale = localeOf(kernel);
    self.setText(self.extras.address, currencySymbolOf(kernel));
    FORMAT_SPECS.forEach(({ text }, index) => self.setText(self.formatAddress(index), text));
  });
}

method('TExtendedLocale::SaveSystemSettings()', (self: ExtendedLocale, guest: Guest) =>
  storeLocale(guest, { locale: self.locale, currencySymbol: self.textAt(self.extras.address) }),
);

method('TExtendedLocale::GetCurrencySymbol() -> TPtrC16', (self: ExtendedLocale) => self.spanAt(self.extras.address));

method('TExtendedLocale::SetCurrencySymbol(TDesC16 const&)', (self: ExtendedLocale, { text }: Descriptor) => {
  if (text.length > LONGEST_CURRENCY_SYMBOL) return KErrOverflow;
  self.setText(self.extras.address, text);
  return KErrNone;
});

FORMAT_SPECS.forEach(({ name }, index) => {
  method(`TExtendedLocale::Get${name}() -> TPtrC16`, (self: ExtendedLocale) => self.spanAt(self.formatAddress(index)));
});

method('TExtendedLocale::LoadLocale(TDesC16 const&)', () => KErrNotFound);
method('TExtendedLocale::LoadLocaleAspect(unsigned int, TDesC16 const&)', () => KErrNotFound);
method('TExtendedLocale::GetLocaleDllName(TLocaleAspect, TDes16&)', () => KErrNotFound);
method('TExtendedLocale::LoadLocale(TDesC16 const&, TDesC16 const&, TDesC16 const&)', () => KErrNotFound);
method('TExtendedLocale::LoadLocaleAspect(TDesC16 const&)', () => KErrNotFound);

/** No name means the default locale. */
func('UserSvr::ChangeLocale(TDesC16 const&)', ({ length }: Descriptor, guest: Guest) =>
  length === 0 ? storeLocale(guest, DEFAULT_LOCALE) : KErrNotFound,
);

// The locale is not split by region before Symbian^3.
func('User::RegionCode()', () => 0);

import { expect, it } from 'vitest';
import { Des16, float64, GuestObject, Handle, RequestStatus, temporaryDescriptor } from '../../../abi/index.js';
import { runGuest } from '../../test-guest.js';
import { localeOf, storeLocale } from './locale.js';
import { Timer } from './timer.js';

const HOUR = 3_600_000_000;

function useCommas(guest) {
  storeLocale(guest, { locale: { ...localeOf(guest.kernel), decimalSeparator: ',', thousandsSeparator: '.' } });
}

it("TLex and Format use the locale's separators", () =>
  runGuest(function* (guest, call) {
    useCommas(guest);
    const [lex, value] = [guest.temporaryObject(GuestObject.extend('TLex16')), guest.temporary(float64, 0)];
    yield* call('TLex16::Assign(TDesC16 const&)', lex, '12345352342,5');
    yield* call('TLex16::Val(double&)', lex, value);
    const text = temporaryDescriptor(guest, Des16, '', 40);
    const words = new Int32Array(Float64Array.of(value.value).buffer);
    yield* call('TDes16::Format(TRefByValue<TDesC16 const>, ...)', text, '%f', [...words]);
    expect(text.text).toBe('12.345.352.342,500000');
  }));

it('TExtendedLocale saves its currency symbol for the whole phone', () =>
  runGuest(function* (guest, call) {
    const locale = guest.temporaryObject(GuestObject.extend('TExtendedLocale'));
    yield* call('TExtendedLocale::TExtendedLocale()', locale);
    yield* call('TExtendedLocale::SetCurrencySymbol(TDesC16 const&)', locale, '€');
    yield* call('TExtendedLocale::SaveSystemSettings()', locale);
    const symbol = temporaryDescriptor(guest, Des16, '', 8);
    yield* call('TCurrencySymbol::TCurrencySymbol()', symbol);
    expect(symbol.text).toBe('€');
  }));

it('a change notifier reports everything at first, then the locale, the clock and midnight', () =>
  runGuest(function* (guest, call) {
    const [notifier, status] = [guest.temporaryObject(Handle), guest.temporaryObject(RequestStatus)];
    const { clock } = guest.kernel;
    const changes = [];
    yield* call('RChangeNotifier::Create()', notifier);
    const shortlyBeforeMidnight = () => clock.setTime(clock.now - (clock.now % BigInt(24 * HOUR)) + BigInt(23 * HOUR));
    for (const change of [() => {}, () => useCommas(guest), shortlyBeforeMidnight, () => {}]) {
      yield* call('RChangeNotifier::Logon(TRequestStatus&) const', notifier, status);
      change();
      yield* guest.waitForRequest(status);
      changes.push(status.value);
    }
    expect(changes).toEqual([0x1f, 0x1, 0x10, 0x2]);
  }));

it('a timer for this very moment has already been missed', () =>
  runGuest(function* (guest) {
    const [handle, status] = [guest.temporaryObject(Timer), guest.temporaryObject(RequestStatus)];
    handle.create();
    handle.timer.at(status, guest.kernel.clock.now);
    yield* guest.waitForRequest(status);
    expect(status.value).toBe(-10);
  }));

import { expect, it } from 'vitest';
import { TTime } from '../../abi/index.js';
import { settingsOf } from '../../services/settings.js';
import { runGuest } from '../test-guest.js';

const convert = (makeZone) =>
  runGuest(function* (guest, call) {
    settingsOf(guest.kernel).utcOffsetSeconds = 3600;
    const [session, time] = [guest.stackAlloc(8), guest.temporary(TTime, 5n)];
    yield* call('RTz::Connect()', session);
    const zone = yield* makeZone(call, session);
    yield* call('RTz::ConvertToLocalTime(TTime&, CTzId const&) const', session, time, zone);
    return time.value;
  });

it("converts by the phone's own offset", async () => {
  expect(await convert((call, session) => call('RTz::GetTimeZoneIdL() const', session))).toBe(3_600_000_005n);
});

it('converts to a zone of its table', async () => {
  await expect(convert((call) => call('CTzId::NewL(TDesC8 const&)', 'Asia/Tokyo'))).resolves.toBe(
    9n * 3_600_000_000n + 5n,
  );
});

it('moves the phone to a named zone, and refuses one that it does not know', () =>
  runGuest(function* (guest, call) {
    const session = guest.stackAlloc(4);
    const [tokyo, mars] = [
      yield* call('CTzId::NewL(TDesC8 const&)', 'Asia/Tokyo'),
      yield* call('CTzId::NewL(TDesC8 const&)', 'Mars'),
    ];
    yield* call('RTz::SetTimeZoneL(CTzId&) const', session, tokyo);
    expect(yield* call('User::UTCOffset()')).toBe(9 * 3600);
    expect(yield* call('RTz::ConvertToLocalTime(TTime&, CTzId const&) const', session, 0n, mars)).toBe(-1);
  }));

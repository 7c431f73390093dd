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

it('does not guess at another zone', async () => {
  await expect(convert((call) => call('CTzId::NewL(TDesC8 const&)', 'Asia/Tokyo'))).rejects.toThrow(
    'time zone Asia/Tokyo',
  );
});

import { expect, it } from 'vitest';
import { TTime } from '../../../abi/index.js';
import { formatDateTime } from '../../../formats/symbian-time.js';
import { KErrArgument, KErrGeneral } from '../../../kernel/errors.js';
import { runGuest } from '../../test-guest.js';

const parse = (text, centuryOffset = 0) =>
  runGuest(function* (guest, call) {
    const time = guest.temporary(TTime, 0n);
    const found = yield* call('TTime::Parse(TDesC16 const&, int)', time, text, centuryOffset);
    return found < 0 ? found : `${found} ${formatDateTime(time.value)}`;
  });

it.each([
  ['31/12/1999', '2 1999-12-31 00:00:00'],
  ['5-6-1996 11:20:30 pm', '3 1996-06-05 23:20:30'],
  ['12:05am, 5 June 1996', '3 1996-06-05 00:05:00'],
  ['Feb 29, 2004 3p', '3 2004-02-29 15:00:00'],
  ['5/6 10.30', '3 0000-06-05 10:30:00'],
  ['  23:59  ', '1 0000-01-01 23:59:00'],
  ['1/1/07', '2 2007-01-01 00:00:00'],
  ['30/2/2004', KErrGeneral],
  ['24:00', KErrGeneral],
  ['12', KErrArgument],
  ['next week', KErrArgument],
  ['', KErrArgument],
])('parses "%s"', async (text, expected) => expect(await parse(text)).toBe(expected));

it('puts a two-digit year in the century that the offset gives', async () => {
  expect([await parse('1/1/79', 80), await parse('1/1/80', 80)]).toEqual([
    '2 2079-01-01 00:00:00',
    '2 1980-01-01 00:00:00',
  ]);
});

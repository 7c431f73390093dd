import { expect, it } from 'vitest';
import { observe } from '../observer.test-support.js';
import { runGuest } from '../test-guest.js';

const [LIGHTS, TIMEOUT] = [0x10200c8c, 6];
const NEW = 'CCenRepNotifyHandler::NewL(MCenRepNotifyHandlerCallback&, CRepository&';

it.each([
  ['a key', ', CCenRepNotifyHandler::TCenRepKeyType, unsigned long', [0, TIMEOUT], 'HandleNotifyInt', true],
  ['a repository', '', [], 'HandleNotifyGeneric', false],
])('tells of each change to %s', (_, parameters, values, member, givesValue) =>
  runGuest(function* (guest, call) {
    const { observer, until } = yield* observe(guest, call, 'MCenRepNotifyHandlerCallback');
    const repository = yield* call('CRepository::NewL(TUid)', LIGHTS);
    const handler = yield* call(`${NEW}${parameters})`, observer, repository, ...values);
    yield* call('CCenRepNotifyHandler::StartListeningL()', handler);
    for (const seconds of [30, 45]) {
      yield* call('CRepository::Set(unsigned long, int)', repository, TIMEOUT, seconds);
      const expected = givesValue ? [TIMEOUT, seconds] : [TIMEOUT];
      expect((yield* until(member)).slice(0, expected.length)).toEqual(expected);
    }
    yield* call('CCenRepNotifyHandler::~CCenRepNotifyHandler()', handler);
  }),
);

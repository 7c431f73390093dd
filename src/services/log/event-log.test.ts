import { UTC } from '../../formats/time-zone.js';
import { describe, expect, it } from 'vitest';
import { MICROSECONDS_PER_DAY } from '../../formats/symbian-time.js';
import { KErrNotFound, KErrNotSupported } from '../../kernel/errors.js';
import { NOW, storeWith } from '../contacts/contacts-for-tests.js';
import { tableOf } from '../tables/table.js';
import { EventLog } from './event-log.js';
import { BLANK_EVENT, Direction, EventType, phraseWithId } from './log-event.js';
import { everyField, everyFilter } from './log-filter.js';
import { RecentList } from './recent-lists.js';
import { compareEvents, eventsFromTable, logSnapshot } from './rows.js';

function setUp(rows = []) {
  const contacts = storeWith([
    { name: 'Ada Lovelace', mobile: '+44 20 7946 0001' },
    { name: 'Twin One', phone: '5550002' },
    { name: 'Twin Two', phone: '5550002' },
  ]);
  const clock = { now: NOW };
  const log = new EventLog(() => clock.now, contacts);
  const context = { log, contacts: contacts.default, zone: UTC };
  log.addHistory(eventsFromTable(tableOf(rows), context));
  const compare = (expected, expectation = 'in order') =>
    compareEvents('Log', log.all(), tableOf(expected), expectation, context);
  return { log, clock, context, compare };
}

const missed = (number) => ({ type: EventType.call, direction: Direction.missed, number });
const CALL = {
  type: 'call',
  direction: 'missed',
  number: '02079460001',
  'remote party': 'Ada Lovelace',
  duration: '75',
  time: '2007-06-14 08:15:30',
  status: 'Delivered',
  subject: 'Hello',
};

describe('the event log', () => {
  it('names the one contact that has a number', () => {
    const { log } = setUp();
    expect(log.add(missed('02079460001'))).toMatchObject({
      id: 0,
      time: NOW,
      contactId: 1,
      remoteParty: 'Ada Lovelace',
    });
    expect(log.add(missed('5550002'))).toMatchObject({ id: 1, contactId: -1, remoteParty: '' });
    expect(log.add({ ...missed('02079460001'), remoteParty: 'Given' }).remoteParty).toBe('Given');
  });

  it('refuses an unknown or disabled type', () => {
    const { log } = setUp();
    expect(() => log.add({ type: 99 })).toThrow(expect.objectContaining({ code: KErrNotFound }));
    log.addType(99, { description: 'Game', loggingEnabled: false });
    expect(() => log.add({ type: 99 })).toThrow(expect.objectContaining({ code: KErrNotSupported }));
  });

  it('purges by size and by age', () => {
    const { log, clock } = setUp();
    log.configure({ ...log.config, maxEvents: 2 });
    for (const number of ['1', '2', '3']) log.add(missed(number));
    expect(log.all().map(({ number }) => number)).toEqual(['3', '2']);
    clock.now += 31n * MICROSECONDS_PER_DAY;
    log.purgeOldEvents();
    expect([log.all(), log.recent.shown(RecentList.all)]).toEqual([[], []]);
  });

  it('keeps all of the history that it is given, in order of time', () => {
    const { log } = setUp([{ time: '2007-06-01', number: 'new' }, ...Array(1500).fill({ time: '2001-01-01' })]);
    log.purgeOldEvents();
    expect([log.all().length, log.all()[0].number]).toEqual([1501, 'new']);
  });

  it('shows a party once in a recent list, and promotes a duplicate when its latest call is deleted', () => {
    const { log } = setUp();
    for (const number of ['+442079460009', '222', '02079460009']) log.add(missed(number));
    log.add({ ...missed('222'), direction: Direction.outgoing });
    expect([log.recent.shown(RecentList.missed), log.recent.duplicatesOf(2)]).toEqual([[2, 1], [0]]);
    log.delete(2);
    expect(log.recent.shown(RecentList.all)).toEqual([3, 1, 0]);
    log.configure({ ...log.config, maxRecent: 1 });
    expect([log.recent.shown(RecentList.all), log.all().length]).toEqual([[3, 1], 3]);
  });

  it('has the phrases at their resource ids', () => {
    expect([6, 11, 17, 20, 30, 5].map((id) => phraseWithId(id))).toEqual([
      'Incoming',
      'Missed call',
      'Delivered',
      'Unknown',
      'Expired',
      undefined,
    ]);
  });
});

describe('log filters', () => {
  const filter = (fields) => ({ ...BLANK_EVENT, nullFields: 0, startTime: 0n, endTime: 0n, ...fields });
  const events = setUp([
    { type: 'call', direction: 'missed', number: '+442079460001', time: '2007-06-13' },
    { type: 'call', direction: 'outgoing', time: '2007-06-14' },
    { type: 'sms', direction: 'missed', time: '2007-06-15' },
    { type: 'sms', direction: 'outgoing', number: '2', read: 'yes' },
  ]).log.all();
  const passing = (test) => events.filter(test).map(({ id }) => id);

  it('combines a list filter by filter, or field by field', () => {
    const list = [
      filter({ type: EventType.call, direction: Direction.missed }),
      filter({ direction: Direction.outgoing }),
    ];
    expect([passing(everyFilter(list)), passing(everyField(list))]).toEqual([[1], [1, 0]]);
  });

  it.each([
    [{ number: '02079460001' }, [0]],
    [{ nullFields: 0x10 }, [2, 1]],
    [{ flags: 1 }, [3]],
    [{ contactId: 1 }, [0]],
    [{ startTime: NOW - 2n * MICROSECONDS_PER_DAY, endTime: NOW - 1n }, [2, 1]],
  ])('applies filter %#', (fields, ids) => {
    expect(passing(everyField([filter(fields)]))).toEqual(ids);
  });
});

describe('log events as rows', () => {
  it('accepts other spellings, and compares times as finely as they are written', () => {
    const spelled = {
      Type: 'Voice call',
      direction: 'MISSED',
      duration: '1:15',
      time: '14 June 2007 08:15',
      status: 'delivered',
    };
    expect(setUp([CALL]).compare([spelled])).toBeUndefined();
  });

  it.each(Object.entries({ ...CALL, type: 'sms', direction: 'incoming', time: '2007-06-14 08:15:31' }))(
    'marks a wrong %s',
    (column, value) => {
      const wrong = value === CALL[column] ? `${value}0` : value;
      expect(setUp([CALL]).compare([{ ...CALL, [column]: wrong }])).toContain(`[${wrong}]`);
    },
  );

  it('wants the newest first', () => {
    const { compare } = setUp([{ number: '1' }, { number: '2' }]);
    expect(compare([{ number: '2' }, { number: '1' }])).toBeUndefined();
    expect(compare([{ number: '1' }, { number: '2' }])).toContain('another order');
    expect(compare([{ number: '1' }], 'include')).toBeUndefined();
  });

  it('names what it cannot read', () => {
    expect(() => setUp([{ direction: 'mised' }])).toThrow(/row 1, column "direction".*\nClosest: "missed"/);
    expect(() => setUp([{ duration: 'long' }])).toThrow('"long" is not a whole number');
    expect(() => setUp([{ kind: 'call' }])).toThrow('no log column "kind"');
  });

  it('makes a snapshot of the columns in use', () => {
    const { log, context } = setUp([{ type: 'sms', number: '1' }]);
    expect(logSnapshot(log.all(), context)).toBe(
      '# event log, format 1\n| type | number | time                |\n| sms  | 1      | 2007-06-15 09:30:00 |\n',
    );
  });
});

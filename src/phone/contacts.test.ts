import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { contactStoreOf } from '../services/contacts/instance.js';
import { eventLogOf } from '../services/log/instance.js';
import { EventType } from '../services/log/log-event.js';
import { CheckFailure } from './check-failure.js';
import { Phone } from './phone.js';

const ADA = { 'first name': 'Ada', 'last name': 'Lovelace', mobile: '+442079460001', groups: 'Friends' };
const ALAN = { 'first name': 'Alan', 'last name': 'Turing', mobile: '+442079460002', groups: '' };

let phone;
beforeEach(async () => {
  phone = new Phone();
  await phone.contacts.add([ADA, ALAN]);
});
afterEach(() => phone.close());

const asAnApp = (change) => contactStoreOf(phone.session.driver.kernel).edit(change);

async function failure(check) {
  const error = await (async () => check())().then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(CheckFailure);
  return error.message;
}

describe('phone.contacts', () => {
  it('fails for one wrong field, and marks it', async () => {
    await phone.contacts.expectExactly([ALAN, ADA]);
    const message = await failure(() => phone.contacts.expectExactly([ALAN, { ...ADA, mobile: '+442079460009' }]));
    expect(message).toContain('- | Ada        | Lovelace  | [+442079460009] | Friends |');
    expect(message).toContain('+ | Ada        | Lovelace  | [+442079460001] | Friends |');
  });

  it.each([
    ['Expected 3 contacts, but the phone has 2', (contacts) => contacts.expectCount(3)],
    ['+ | Alan', (contacts) => contacts.expectExactly([ADA])],
    ['- | Grace', (contacts) => contacts.expectToInclude([{ name: 'Grace' }])],
    ['There is a contact named', (contacts) => contacts.expectNoContact('Alan Turing')],
    ['another order', (contacts) => contacts.expectSorted([ALAN, ADA])],
    ['Closest: "Alan Turing"', (contacts) => contacts.expectFields('Alan Turin', [{ field: 'mobile', value: '1' }])],
    ['+ | last name', (contacts) => contacts.expectFields('Alan Turing', [{ field: 'first name', value: 'Alan' }])],
    ['+ | Ada Lovelace', (contacts) => contacts.expectGroup('Friends', [])],
    ['There is a group named', (contacts) => contacts.expectNoGroup('Friends')],
    ['Speed dial 2 is not assigned', (contacts) => contacts.expectSpeedDial(2, '1')],
    ['- | contact added', (contacts) => contacts.expectNotifications([{ event: 'contact added' }])],
  ])('fails with %j', async (text, check) => {
    expect(await failure(() => check(phone.contacts))).toContain(text);
  });

  it('gives ranges of a sorted view by position and by letter', async () => {
    await phone.contacts.add([{ name: 'Grace Hopper' }, { name: 'Émilie Châtelet' }]);
    const names = (range) => phone.contacts.rows(['last name'], range).map((row) => row['last name']);
    expect(names({ from: 2, to: 3 })).toEqual(['Hopper', 'Lovelace']);
    expect(names({ from: 'c', to: 'L' })).toEqual(['Châtelet', 'Hopper', 'Lovelace']);
    expect(names({ sortedBy: ['first name'], from: 'E' })).toEqual(['Châtelet', 'Hopper']);
  });

  it('knows what an app has changed since the last step did', async () => {
    await phone.contacts.change('Ada Lovelace', { mobile: '1' });
    phone.contacts.expectUnchanged();
    asAnApp((session) => session.update(2, { fields: session.database.item(2).fields.slice(0, 2) }));
    phone.contacts.expectUnchanged('Ada Lovelace');
    expect(await failure(() => phone.contacts.expectUnchanged())).toContain('- | Alan Turing');
  });

  it('adds all of a table or none, and will not edit what an app has open', async () => {
    await expect(phone.contacts.add([{ name: 'Grace' }, { birthday: 'soon' }])).rejects.toThrow('row 2');
    expect(phone.contacts.count).toBe(2);
    contactStoreOf(phone.session.driver.kernel).open('').lock(1);
    await expect(phone.contacts.delete('Ada Lovelace')).rejects.toThrow('An app has that contact open');
  });

  it('makes up distinct contacts', async () => {
    await phone.contacts.addMadeUp(600);
    expect(new Set(phone.contacts.rows().map(({ name }) => name)).size).toBe(602);
  });
});

describe('phone.log', () => {
  const MISSED = { type: 'call', direction: 'missed', number: '020 7946 0001', 'remote party': 'Ada Lovelace' };
  beforeEach(() => phone.telephony.missCall('020 7946 0001'));

  it('fails for one wrong row, and marks it', async () => {
    await phone.log.expectExactly([MISSED]);
    expect(await failure(() => phone.log.expectExactly([{ ...MISSED, direction: 'incoming' }]))).toMatch(
      /- .*\[incoming\].*\n\+ .*\[missed\]/,
    );
  });

  it.each([
    ['Expected 0 log events, but the phone has 1', (log) => log.expectCount(0)],
    ['[sms]', (log) => log.expectToInclude([{ type: 'sms' }])],
    ['The recent outgoing calls: 1 row expected, 0 rows', (log) => log.expectRecent('outgoing', [MISSED])],
    ['- | log changed', (log) => log.expectNotifications([{ event: 'log changed' }])],
  ])('fails with %j', async (text, check) => {
    expect(await failure(() => check(phone.log))).toContain(text);
  });

  it('knows what an app has logged since the last step did', async () => {
    phone.log.expectUnchanged();
    eventLogOf(phone.session.driver.kernel).add({ type: EventType.sms });
    expect(await failure(() => phone.log.expectUnchanged())).toContain('+ | sms');
  });
});

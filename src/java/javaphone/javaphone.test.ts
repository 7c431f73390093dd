import { describe, expect, it } from 'vitest';
import { runJava } from '../run.test-support.js';

async function run(main, args, prepare) {
  const { phone, failure } = await runJava({ tests: 'javaphone', main, args, prepare });
  expect(failure).toBeUndefined();
  return { phone, lines: () => phone.consoleText.trimEnd().split('\n') };
}

describe('the address book', () => {
  const ADA = { 'first name': 'Ada', 'last name': 'Lovelace', 'ringing tone': 'C:\\ada.mid', groups: 'Friends' };
  const seed = (phone) =>
    phone.contacts.add([
      { ...ADA, mobile: '+442079460001', email: 'ada@example.org' },
      { 'first name': 'Alan', 'last name': 'Turing' },
      { 'first name': 'Émile', 'last name': 'Borel' },
    ]);

  it('stores each type of field, and reads it back', async () => {
    const { phone, lines } = await run('AddressBookTest', 'add');
    expect(lines()).toEqual([
      'N:Hopper;Grace',
      'FN:Grace Hopper',
      'TEL;TYPE=CELL:+15550100',
      'ADR;TYPE=HOME:;;;Arlington',
      'NOTE:One; two',
      'three',
      '86400000 -1',
    ]);
    await phone.contacts.expectExactly([
      { name: 'Grace Hopper', mobile: '+15550100', 'home city': 'Arlington', birthday: '1970-01-02' },
    ]);
  });

  it('keeps through an update what a card does not show', async () => {
    const { phone } = await run('AddressBookTest', 'update', seed);
    await phone.contacts.expectToInclude([{ ...ADA, mobile: '+442079460009', email: '' }]);
    await phone.contacts.expectExactly([{ name: 'Ada Lovelace' }, { name: 'Émile Borel' }]);
  });

  it('searches one field, and passes over what has been deleted since', async () => {
    expect((await run('AddressBookTest', 'search', seed)).lines()).toEqual([
      'found Borel;Émile',
      'found Lovelace;Ada Turing;Alan',
      'found',
      'found Lovelace;Ada',
      'found Turing;Alan Borel;Émile',
    ]);
  });

  it('says why it refuses', async () => {
    expect((await run('AddressBookTest', 'misuse', seed)).lines()).toEqual([
      'The item is no longer in the database',
      'The item did not come from a database',
      'The database does not hold that kind of item',
      'The database is closed',
    ]);
  });
});

describe('the calendar', () => {
  it('stores a repeating entry and a to-do, and finds by instance', async () => {
    const { phone, lines } = await run('CalendarTest', 'add');
    expect(lines()).toEqual(['SUMMARY:Taxes true']);
    await phone.calendar.expectExactly([
      { summary: 'Swim', type: 'appointment', due: '2002-08-05 09:00', except: '2002-08-12', priority: '' },
      { summary: 'Taxes', type: 'to-do', due: '2002-08-12', except: '', priority: '2' },
    ]);
  });

  it('changes nothing else when an entry is read and written back', async () => {
    const start = '2002-08-05 09:30';
    const rows = [
      { summary: 'A', start, repeat: 'weekdays', until: '2002-12-31', except: '2002-11-04', alarm: '5 minutes before' },
      { summary: 'B', type: 'anniversary', start, repeat: 'yearly', categories: 'Holiday, Family', privacy: 'private' },
      { summary: 'C', type: 'to-do', end: start, completed: '2002-08-01', priority: '3', status: 'completed' },
      { summary: 'D', start, repeat: 'monthly on the last day', count: '3', attendees: 'ada@example.org' },
      { summary: 'E', type: 'to-do', status: 'needs-action' },
    ];
    let before;
    const { phone } = await run('CalendarTest', 'rewrite', async (phone) => {
      await phone.setTimeZone('Europe/Helsinki');
      await phone.calendar.add(rows);
      before = phone.calendar.rows();
    });
    expect(phone.calendar.rows()).toEqual(before.map((row) => ({ ...row, location: 'Espoo' })));
  });

  it('says why it refuses', async () => {
    expect((await run('CalendarTest', 'refuse')).lines()).toEqual([
      'an entry needs a DTSTART',
      'the entry ends before it starts',
      'a phone cannot repeat an entry by the rule "FREQ=HOURLY"',
      'DTSTART is outside 1900 to 2100',
    ]);
  });
});

describe('calls', () => {
  const ENDING = ['handset dropped', 'disconnected Line 1', 'disconnected 123'];
  const SHUTDOWN = ['shut down', 'no more'];

  it('tells a listener of each stage of a call that is made, and ends when it is shut down', async () => {
    const { phone, lines } = await run('CallsTest', '123');
    await phone.telephony.otherPartyAnswers();
    await phone.telephony.otherPartyHangsUp();
    expect(lines()).toEqual([
      'active 106',
      'created Line 1',
      'connected Line 1',
      'created 123',
      'inProgress 123',
      'alerting 123',
      'handset created',
      'handset active',
      'in service',
      'connected 123',
      ...ENDING,
      'invalid 100',
      ...SHUTDOWN,
    ]);
    expect(phone.appExit).toEqual({ reason: 0 });
  });

  it('tells a listener how a call stands that began before it, and that the caller gave up', async () => {
    const { phone, lines } = await run('CallsTest', '', (phone) => phone.telephony.receiveCall('123'));
    await phone.telephony.otherPartyHangsUp();
    expect(lines()).toEqual([
      'active 110',
      'created Line 1',
      'alerting Line 1',
      'handset created',
      'handset ringing',
      'created 123',
      'connected 123',
      'in service',
      ...ENDING,
      'invalid 102',
      ...SHUTDOWN,
    ]);
  });

  it('refuses what is not a number and a second call, and loses the first with the network', async () => {
    const { phone, lines } = await run('CallsTest', 'Ada 123 456');
    await phone.telephony.changeRadio({ network: 'no coverage' });
    expect(lines()).toEqual(
      expect.arrayContaining([
        'javax.telephony.InvalidPartyException: Not a number: Ada',
        'javax.telephony.ResourceUnavailableException: The line is busy',
        'invalid 109',
        'out of service',
      ]),
    );
  });
});

describe('UDP through java.net', () => {
  it('reaches a host by name, cuts a long answer, times out and frees its port', async () => {
    const { phone, lines } = await run('UdpTest', 'time.example.org');
    await phone.datagrams.expectSent('time.example.org:37', 'time?');
    await phone.datagrams.reply('time.example.org:37', 'noon exactly');
    await phone.wait('3s');
    expect(lines()).toEqual([
      'noon true 37',
      'java.net.BindException: Port 49152 is in use',
      'java.io.InterruptedIOException: Receive timed out',
      'java.net.SocketException: Socket closed',
    ]);
  });

  it.each([
    ['time.example.org', 'java.net.UnknownHostException: time.example.org'],
    ['192.0.2.1', 'java.net.SocketException: The network is out of reach'],
  ])('cannot reach %s without coverage', async (host, failure) => {
    const { phone, lines } = await run('UdpTest', host, (phone) =>
      phone.telephony.changeRadio({ network: 'no coverage' }),
    );
    expect([lines(), phone.datagrams.sent]).toEqual([[failure], []]);
  });
});

describe('serial ports', () => {
  it('ends a read at a threshold, a framing byte or a timeout, and closes the port with the program', async () => {
    const { phone, lines } = await run('SerialTest', 'read');
    await phone.serial.expectOpen('COMM::0', '4800 7E2');
    for (const data of ['ab', 'cd', 'e', 'f;g']) await phone.serial.send('COMM::0', data);
    await phone.serial.expectClosed('COMM::0');
    expect(lines()).toEqual(['read abcd', 'read ef;', 'read g', '-1']);
  });

  it('tells a listener of what it asked for', async () => {
    const { phone, lines } = await run('SerialTest', 'listen');
    await phone.serial.send('COMM::0', 'ring');
    for (const signal of ['RI', 'CD']) await phone.serial.setSignal('COMM::0', signal, true);
    await phone.serial.setSignal('COMM::0', 'CD', false);
    expect(lines()).toEqual(['read ring', 'signal 6 true true', 'signal 6 false false']);
  });

  it('has one owner at a time, who may give way', async () => {
    const { phone, lines } = await run('SerialTest', 'share');
    await phone.wait('1s');
    expect(lines()).toEqual([
      'COMM::0 First',
      'IRCOMM::0 null',
      'COMM::0 does not support a rate of 12345',
      'owned by First',
      'COMM::0 Second',
    ]);
  });
});

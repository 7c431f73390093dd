import { expect, it, onTestFinished } from 'vitest';
import { datagramsOf } from '../services/links/datagrams.js';
import { serialPortNamed } from '../services/links/serial-ports.js';
import { Phone } from './phone.js';

function newPhone() {
  const phone = new Phone();
  onTestFinished(() => phone.close());
  return phone;
}

it.each([
  [({ datagrams }) => datagrams.receive(5000, '192.0.2.1', ''), 'is not a host and a port'],
  [({ datagrams }) => datagrams.receive(70_000, '192.0.2.1:7', ''), 'from 1 to 65535, not 70000'],
  [({ datagrams }) => datagrams.receive(5000, '192.0.2.1:7', ''), 'No app had bound port 5000'],
  [({ datagrams }) => datagrams.reply('192.0.2.1:7', ''), 'None was sent at all'],
  [({ serial }) => serial.send('COMM::9', ''), 'COMM::0'],
  [({ serial }) => serial.send('COMM::0', ''), '"COMM::0" was not open'],
  [({ serial }) => serial.setSignal('COMM::0', 'RTS', true), 'serial signal'],
])('says why %s cannot be done', (act, message) => expect(act(newPhone())).rejects.toThrow(message));

it('shows what was sent instead, and counts it as part of the state', async () => {
  const phone = newPhone();
  const hashes = [phone.stateHash()];
  const { kernel } = phone.session;
  datagramsOf(kernel).sent.push({ remote: { host: 'example.org', port: 7 }, localPort: 1, data: 'ping' });
  hashes.push(phone.stateHash());
  Object.assign(serialPortNamed(kernel, 'comm::0'), { owner: 'App', settings: '9600 8N1' }).write('AT');
  expect(new Set([...hashes, phone.stateHash()]).size).toBe(3);

  await phone.datagrams.expectSent('Example.org:7', 'ping');
  await expect(phone.datagrams.expectSent('example.org:7', 'pin')).rejects.toThrow('to "example.org:7": "ping"');
  expect(() => phone.datagrams.expectNoneSent()).toThrow('"ping"');
  await expect(phone.serial.expectReceived('COMM::0', Uint8Array.of(1))).rejects.toThrow('It has [4154]');
  await expect(phone.serial.expectOpen('COMM::0', '4800 8N1')).rejects.toThrow('It is open at "9600 8N1"');
  await expect(phone.serial.expectClosed('COMM::0')).rejects.toThrow('was not closed');
});

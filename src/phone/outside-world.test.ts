import { afterEach, beforeEach, expect, it } from 'vitest';
import { showMessageEditor } from '../ui/message-editor.js';
import { Phone } from './phone.js';

let phone;
beforeEach(() => void (phone = new Phone()));
afterEach(() => phone.close());

it.each([
  ['a battery level', () => phone.telephony.changeRadio({ battery: 101 }), 'from 0 to 100, not 101'],
  ['an IMEI', () => phone.telephony.changeRadio({ imei: '12' }), 'must be 15 digits'],
  ['a number to dial', () => phone.telephony.dial('Ada'), 'not a number that a phone can dial'],
  ['answering nothing', () => phone.telephony.answer(), 'No call is ringing'],
  ['a folder', () => phone.messages.add([{ folder: 'inbx' }]), 'row 1, column "folder"'],
  ['a column', () => phone.messages.add([{ body: 'x' }]), 'There is no column "body"'],
  ['an address', () => phone.bluetooth.add([{ name: 'GPS', address: '12' }]), 'not an address'],
  ['a channel', () => phone.bluetooth.add([{ name: 'GPS', channel: 31 }]), 'from 1 to 30'],
  ['a twin', () => phone.bluetooth.add([{ name: 'GPS' }, { name: 'GPS' }]), 'already a device "GPS"'],
  ['an unknown device', () => phone.bluetooth.send('GPS', 'x'), 'There are no Bluetooth devices'],
])('refuses %s and changes nothing', async (_what, act, message) => {
  const before = phone.stateHash();
  await expect(act()).rejects.toThrow(message);
  expect(phone.stateHash()).toBe(before);
});

it('lets nothing reach a phone without coverage', async () => {
  await phone.telephony.changeRadio({ network: 'no coverage' });
  await expect(phone.messages.receive('1234', 'Hello')).rejects.toThrow('its network is "no coverage"');
  await expect(phone.telephony.receiveCall('1234')).rejects.toThrow('A call cannot reach the phone');
});

it('sends what the user finishes in the editor, and says what was sent when a check fails', async () => {
  showMessageEditor(phone.session.kernel, { text: 'Hello' });
  await phone.type('+442079460001');
  await phone.press('Down');
  await phone.type(' Ada');
  await phone.press('LeftSoftkey');
  expect(() => phone.messages.expectNoneSent()).toThrow('Hello Ada');
  await phone.messages.expectSent('+44 20 7946 0001', 'Hello Ada');
  await expect(phone.messages.expectSent('+442079460001', 'Hello')).rejects.toThrow('to "+442079460001": "Hello Ada"');
});

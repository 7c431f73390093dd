// Steps that play the Bluetooth devices round the phone.
import { check, given, type StepHelp, stepGroup, type Table, when } from './definition.js';
import { bytesOf, withLineEnds } from './link-data.js';

const DEVICE = 'the Bluetooth device {string}';

function help(summary: string, words: string): StepHelp {
  return { summary, examples: [`the Bluetooth device "GPS" ${words}`] };
}

export const bluetoothSteps = stepGroup('Bluetooth', [
  given(
    'this/these Bluetooth device(s):',
    {
      summary:
        'Puts them near the phone, and those that are paired in its registry. [Bluetooth](bluetooth.md) lists the columns.',
      examples: ['these Bluetooth devices:\n| name | paired | channel |\n| GPS  | yes    | 1       |'],
    },
    ({ phone }, table: Table) => phone.bluetooth.add(table.raw()),
  ),
  when(`${DEVICE} goes out of range`, help('Its connections break.', 'goes out of range'), ({ phone }, name: string) =>
    phone.bluetooth.setInRange(name, false),
  ),
  when(
    `${DEVICE} comes into range`,
    help('Searches find it from now on.', 'comes into range'),
    ({ phone }, name: string) => phone.bluetooth.setInRange(name, true),
  ),
  when(
    `${DEVICE} connects`,
    help('Waits for an app to listen on an RFCOMM channel, and connects to it.', 'connects'),
    ({ phone }, name: string) => phone.bluetooth.connect(name),
  ),
  when(
    `${DEVICE} connects to channel {int}`,
    help('The same, for one channel.', 'connects to channel 5'),
    ({ phone }, name: string, channel: number) => phone.bluetooth.connect(name, channel),
  ),
  when(
    `${DEVICE} sends {string}`,
    help('Waits for a connection, and sends UTF-8. `\\r` and `\\n` are line ends.', 'sends "OK\\r\\n"'),
    ({ phone }, name: string, text: string) => phone.bluetooth.send(name, withLineEnds(text)),
  ),
  when(
    `${DEVICE} sends the bytes {string}`,
    help('The same, in hexadecimal.', 'sends the bytes "01 ff"'),
    ({ phone }, name: string, digits: string) => phone.bluetooth.send(name, bytesOf(digits)),
  ),
  when(
    `${DEVICE} disconnects`,
    help('The app can still read what was sent before.', 'disconnects'),
    ({ phone }, name: string) => phone.bluetooth.disconnect(name),
  ),
  check(
    `${DEVICE} receives {string}`,
    help('Waits for this among all that the phone has sent it.', 'receives "PING\\n"'),
    ({ phone }, name: string, text: string) => phone.bluetooth.expectReceived(name, withLineEnds(text)),
  ),
  check(
    `${DEVICE} receives the bytes {string}`,
    help('The same, in hexadecimal.', 'receives the bytes "01 ff"'),
    ({ phone }, name: string, digits: string) => phone.bluetooth.expectReceived(name, bytesOf(digits)),
  ),
  check(
    `${DEVICE} is connected`,
    help('Waits for an RFCOMM connection with it.', 'is connected'),
    ({ phone }, name: string) => phone.bluetooth.expectConnected(name, true),
  ),
  check(`${DEVICE} is not connected`, help('Waits for none.', 'is not connected'), ({ phone }, name: string) =>
    phone.bluetooth.expectConnected(name, false),
  ),
  check(
    'the paired device(s) is:/are:',
    {
      summary: 'Waits for exactly these rows, in any order. Only the columns given are compared.',
      examples: ['the paired devices are:\n| name |\n| GPS  |'],
    },
    ({ phone }, table: Table) => phone.bluetooth.expectPaired(table.raw()),
  ),
  check(
    'the phone offers the Bluetooth service {string}',
    {
      summary: 'Waits for a service record with that name.',
      examples: ['the phone offers the Bluetooth service "Chat"'],
    },
    ({ phone }, name: string) => phone.bluetooth.expectService(name),
  ),
]);

// Steps that play the hosts that a Java app reaches by UDP, and the devices on the serial ports.
import { check, type StepHelp, stepGroup, when } from './definition.js';
import { bytesOf, withLineEnds } from './link-data.js';

const HOST = '"192.0.2.1:7"';
const DEVICE = 'the serial device on {string}';
const IN_HEXADECIMAL = 'The same, in hexadecimal.';

function help(summary: string, example: string): StepHelp {
  return { summary, examples: [example] };
}

function deviceHelp(summary: string, words: string): StepHelp {
  return help(summary, `the serial device on "COMM::0" ${words}`);
}

export const datagramSteps = stepGroup('Datagrams', [
  when(
    'I receive a datagram on port {int} from {string} saying {string}',
    help(
      'Waits for a [Java app](javaphone.md#datagrams) to bind the UDP port, and sends it UTF-8. `\\r` and `\\n` are line ends.',
      `I receive a datagram on port 5000 from ${HOST} saying "ping"`,
    ),
    ({ phone }, port: number, sender: string, text: string) =>
      phone.datagrams.receive(port, sender, withLineEnds(text)),
  ),
  when(
    'I receive a datagram on port {int} from {string} with the bytes {string}',
    help(IN_HEXADECIMAL, `I receive a datagram on port 5000 from ${HOST} with the bytes "01 ff"`),
    ({ phone }, port: number, sender: string, digits: string) => phone.datagrams.receive(port, sender, bytesOf(digits)),
  ),
  when(
    'the host {string} replies {string}',
    help(
      'Waits for a datagram to it, and answers the port from which the latest came.',
      `the host ${HOST} replies "pong"`,
    ),
    ({ phone }, sender: string, text: string) => phone.datagrams.reply(sender, withLineEnds(text)),
  ),
  when(
    'the host {string} replies with the bytes {string}',
    help(IN_HEXADECIMAL, `the host ${HOST} replies with the bytes "01 ff"`),
    ({ phone }, sender: string, digits: string) => phone.datagrams.reply(sender, bytesOf(digits)),
  ),
  check(
    'a datagram is sent to {string} saying {string}',
    help('Waits for one with exactly this text to have left the phone.', `a datagram is sent to ${HOST} saying "pong"`),
    ({ phone }, to: string, text: string) => phone.datagrams.expectSent(to, withLineEnds(text)),
  ),
  check(
    'a datagram is sent to {string} with the bytes {string}',
    help(IN_HEXADECIMAL, `a datagram is sent to ${HOST} with the bytes "01 ff"`),
    ({ phone }, to: string, digits: string) => phone.datagrams.expectSent(to, bytesOf(digits)),
  ),
  check('no datagram has been sent', help('None so far. It does not wait.', 'no datagram has been sent'), ({ phone }) =>
    phone.datagrams.expectNoneSent(),
  ),
]);

export const serialSteps = stepGroup('Serial ports', [
  when(
    `${DEVICE} sends {string}`,
    deviceHelp(
      'Waits for [an app](javaphone.md#serial-ports) to open the port, and sends UTF-8. `\\r` and `\\n` are line ends.',
      'sends "OK\\r\\n"',
    ),
    ({ phone }, name: string, text: string) => phone.serial.send(name, withLineEnds(text)),
  ),
  when(
    `${DEVICE} sends the bytes {string}`,
    deviceHelp(IN_HEXADECIMAL, 'sends the bytes "01 ff"'),
    ({ phone }, name: string, digits: string) => phone.serial.send(name, bytesOf(digits)),
  ),
  when(
    `${DEVICE} raises {string}`,
    deviceHelp('One of CTS, DSR, RI and CD. The first two are up from the start.', 'raises "CD"'),
    ({ phone }, name: string, signal: string) => phone.serial.setSignal(name, signal, true),
  ),
  when(
    `${DEVICE} drops {string}`,
    deviceHelp('The opposite.', 'drops "CTS"'),
    ({ phone }, name: string, signal: string) => phone.serial.setSignal(name, signal, false),
  ),
  check(
    `${DEVICE} receives {string}`,
    deviceHelp('Waits for this among all that the phone has written.', 'receives "AT\\r"'),
    ({ phone }, name: string, text: string) => phone.serial.expectReceived(name, withLineEnds(text)),
  ),
  check(
    `${DEVICE} receives the bytes {string}`,
    deviceHelp(IN_HEXADECIMAL, 'receives the bytes "01 ff"'),
    ({ phone }, name: string, digits: string) => phone.serial.expectReceived(name, bytesOf(digits)),
  ),
  check(
    'the serial port {string} is open at {string}',
    help('Waits for that rate, data bits, parity and stop bits.', 'the serial port "COMM::0" is open at "9600 8N1"'),
    ({ phone }, name: string, settings: string) => phone.serial.expectOpen(name, settings),
  ),
  check(
    'the serial port {string} is closed',
    help('Waits for no app to have it open.', 'the serial port "COMM::0" is closed'),
    ({ phone }, name: string) => phone.serial.expectClosed(name),
  ),
]);

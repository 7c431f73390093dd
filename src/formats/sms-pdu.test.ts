import { expect, it } from 'vitest';
import { InputError } from './input-error.js';
import { SeededRandom } from './seeded-random.js';
import { Alphabet, decodePdu, encodePdus } from './sms-pdu.js';
import { fromCalendar } from './symbian-time.js';

const bytes = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
const PLAIN = { isIncoming: false, address: '+447700900001', serviceCentre: '', alphabet: Alphabet.sevenBit };

it('reads a message that came in, with its time in UTC', () => {
  const pdu = bytes('0791 447700090000 04 0c91 447700090010 0000 706021 010000 80 0a e8329bfd4697d9ec37');
  expect(decodePdu(pdu, true)).toEqual({
    ...PLAIN,
    isIncoming: true,
    serviceCentre: '+447700900000',
    text: 'hellohello',
    time: fromCalendar({ year: 2007, month: 6, day: 12, hour: 8 }),
  });
});

it('writes a class 0 message in Unicode to a number of odd length', () => {
  const message = { ...PLAIN, address: '123', text: 'Я', alphabet: Alphabet.unicode, messageClass: 0 };
  expect(encodePdus(message, true).map((pdu) => Buffer.from(pdu))).toEqual([bytes('00 01 00 0381 21f3 00 18 02 042f')]);
});

it.each([
  [Alphabet.sevenBit, 'a'.repeat(160), [160]],
  [Alphabet.sevenBit, 'a'.repeat(161), [153, 8]],
  [Alphabet.sevenBit, `${'a'.repeat(152)}€${'b'.repeat(7)}`, [152, 8]],
  [Alphabet.eightBit, '\xff'.repeat(141), [134, 7]],
  [Alphabet.unicode, 'Я'.repeat(71), [67, 4]],
])('splits a text in alphabet %i between characters', (alphabet, text, lengths) => {
  const parts = encodePdus({ ...PLAIN, alphabet, text }, false).map((pdu) => decodePdu(pdu, false).text);
  expect([parts.join(''), parts.map(({ length }) => length)]).toEqual([text, lengths]);
});

it('keeps a sender that is a name', () => {
  const message = { ...PLAIN, isIncoming: true, address: 'MyBank', text: '' };
  expect(decodePdu(encodePdus(message, false)[0], false).address).toBe('MyBank');
});

it('reads or refuses whatever bytes it is given', () => {
  const random = new SeededRandom(1);
  const [valid] = encodePdus({ ...PLAIN, isIncoming: true, text: 'Hello' }, true);
  const outcomes = new Set();
  for (let round = 0; round < 500; round++) {
    const damaged = valid.map((byte) => (random.below(8) === 0 ? random.below(256) : byte));
    try {
      outcomes.add(typeof decodePdu(damaged, true).text);
    } catch (error) {
      outcomes.add(error.constructor);
    }
  }
  expect(outcomes).toEqual(new Set(['string', InputError]));
});

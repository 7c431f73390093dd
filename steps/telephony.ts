// Steps that play the network and the other party of a call.
import type { RadioState } from '../src/services/telephony/radio.js';
import { check, given, type StepDefinition, stepGroup, type Table, when } from './definition.js';

function radioStep(sentence: string, summary: string, changes: Partial<RadioState>): StepDefinition {
  return given(sentence, { summary, examples: [sentence] }, ({ phone }) => phone.telephony.changeRadio(changes));
}

export const telephonySteps = stepGroup('Calls and the network', [
  given(
    'the IMEI is {string}',
    {
      summary: 'Fifteen digits. See [calls and messages](calls-and-messages.md).',
      examples: ['the IMEI is "490154203237518"'],
    },
    ({ phone }, imei: string) => phone.telephony.changeRadio({ imei }),
  ),
  given(
    'this/these access point(s):',
    {
      summary:
        'For apps of Symbian 6 and 7 to list and edit; nothing connects through one. Each has a `name`, and a `number` to dial or an `apn`.',
      examples: [
        'these access points:\n| name | number  | apn      |\n| Home | 0845123 |          |\n| Web  |         | internet |',
      ],
    },
    ({ phone }, table: Table) => phone.telephony.addAccessPoints(table.raw()),
  ),
  given(
    'the battery is at {int}%',
    { summary: 'It starts full and never runs down by itself.', examples: ['the battery is at 15%'] },
    ({ phone }, battery: number) => phone.telephony.changeRadio({ battery }),
  ),
  radioStep('the charger is connected', 'The level stays as it is.', { charging: true }),
  radioStep('the charger is disconnected', 'As at the start.', { charging: false }),
  given(
    'the signal has {int} bar(s)',
    { summary: 'From 0 to 7.', examples: ['the signal has 2 bars'] },
    ({ phone }, signalBars: number) => phone.telephony.changeRadio({ signalBars }),
  ),
  given(
    'the network operator is {string}',
    { summary: 'Up to 16 characters.', examples: ['the network operator is "Example Mobile"'] },
    ({ phone }, operator: string) => phone.telephony.changeRadio({ operator }),
  ),
  given(
    'the phone is in cell {int} of area {int}',
    { summary: 'The cell id and the location area code.', examples: ['the phone is in cell 4711 of area 12'] },
    ({ phone }, cellId: number, areaCode: number) => phone.telephony.changeRadio({ cellId, areaCode }),
  ),
  radioStep('the phone has no coverage', 'Calls end, and neither calls nor messages get through.', {
    network: 'no coverage',
  }),
  radioStep('the phone is offline', 'The same, and apps see flight mode.', { network: 'offline' }),
  radioStep('the phone is roaming', 'Calls and messages work.', { network: 'roaming' }),
  radioStep('the phone is on its home network', 'As at the start.', { network: 'home' }),
  when(
    'I receive a call from {string}',
    {
      summary: 'The phone rings in front of the app, for a minute at most. An empty number is a withheld one.',
      examples: ['I receive a call from "+442079460001"'],
    },
    ({ phone }, number: string) => phone.telephony.receiveCall(number),
  ),
  when(
    'I miss a call from {string}',
    {
      summary:
        "The phone rings and the caller gives up at once. It is logged under the contact's name if exactly one has that number.",
      examples: ['I miss a call from "+442079460001"'],
    },
    ({ phone }, number: string) => phone.telephony.missCall(number),
  ),
  when(
    'I call {string}',
    { summary: "Dials from the phone's own dialler.", examples: ['I call "+442079460001"'] },
    ({ phone }, number: string) => phone.telephony.dial(number),
  ),
  when('I answer the call', { summary: 'As the Call key does.', examples: ['I answer the call'] }, ({ phone }) =>
    phone.telephony.answer(),
  ),
  when(
    'I end/reject the call',
    { summary: 'As the End key does.', examples: ['I end the call', 'I reject the call'] },
    ({ phone }) => phone.telephony.endCall(),
  ),
  when(
    'the other party answers',
    { summary: 'Waits for the phone to dial, and picks up.', examples: ['the other party answers'] },
    ({ phone }) => phone.telephony.otherPartyAnswers(),
  ),
  when(
    'the other party is busy',
    { summary: 'Waits for the phone to dial, and refuses the call.', examples: ['the other party is busy'] },
    ({ phone }) => phone.telephony.otherPartyIsBusy(),
  ),
  when(
    'the other party hangs up',
    { summary: 'A call that was still ringing is missed.', examples: ['the other party hangs up'] },
    ({ phone }) => phone.telephony.otherPartyHangsUp(),
  ),
  check('the phone is ringing', { summary: 'Waits for that.', examples: ['the phone is ringing'] }, ({ phone }) =>
    phone.telephony.expectCall('ringing'),
  ),
  ...(
    [
      ['the phone is calling', 'dialling', 'Waits for a call that the other party has yet to answer.'],
      ['the phone is in a call with', 'connected', 'Waits for a connected call.'],
      ['the phone is holding a call with', 'held', 'Waits for a call on hold.'],
    ] as const
  ).map(([words, state, summary]) =>
    check(`${words} {string}`, { summary, examples: [`${words} "+442079460001"`] }, ({ phone }, number: string) =>
      phone.telephony.expectCall(state, number),
    ),
  ),
  check('there is no call', { summary: 'Waits for every call to end.', examples: ['there is no call'] }, ({ phone }) =>
    phone.telephony.expectNoCall(),
  ),
  check(
    'the other party hears the tones {string}',
    {
      summary: 'Waits for exactly these DTMF tones in the latest call.',
      examples: ['the other party hears the tones "1234#"'],
    },
    ({ phone }, tones: string) => phone.telephony.expectTones(tones),
  ),
]);

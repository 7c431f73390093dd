// Measures how seeding, opening a sorted view and asserting grow with the number of contacts and log events.
import { bundledPath } from '../../src/formats/bundled.js';
import { Phone } from '../../src/phone/phone.js';
import { madeUpContacts } from '../../src/services/contacts/made-up.js';

const SIZES = [5000, 50_000];
const ROUNDS = 5;

/** The host milliseconds of each phase, of them all, and of processor time, which a busy machine affects less. */
async function measure(size: number): Promise<number[]> {
  const contacts = madeUpContacts(size).map(({ fields: [last, first, mobile] }) => ({
    'last name': String(last.value),
    'first name': String(first.value),
    mobile: String(mobile.value),
  }));
  const events = contacts.map((contact, index) => ({
    direction: index % 2 === 0 ? 'incoming' : 'missed',
    number: contact.mobile,
    duration: index % 600,
  }));
  const logged = events
    .map((event, index) => ({
      ...event,
      'remote party': `${contacts[index]['first name']} ${contacts[index]['last name']}`,
    }))
    .reverse();
  const phone = new Phone();
  await phone.install(bundledPath('examples', 'contactlab', 'contactlab.sis'));
  const phases = [
    () => phone.contacts.add(contacts).then(() => phone.log.add(events)),
    async () => {
      await phone.launch('contactlab.exe', 'count-views');
      await phone.eventually(() => (phone.consoleText.includes(`${size} in the view`) ? undefined : phone.consoleText));
    },
    () => phone.contacts.expectExactly(contacts).then(() => phone.log.expectExactly(logged)),
  ];
  const times: number[] = [];
  const usedBefore = process.cpuUsage();
  for (const phase of phases) {
    const start = performance.now();
    await phase();
    times.push(performance.now() - start);
  }
  const { user, system } = process.cpuUsage(usedBefore);
  phone.close();
  return [...times, times.reduce((sum, time) => sum + time), (user + system) / 1000];
}

console.log(
  'Contacts and log events, each    seed    view  assert   total     CPU (ms; target: 1000 at 5000, then n log n)',
);
for (const size of SIZES) {
  const rounds: number[][] = [];
  for (let round = 0; round < ROUNDS; round++) rounds.push(await measure(size));
  const show = (label: string, times: number[]): void =>
    console.log(label.padEnd(29) + times.map((time) => time.toFixed(0).padStart(8)).join(''));
  if (size === SIZES[0]) show(`${size}, first in the process`, rounds[0]);
  show(`${size}, median of ${ROUNDS}`, rounds.toSorted((one, other) => one[3] - other[3])[ROUNDS >> 1]);
}

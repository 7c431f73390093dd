import { expect, it, onTestFinished } from 'vitest';
import { SeededRandom } from '../formats/seeded-random.js';
import { Phone } from './phone.js';

function newPhone(options) {
  const phone = new Phone(options);
  onTestFinished(() => phone.session.close());
  return phone;
}

async function running(example, commandLine = '', options = {}) {
  const phone = newPhone(options);
  await phone.install(`examples/${example}/${example}.sis`);
  await phone.launch(example, commandLine);
  return phone;
}

it('says so when an action was not awaited', async () => {
  const phone = newPhone();
  const action = phone.wait('1s');
  expect(() => phone.screenText).toThrow('still busy with wait(). Put `await` before that call.');
  await expect(phone.press('Up')).rejects.toThrow('still busy with wait()');
  await action;
  expect(phone.virtualMs).toBe(1000);
});

it('fires no future timer in an action, and stops time as soon as a condition holds', async () => {
  const phone = await running('mechanisms', 'timer');
  expect(phone.consoleText).toBe('waiting ');
  expect(await phone.waitUntil(() => phone.appExit !== undefined)).toBe(false);
  expect(await phone.waitUntil(() => phone.appExit !== undefined, '1h')).toBe(true);
  expect(phone.virtualMs / 1000).toBeCloseTo(60, 1);
});

it('fails the next action, or the closing, for a panic that nothing expected', async () => {
  await expect((await running('mechanisms', 'overflow')).press('Up')).rejects.toThrow('panicked with USER 11');
  const unnoticed = await running('mechanisms', 'overflow');
  expect(() => unnoticed.close()).toThrow('panicked with USER 11');
  const expected = await running('mechanisms', 'overflow');
  await expected.expectPanic('user 11');
  expect(expected.appExit).toEqual({ panic: 'USER 11' });
  await expect(expected.expectPanic('USER 11')).rejects.toThrow('There is no panic');
});

it('ends two waits where one of their sum would', async () => {
  const [split, whole] = [await running('mechanisms', 'timer'), await running('mechanisms', 'timer')];
  for (const duration of [59_990, ...Array(60).fill(1)]) await split.wait(duration);
  await whole.wait(60_050);
  expect(whole.appExit).toEqual({ reason: 0 });
  expect(split.stateHash()).toBe(whole.stateHash());
});

it('replays any use of it, however it was looked at, to the same state on the other engine', async () => {
  const random = new SeededRandom(5);
  const phone = await running('phonebook', '', { engine: 'translator' });
  const hashes = new Set();
  for (let round = 0; round < 80; round++) {
    await random.pick([
      () => phone.press(random.pick(['LeftSoftkey', 'Select', 'Select', 'Up', 'Clear', '2'])),
      () => phone.type('Zoë 7'),
      () => phone.wait(random.below(2000)),
      () => phone.waitUntil(() => !phone.shows('Contact saved')),
    ])();
    if (phone.appExit) await phone.launch('Phonebook');
    hashes.add(phone.stateHash());
  }
  const twin = newPhone({ engine: 'interpreter' });
  await twin.session.replay(phone.session.inputs);
  expect([twin.cycles, twin.stateHash()]).toEqual([phone.cycles, phone.stateHash()]);
  expect(hashes.size).toBeGreaterThan(40);
});

it('keeps its drives over a restart, but not the RAM drive', async () => {
  const phone = newPhone();
  for (const drive of 'CD') await phone.files.write(`${drive}:/a/b.txt`, 'text');
  await phone.restart();
  expect([phone.files.read('c:\\A\\B.TXT').toString(), phone.files.list('D:/')]).toEqual(['text', []]);
});

it.each([
  [(phone) => phone.tap(1, 1), 'The Nokia N73 has no touch screen. The Nokia 5800 has.'],
  [(phone) => phone.setLanguage('Frnech'), 'Closest: "French"'],
  [(phone) => phone.setClock('01/02/2007'), '01/02/2007'],
  [(phone) => phone.press('Up', -1), 'cannot be pressed -1 times'],
  [(phone) => phone.select('Ada'), 'No list or menu has the focus after 5 s'],
  [(phone) => phone.files.write('Q:/a', ''), 'no such drive'],
  [(phone) => phone.findLeaks(), 'No app has been launched'],
])('refuses %s', async (action, message) => {
  await expect(action(newPhone())).rejects.toThrow(message);
});

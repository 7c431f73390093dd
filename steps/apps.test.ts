import { expect, it } from 'vitest';
import { Phone } from '../src/phone/phone.js';
import { matchSteps } from './matching.js';

async function launchTheApp(...examples) {
  const phone = new Phone();
  for (const name of examples) await phone.install(`examples/${name}/${name}.sis`);
  await matchSteps('I launch the app')[0].step.code({ phone });
  return phone;
}

it('launches the only application', async () => {
  expect((await launchTheApp('scoreboard')).apps.open).toEqual(['Scoreboard']);
});

it('says that there is none, or names those that there are', async () => {
  await expect(launchTheApp()).rejects.toThrow('No application is installed');
  await expect(launchTheApp('phonebook', 'scoreboard')).rejects.toThrow('"Phonebook", "Scoreboard"');
});

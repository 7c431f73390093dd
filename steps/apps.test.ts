import { expect, it } from 'vitest';
import { Phone } from '../src/phone/phone.js';
import { matchSteps } from './matching.js';

function launchTheApp(...examples) {
  const phone = new Phone();
  for (const name of examples) phone.install(`examples/${name}/${name}.sis`);
  matchSteps('I launch the app')[0].step.code({ phone });
  return phone;
}

it('launches the only application', () => {
  expect(launchTheApp('scoreboard').apps.open).toEqual(['Scoreboard']);
});

it('says that there is none, or names those that there are', () => {
  expect(() => launchTheApp()).toThrow('No application is installed');
  expect(() => launchTheApp('phonebook', 'scoreboard')).toThrow('"Phonebook", "Scoreboard"');
});

import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { FileSystem } from '../files/file-system.js';
import { ApplicationRegistry } from './application-registry.js';
import { Installer } from './installer.js';

const FRENCH = 2;
const RESOURCES = 'C:/resource/apps/phonebook';

function phone(language = 1) {
  const files = new FileSystem(() => 0n);
  const installer = new Installer(files, { language: () => language, productUids: [], attribute: () => 0 });
  const install = (name, drive) => installer.install(readFileSync(`examples/${name}/${name}.sis`), name, { drive });
  install('phonebook');
  return { files, install, registry: new ApplicationRegistry(files, () => language) };
}

it.each(['Phonebook', ' PHONEBOOK.exe', 'c:/sys/bin/phonebook.exe', '0xE0C0DE01', 'e0c0de01'])('finds "%s"', (name) => {
  expect(phone().registry.find(name)).toMatchObject({ path: 'C:\\sys\\bin\\phonebook.exe', uid: 0xe0c0de01 });
});

it('finds a program that has no registration, but does not list it as an application', () => {
  const { registry, install } = phone();
  install('mechanisms', 'E');
  expect(registry.find('mechanisms').path).toBe('E:\\sys\\bin\\mechanisms.exe');
  expect(registry.list().map(({ caption }) => caption)).toEqual(['Phonebook']);
});

it("takes the caption from the resources in the phone's language", () => {
  const { registry, files } = phone(FRENCH);
  files.writeFile(`${RESOURCES}.r02`, files.readFile(`${RESOURCES}.rsc`));
  files.writeFile(`${RESOURCES}.rsc`, new Uint8Array(3));
  expect(registry.byUid(0xe0c0de01).caption).toBe('Phonebook');
  files.delete(`${RESOURCES}.r02`);
  expect(registry.byUid(0xe0c0de01).caption).toBe('phonebook');
});

it('says what there is when a name is unknown', () => {
  expect(() => phone().registry.find('Diary')).toThrow('It has: "Phonebook" (phonebook.exe).');
});

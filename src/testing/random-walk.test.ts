import { expect, it } from 'vitest';
import { readResourceFile } from '../formats/rsc/read.js';
import { writeResourceFile } from '../formats/rsc/write.js';
import { Phone } from '../phone/phone.js';
import { walkAtRandom } from './random-walk.js';

const RESOURCES = 'C:/resource/apps/scoreboard.r01';
const ADD_MENU = 7;

async function scoreboard(prepare?: (phone: Phone) => Promise<void>): Promise<Phone> {
  const phone = new Phone();
  await phone.install('examples/scoreboard/scoreboard.sis');
  await prepare?.(phone);
  await phone.launch('Scoreboard');
  return phone;
}

function cutCascadeShort({ files }: Phone): Promise<void> {
  const { resources } = readResourceFile(files.read(RESOURCES));
  const damaged = resources.with(ADD_MENU, resources[ADD_MENU].slice(0, 4));
  return files.write(
    RESOURCES,
    writeResourceFile(
      damaged.map((bytes) => ({ bytes, texts: [] })),
      { layout: 'plain', uid2: 0, uid3: 0, uid3IsOffset: false },
    ),
  );
}

it('is the same for a seed, and differs between seeds', async () => {
  const hashes = [];
  for (const seed of [1, 1, 2]) {
    const phone = await scoreboard();
    await walkAtRandom(phone, 20, seed);
    hashes.push(phone.stateHash());
    phone.close();
  }
  expect(hashes[1]).toBe(hashes[0]);
  expect(hashes[2]).not.toBe(hashes[0]);
});

it('prints the fewest steps that fail in the same way', async () => {
  const phone = await scoreboard(cutCascadeShort);
  await expect(walkAtRandom(phone, 200, 3)).rejects.toThrow(
    /same way:\n {2}When I press "LeftSoftkey"\n {2}And I press "(Select|Right|LeftSoftkey)"\n\nscoreboard.exe panicked with BAFL/,
  );
});

it('needs an app and at least one input', async () => {
  await expect(walkAtRandom(new Phone(), 5)).rejects.toThrow('No app has been launched.');
  await expect(walkAtRandom(new Phone(), 0)).rejects.toThrow('A walk cannot have 0 inputs.');
});

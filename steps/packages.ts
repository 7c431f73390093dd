// Steps that install packages in particular ways, remove them, and check the outcome.
import { InputError } from '../src/formats/input-error.js';
import { indented, quoted, quotedList } from '../src/formats/wording.js';
import { CheckFailure } from '../src/phone/check-failure.js';
import type { Phone } from '../src/phone/phone.js';
import { check, given, stepGroup, when } from './definition.js';

function checkInstalled(phone: Phone, name: string, wanted: boolean): void {
  if (phone.isInstalled(name) === wanted) return;
  const installed = quotedList(phone.packages.map((each) => `${each.name} ${each.version}`)) || 'none';
  throw new CheckFailure(`${quoted(name)} is ${wanted ? 'not ' : ''}installed. Installed: ${installed}.`);
}

function checkMentions(subject: string, texts: readonly string[], wanted: string): void {
  if (texts.some((text) => text.includes(wanted))) return;
  throw new CheckFailure(
    texts.length > 0 ? `The ${subject} was:\n${indented(texts.join('\n'))}` : `There was no ${subject}.`,
  );
}

async function refusalsOf(phone: Phone, path: string): Promise<string[]> {
  try {
    await phone.install(path);
    return [];
  } catch (error) {
    if (error instanceof InputError) return [error.message];
    throw error;
  }
}

export const packageSteps = stepGroup('Packages', [
  given(
    'I install {string} on the drive {phonePath}',
    {
      summary: 'Chooses the drive for the files that a package lets the user place. The default is C:.',
      examples: ['I install "app.sis" on the drive "E:"'],
    },
    async ({ phone }, path: string, drive: string) => void (await phone.install(path, { drive })),
  ),
  given(
    'I install {string} with the component(s) {string}',
    {
      summary: 'Chooses among the optional components, separated by commas. The default is all of them.',
      examples: [
        'I install "app.sis" with the components "Help, Sounds"',
        'I install "app.sis" with the components ""',
      ],
    },
    async ({ phone }, path: string, list: string) => {
      await phone.install(path, { components: list.split(',').flatMap((name) => name.trim() || []) });
    },
  ),
  when(
    'I uninstall {string}',
    {
      summary: 'By package name or UID. Its programs are ended, and their private folders go too.',
      examples: ['I uninstall "Phonebook"'],
    },
    ({ phone }, name: string) => phone.uninstall(name),
  ),
  check(
    'the package {string} is installed',
    {
      summary: 'By name, by name and version, or by UID.',
      examples: ['the package "Phonebook" is installed', 'the package "Phonebook 1.0.0" is installed'],
    },
    ({ phone }, name: string) => checkInstalled(phone, name, true),
  ),
  check(
    'the package {string} is not installed',
    { summary: 'The opposite.', examples: ['the package "Phonebook" is not installed'] },
    ({ phone }, name: string) => checkInstalled(phone, name, false),
  ),
  check(
    'installing {string} is refused with {string}',
    {
      summary: 'Tries to install it, and looks for the text in the reason. A refused package leaves nothing behind.',
      examples: ['installing "patch.sis" is refused with "must be installed first"'],
    },
    async ({ phone }, path: string, text: string) => checkMentions('refusal', await refusalsOf(phone, path), text),
  ),
  check(
    'installing {string} warns of {string}',
    {
      summary: 'Installs it, and looks in what a phone would have asked "Continue anyway?" about.',
      examples: ['installing "plugin.sis" warns of "Python for S60"'],
    },
    async ({ phone }, path: string, text: string) =>
      checkMentions('warning', (await phone.install(path)).warnings, text),
  ),
]);

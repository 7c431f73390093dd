// Steps that build a project from its sources.
import { basename } from 'node:path';
import { InputError } from '../src/formats/input-error.js';
import { given, stepGroup } from './definition.js';

export const toolchainSteps = stepGroup('Building', [
  given(
    'I build and install {string}',
    {
      summary:
        'Builds a project as `epocuke build` does, once in a run, and installs its package with its symbols. ' +
        'Name its folder or, if it has several, one of its `.pkg` files.',
      examples: ['I build and install "examples/phonebook"'],
    },
    async ({ phone, settings }, path: string) => {
      const { buildOnce } = await import('../src/testing/project-build.js');
      const { packages, packageChoices, binaries } = await buildOnce(path, settings.coverage ?? false);
      if (packageChoices) {
        throw new InputError(
          `${path} has several packages. Name one: ${packageChoices.map((file) => basename(file)).join(', ')}`,
        );
      }
      for (const file of packages.length > 0 ? packages : binaries.map((binary) => binary.path))
        await phone.install(file);
      for (const binary of binaries) await phone.loadSymbols(`${binary.path}.sym`);
    },
  ),
]);

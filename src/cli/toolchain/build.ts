// `epocuke build`: a project's sources to its binaries, resources and package.
import { availableParallelism } from 'node:os';
import { buildProject } from '../../toolchain/build-project.js';
import { displayPath } from '../../toolchain/project-files.js';
import { SUCCESS, type ExitStatus } from '../exit-status.js';
import { chosenSdk, hostPath, warn } from './words.js';

interface Options {
  readonly sdk?: string;
  readonly out?: string;
  readonly tests?: boolean;
  readonly freeze?: boolean;
  readonly optimise: boolean;
  readonly codePage?: string;
  readonly quiet?: boolean;
}

export async function build(project: string | undefined, options: Options): Promise<ExitStatus> {
  const report = options.quiet ? (): void => {} : console.log;
  const { binaries, packages, packageChoices } = await buildProject(hostPath(project ?? '.'), {
    sdk: chosenSdk(options.sdk).root,
    outputFolder: options.out,
    withTests: options.tests,
    freezes: options.freeze,
    optimises: options.optimise,
    codePage: options.codePage,
    jobs: availableParallelism(),
    warn,
    report,
  });
  for (const path of [...binaries.map((binary) => binary.path), ...packages]) report(`Built ${displayPath(path)}`);
  if (packageChoices) {
    report(
      [
        'There are several packages. To make one:',
        ...packageChoices.map((file) => `  epocuke build "${displayPath(file)}"`),
      ].join('\n'),
    );
  }
  return SUCCESS;
}

// Makes cucumber's configuration from the project's own, if it has one, the command line, and what epocuke needs.
import { relative } from 'node:path';
import { Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { loadConfiguration, type IRunConfiguration } from '@cucumber/cucumber/api';
import { InputError } from '../formats/input-error.js';
import { filesUnder, withForwardSlashes } from '../testing/project.js';
import { BAD_INPUT } from './exit-status.js';

export interface CucumberSetup {
  readonly configuration: IRunConfiguration;
  /** The paths that the command line named. */
  readonly paths: readonly string[];
  /** Whether the user has chosen one of cucumber's formats for the terminal, in place of ours. */
  readonly hasOwnOutput: boolean;
}

const SUPPORT_FILE = /(?<!\.(d|test|spec))\.[cm]?[jt]s$/;
/** As a file name or as a glob such as `*.{js,ts}`. */
const MENTIONS_TYPESCRIPT = /[.{,(|][cm]?ts\b/;

export function discarding(): Writable {
  return new Writable({ write: (_chunk, _encoding, done) => done() });
}

export async function setUpCucumber(
  words: readonly string[],
  file?: string,
  profiles?: string[],
): Promise<CucumberSetup> {
  // Cucumber ends the process with status 1 on an option that it does not know.
  const asBadUsage = (): void => void (process.exitCode = BAD_INPUT);
  process.once('exit', asBadUsage);
  try {
    // It would warn that it merges these paths with those of its file. Here they replace them.
    const load = (options: object): ReturnType<typeof loadConfiguration> =>
      loadConfiguration({ ...options, provided: [...words] }, { stderr: discarding() });
    const { paths } = (await load({ file: false })).useConfiguration;
    const { useConfiguration, runConfiguration } = await load({ file, profiles });
    const { sources, support, formats } = runConfiguration;
    return {
      paths,
      hasOwnOutput: useConfiguration.format.length > Object.keys(formats.files).length,
      configuration: {
        ...runConfiguration,
        sources: { ...sources, paths: paths.length > 0 ? paths : sources.paths },
        support: { ...support, importPaths: withOurSteps(support) },
      },
    };
  } catch (error) {
    throw new InputError((error as Error).message);
  } finally {
    process.off('exit', asBadUsage);
  }
}

/** Ours first, then what the project names, or else all the code under features/. */
function withOurSteps({ importPaths = [], requirePaths = [] }: IRunConfiguration['support']): string[] {
  const isConfigured = importPaths.length + requirePaths.length > 0;
  const found = (): string[] =>
    filesUnder('features')
      .filter((path) => SUPPORT_FILE.test(path) && !path.split('/').includes('node_modules'))
      .map((path) => asGlob(`features/${path}`));
  const own = isConfigured ? importPaths : found();
  const ours = own.some((path) => MENTIONS_TYPESCRIPT.test(path))
    ? ['epocuke/typescript', 'epocuke/steps']
    : ['epocuke/steps'];
  return [...ours.map((name) => asGlob(relative('.', fileURLToPath(import.meta.resolve(name))))), ...own];
}

function asGlob(path: string): string {
  return withForwardSlashes(path).replace(/[*?()[\]{}]/g, '[$&]');
}

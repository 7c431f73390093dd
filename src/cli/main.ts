#!/usr/bin/env node
// The `epocuke` command. Each job is imported only when it is asked for, so that `run` starts quickly.
import { readFileSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { bundledPath } from '../formats/bundled.js';
import { InputError } from '../formats/input-error.js';
import { UPDATE_MODES } from '../testing/goldens/update-mode.js';
import { BAD_INPUT, SUCCESS, type ExitStatus } from './exit-status.js';
import { addToolchainCommands } from './toolchain/commands.js';

/** Takes the command's arguments, then its options. */
type Job = (...values: never[]) => ExitStatus | Promise<ExitStatus>;

const { version } = JSON.parse(readFileSync(bundledPath('package.json'), 'utf8')) as { version: string };
const program = new Command('epocuke')
  .description('Gherkin tests for real Symbian applications, on a deterministic emulator.')
  .version(version)
  .showHelpAfterError('(add --help for usage)')
  .exitOverride();

function command(usage: string, load: () => Promise<Job>): Command {
  return program.command(usage).action(async (...values) => {
    process.exitCode = await (await load())(...(values as never[]));
  });
}

function repeatable(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 0xffff) throw new InvalidArgumentError('Give a whole number up to 65535.');
  return Number(text);
}

const engineOption = new Option('--engine <name>', 'the CPU engine').choices(['interpreter', 'translator']);
const deviceOption = new Option('--device <name>', 'the phone (default: one that suits the file)');
const launchOption = new Option('--launch <name>', 'the program to start, by caption, UID or file name');
const reportsOption = new Option('--reports <folder>', 'where reports, candidates and traces are').default('reports');
const portOption = new Option('--port <number>', 'the port to listen on (default: a free one)').argParser(wholeNumber);
const noOpenOption = new Option('--no-open', 'print the address, and open no browser');

command('init [package]', async () => (await import('./init.js')).init)
  .description('set up a project with a first feature')
  .addOption(deviceOption)
  .addOption(launchOption);

command('test [paths...]', async () => (await import('./test.js')).test)
  .description('run features')
  .addOption(new Option('-u, --update-snapshots <mode>', 'the goldens to write (default: none)').choices(UPDATE_MODES))
  .option('--device <name>', 'the phone for scenarios that name none')
  .addOption(engineOption)
  .option('--cycle-profile', 'write a cycle profile of every scenario')
  .option('--coverage', "write the line coverage of the guest's C++ to lcov.info")
  .addOption(reportsOption)
  .option('-c, --config <file>', "cucumber's configuration file")
  .option('-p, --profile <name>', 'a profile of that file (repeatable)', repeatable)
  .allowUnknownOption()
  .addHelpText(
    'after',
    "\nCucumber's options work too: --tags, --name, --parallel 4, --shard 1/3, --format and others.",
  );

command('steps [words...]', async () => (await import('./steps.js')).steps).description(
  'list the steps, with examples',
);

command('play <file>', async () => (await import('./play/play.js')).play)
  .description('use a package, or step through a trace, in the browser')
  .addOption(deviceOption)
  .addOption(launchOption)
  .option('--step <number>', 'open a trace after this step', wholeNumber)
  .addOption(portOption)
  .addOption(noOpenOption);

command('review', async () => (await import('./review.js')).review)
  .description('see changed, new and obsolete goldens in the browser')
  .addOption(reportsOption)
  .addOption(portOption)
  .addOption(noOpenOption);

command('approve [names...]', async () => (await import('./review.js')).approve)
  .description('accept changed and new goldens')
  .option('--obsolete', 'remove obsolete goldens instead')
  .addOption(reportsOption);

command('report [folders...]', async () => (await import('./report.js')).report)
  .description('merge the results of shards into one report')
  .addOption(reportsOption);

command('replay <trace>', async () => (await import('./replay.js')).replay)
  .description('replay a trace, and check that it ends where it did')
  .addOption(engineOption);

command('run <file>', async () => (await import('./run.js')).run)
  .description('install and start one program, and say what happened')
  .addOption(deviceOption)
  .option('--install <file>', 'a package to install first (repeatable)', repeatable)
  .option('--put <host=phone>', 'a file to copy to the phone (repeatable)', repeatable)
  .addOption(launchOption)
  .option('--args <text>', "the program's command line")
  .option('--keys <a,b,c>', 'keys to press once it has started')
  .option('--for <time>', 'the most phone time to run for (default: 5s, or 1s after the last key)')
  .option('--all-capabilities', 'as if signed with a developer certificate')
  .addOption(engineOption)
  .option('--symbols <file>', 'a map or ELF file, for function names (repeatable)', repeatable)
  .option('--screenshot <file>', 'save the last screen as a PNG')
  .option('--cycle-profile <file>', 'save a cycle profile for speedscope')
  .option('--json', 'print the outcome as JSON');

command('inspect <file>', async () => (await import('./inspect.js')).inspect)
  .description("show a package's files, and which of its imports are implemented")
  .option('--json', 'print all of it as JSON');

addToolchainCommands(command);

// As when the output is piped to `head`.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) console.error(`epocuke: ${error.message}`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? SUCCESS : BAD_INPUT;
}

// Declares the toolchain's commands. Those that Symbian's SDKs had keep their own flags, and so parse their own words.
import type { Command } from 'commander';
import type { ExitStatus } from '../exit-status.js';

type Job = (...values: never[]) => ExitStatus | Promise<ExitStatus>;

export const USAGE = {
  rcomp: `[-Ifolder] [-DNAME[=value]] [-ooutput.rsc] [-hheader.rsg] [-s]script.rss

  -o, -h          the files to write (default: both, named after the script, in this folder)
  -{uid2,uid3}    the file's UIDs, in place of the script's
  --sdk FOLDER    the SDK whose headers to use (default: EPOCROOT, or else ours)
  --code-page X   of texts that are not UTF-8, in a script with no CHARACTER_SET
  --plain         the uncompressed layout that Symbian 6 needs`,
  makesis: `[-v] [-d folder] file.pkg [file.sis]

  -d FOLDER             where else to look for the files
  -v                    list the files
  --out FOLDER          the output folder of the build (default: build, in the project)
  --sdk FOLDER          another place for paths under epoc32 (default: EPOCROOT)
  --generation 6|9      for Symbian 6 to 8, or Symbian 9 (default: as the .pkg file suggests)
  --code-page X         of a .pkg file that is not Unicode`,
  signsis: `[-v] input.sis [output.sisx certificate.cer private.key [password]]

  With only an input, or -o, it verifies the package and shows who signed it.
  -u input output    take off the latest signature
  -p input           save each signer's certificates in this folder`,
  makekeys: `-cert [-v] [-len bits] [-password text] [-expdays days] -dname name private.key certificate.cer
       epocuke makekeys -req [-v] [-password text] -dname name private.key certificate.cer request.p10
       epocuke makekeys -view certificate.cer

  -dname    such as "CN=Ada OU=Development OR=Example Ltd CO=GB"; also LO, ST and EM
  -len      512 to 4096 (default: 1024)
  -expdays  how long the certificate lasts (default: 365)`,
  bmconv: `[/n] [/q] [/hheader.mbg] file.mbm [/depth]picture.bmp ...
       epocuke bmconv /u file.mbm picture.bmp ...
       epocuke bmconv /v file.mbm
       epocuke bmconv commands.txt

  depth  1, 2 (the default), 4 or 8 bits of grey; c4, c8, c12, c16, c24 or c32 bits of colour
  /n     do not compress     /u  unpack     /v  list     /q  say nothing
  A flag may start with - instead of /.`,
  aiftool: `script[.rss] [icons.mbm]

  Writes script.aif. The .mbm file holds each icon followed by its mask.`,
  appbuild: `name uid

  Writes name.app, for a Java application. The UID is hexadecimal.`,
};

export function addToolchainCommands(command: (usage: string, load: () => Promise<Job>) => Command): void {
  command('build [project]', async () => (await import('./build.js')).build)
    .description('build a project from its bld.inf, .mmp or .pkg file, with clang and lld')
    .option('--sdk <folder>', 'the SDK whose headers to use (default: EPOCROOT, or else ours)')
    .option('--out <folder>', 'where the results go (default: build, in the project)')
    .option('--tests', 'also build PRJ_TESTMMPFILES')
    .option('--freeze', "add each DLL's new exports to its .def file")
    .option('--no-optimise', 'keep every function and line apart, for backtraces')
    .option('--code-page <name>', 'of sources that are not UTF-8 (default: windows-1252)')
    .option('-q, --quiet', 'print only warnings and errors');

  command('javastubs [file]', async () => (await import('./javastubs.js')).javastubs).description(
    'write a JAR of the Java API, to compile against',
  );

  const original = (name: keyof typeof USAGE, description: string, load: () => Promise<Job>): Command =>
    command(`${name} [words...]`, load)
      .description(description)
      .usage(USAGE[name])
      .helpOption('--help')
      .allowUnknownOption();
  original('rcomp', 'compile a resource script', async () => (await import('./rcomp.js')).rcomp);
  original('makesis', 'make a package from a .pkg file', async () => (await import('./makesis.js')).makesis);
  original('signsis', 'sign a package, or verify one', async () => (await import('./signsis.js')).signsis);
  original(
    'makekeys',
    'make a key, a certificate or a request for one',
    async () => (await import('./makekeys.js')).makekeys,
  );
  original('bmconv', 'convert between .bmp and .mbm files', async () => (await import('./bmconv.js')).bmconv);
  original(
    'aiftool',
    'make an application information file',
    async () => (await import('./old-applications.js')).aiftool,
  );
  original(
    'appbuild',
    'make the .app file of a Java application',
    async () => (await import('./old-applications.js')).appbuild,
  );
}

// Reads a .mmp file into the description of one target.
import { dirname } from 'node:path';
import { CAPABILITIES } from '../../formats/e32/capabilities.js';
import { resolvePath, stemOf } from '../project-files.js';
import { describePlace, errorAt, type Warn } from '../source-text.js';
import { bitmapJob, resourceJob } from './mmp-blocks.js';
import {
  argumentOf,
  candidatesFor,
  numberIn,
  readStatements,
  requireFile,
  takeBlock,
  type ProjectContext,
  type Statement,
} from './statements.js';
import { defaultTarget, type Target, type TargetKind } from './target.js';

const TARGET_TYPES = new Map<string, { kind: TargetKind; uid2?: number; firstExport?: string }>([
  ['EXE', { kind: 'exe' }],
  ['EPOCEXE', { kind: 'exe' }],
  ['EXEXP', { kind: 'exe' }],
  ['DLL', { kind: 'dll' }],
  ['PLUGIN', { kind: 'dll', uid2: 0x10009d8d, firstExport: '_Z24ImplementationGroupProxyRi' }],
  ['LIB', { kind: 'lib' }],
  ['NONE', { kind: 'none' }],
]);

const PRIORITIES = new Map([
  ['LOW', 150],
  ['BACKGROUND', 250],
  ['FOREGROUND', 350],
  ['HIGH', 450],
]);

/** These concern other compilers, ROMs, paging or documents. */
const WITHOUT_EFFECT = new Set(
  (
    'DOCUMENT DEBUGLIBRARY DEBUGGABLE DEBUGGABLE_UDEBONLY SRCDBG EXPORTUNFROZEN NOEXPORTLIBRARY NOSTRICTDEF STRICTDEPEND ' +
    'PAGED UNPAGED PAGEDCODE UNPAGEDCODE PAGEDDATA UNPAGEDDATA SMPSAFE ARMFPU OPTION_REPLACE LINKEROPTION ROMTARGET ' +
    'RAMTARGET EPOCFIXEDPROCESS EPOCCALLDLLENTRYPOINTS EPOCDATALINKADDRESS WIN32_LIBRARY'
  ).split(' '),
);

function capabilitiesOf(statement: Statement): number {
  return statement.words.slice(1).reduce((bits, word) => {
    const name = word.replace(/^[-+]/, '').toUpperCase();
    const bit = CAPABILITIES.findIndex((known) => known.toUpperCase() === name);
    if (bit < 0 && name !== 'ALL' && name !== 'NONE') {
      throw errorAt(statement, `${word} is not a capability; they are ${CAPABILITIES.join(', ')}`);
    }
    const named = bit >= 0 ? 1 << bit : name === 'ALL' ? (1 << CAPABILITIES.length) - 1 : 0;
    return word.startsWith('-') ? bits & ~named : bits | named;
  }, 0);
}

function meaningOf<T>(statement: Statement, meanings: ReadonlyMap<string, T>, advice: string = ''): T {
  const meaning = meanings.get(argumentOf(statement).toUpperCase());
  if (meaning === undefined) {
    throw errorAt(statement, `${statement.keyword} must be one of ${[...meanings.keys()].join(', ')}${advice}`);
  }
  return meaning;
}

function newTarget(path: string, statements: readonly Statement[]): Target {
  const first = (keyword: string): Statement | undefined =>
    statements.find((statement) => statement.keyword === keyword);
  const [named, typed] = [first('TARGET'), first('TARGETTYPE')];
  const start = { file: path, line: 1 };
  if (!typed) throw errorAt(start, 'TARGETTYPE is missing');
  const isOld = /^(APP|EXEDLL|MDL|ECOMIIC)$/i.test(argumentOf(typed));
  const advice = isOld ? '. This project is for Symbian 6 to 8, and building for the GCC 2.9 ABI is not supported' : '';
  const { kind, uid2 = 0, firstExport } = meaningOf(typed, TARGET_TYPES, advice);
  if (!named && kind !== 'none') throw errorAt(start, 'TARGET is missing');
  const name = named ? argumentOf(named) : stemOf(path);
  if (/[\\/]/.test(name)) throw errorAt(named ?? start, 'TARGET takes a file name, without a folder');
  const target = { ...defaultTarget(name, kind, named ?? start), firstExport };
  target.image.uids[1] = uid2;
  return target;
}

/** For `DEFFILE x.def` the tools look for `xu.def` in `../eabi`, and `~` stands for that folder's name. */
function defFileOf(path: string, target: Target, statements: readonly Statement[]): string {
  const stated = statements.findLast((statement) => statement.keyword === 'DEFFILE');
  const spelled = stated ? argumentOf(stated).replace('~', 'eabi') : '';
  const folder = /^.*[\\/]/.exec(spelled)?.[0] ?? '../eabi/';
  const suffix = statements.some((statement) => statement.keyword === 'NOSTRICTDEF') ? '' : 'u';
  return resolvePath(dirname(stated?.file ?? path), `${folder}${stemOf(spelled) || stemOf(target.name)}${suffix}.def`);
}

export function readMmp(path: string, context: ProjectContext, warn: Warn): Target {
  const pending = readStatements(path, context);
  const blocks = new Map<Statement, Statement[]>();
  const statements: Statement[] = [];
  for (let statement = pending.shift(); statement; statement = pending.shift()) {
    if (statement.keyword === 'START') blocks.set(statement, takeBlock(pending, statement));
    statements.push(statement);
  }
  const target = newTarget(path, statements);
  const { image } = target;
  target.defFile = defFileOf(path, target, statements);
  let sourceFolders = [dirname(path)];

  const apply = (statement: Statement, values: string[]): unknown => {
    const source = (spelled: string): string => requireFile(sourceFolders, spelled, statement);
    const addFolders = (): unknown =>
      target.includeFolders.push(...values.flatMap((value) => candidatesFor(value, statement, context)));
    const baseNames = (): string[] => values.map((value) => stemOf(value).toLowerCase());
    const actions: Record<string, () => unknown> = {
      UID: () => values.slice(0, 2).forEach((_, index) => (image.uids[index + 1] = numberIn(statement, index + 1))),
      SECUREID: () => (image.secureId = numberIn(statement)),
      VENDORID: () => (image.vendorId = numberIn(statement)),
      CAPABILITY: () => (image.capabilities |= capabilitiesOf(statement)),
      EPOCSTACKSIZE: () => (image.stackSize = numberIn(statement)),
      EPOCHEAPSIZE: () => ([image.heapSizeMin, image.heapSizeMax] = [numberIn(statement), numberIn(statement, 2)]),
      EPOCPROCESSPRIORITY: () => (image.priority = meaningOf(statement, PRIORITIES)),
      EPOCALLOWDLLDATA: () => (target.allowsDllData = true),
      VERSION: () => {
        const [major, minor = 0] = argumentOf(statement).split('.').map(Number);
        image.moduleVersion = (major << 16) | minor;
      },
      NOCOMPRESSTARGET: () => (image.compression = 'none'),
      COMPRESSTARGET: () => (image.compression = 'deflate'),
      INFLATECOMPRESSTARGET: () => (image.compression = 'deflate'),
      BYTEPAIRCOMPRESSTARGET: () => (image.compression = 'bytepair'),
      ALWAYS_BUILD_AS_ARM: () => (target.instructionSet = 'arm'),
      SOURCEPATH: () => (sourceFolders = candidatesFor(argumentOf(statement), statement, context)),
      SOURCE: () => target.sources.push(...values.map(source)),
      USERINCLUDE: addFolders,
      SYSTEMINCLUDE: addFolders,
      MACRO: () => target.macros.push(...values),
      OPTION: () => values[0]?.toUpperCase() === 'CLANG' && target.compilerOptions.push(...values.slice(1)),
      LIBRARY: () => target.libraries.push(...baseNames()),
      STATICLIBRARY: () => target.staticLibraries.push(...baseNames()),
      TARGETPATH: () => (target.phoneFolder = argumentOf(statement)),
      LANG: () => (target.languages = values),
      RESOURCE: () =>
        target.resources.push(
          ...values.map((value) => resourceJob(source(value), [{ ...statement, keyword: 'HEADER' }])),
        ),
      START: () => {
        const [kind, body] = [argumentOf(statement).toUpperCase(), blocks.get(statement) ?? []];
        if (kind === 'RESOURCE') target.resources.push(resourceJob(source(argumentOf(statement, 2)), body));
        if (kind === 'BITMAP') target.bitmaps.push(bitmapJob(statement, body, context));
      },
    };
    const { keyword } = statement;
    if (Object.hasOwn(actions, keyword)) return actions[keyword]();
    const isKnown = WITHOUT_EFFECT.has(keyword) || ['TARGET', 'TARGETTYPE', 'DEFFILE'].includes(keyword);
    return (
      isKnown ||
      warn(`${describePlace(statement)}: ${statement.words[0]} is not a keyword that this build knows, and is ignored`)
    );
  };
  for (const statement of statements) apply(statement, statement.words.slice(1));
  if (image.heapSizeMax < image.heapSizeMin)
    throw errorAt(target.place, 'EPOCHEAPSIZE takes the minimum, then the maximum');
  return target;
}

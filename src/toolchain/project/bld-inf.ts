// Reads a bld.inf file: the list of a project's programs, exported files and icons.
import { dirname } from 'node:path';
import { errorAt } from '../source-text.js';
import {
  argumentOf,
  readStatements,
  requireFile,
  takeBlock,
  type ProjectContext,
  type Statement,
} from './statements.js';

export interface Extension {
  /** `gnumakefile icons.mk`, or `START EXTENSION s60/mifconv`. */
  start: Statement;
  body: Statement[];
}

export interface Component {
  mmpFiles: string[];
  exports: { source: string; destination: string }[];
  extensions: Extension[];
}

const SECTIONS = ['PLATFORMS', 'EXPORTS', 'MMPFILES', 'EXTENSIONS'];

function exportOf(statement: Statement, { output }: ProjectContext): Component['exports'][number] {
  const [spelled, given = ''] = statement.words;
  const source = requireFile([dirname(statement.file)], spelled, statement);
  const name = /(^|[\\/])$/.test(given) ? given + spelled.replace(/^.*[\\/]/, '') : given;
  const destination = name.replace(/^([a-z]):/i, '/epoc32/data/$1').replace(/^\+/, '/epoc32');
  return { source, destination: /^[\\/]/.test(destination) ? output.inside(destination) : output.header(destination) };
}

/** `withTests` also takes the PRJ_TEST sections. */
export function readBldInf(path: string, context: ProjectContext, withTests: boolean): Component {
  const component: Component = { mmpFiles: [], exports: [], extensions: [] };
  const statements = readStatements(path, context);
  let section: string | undefined;
  for (let statement = statements.shift(); statement; statement = statements.shift()) {
    const [, test, heading] = /^PRJ_(TEST)?(\w+)$/.exec(statement.keyword) ?? [];
    if (heading) {
      if (!SECTIONS.includes(heading)) throw errorAt(statement, `${statement.keyword} is not a section of bld.inf`);
      section = test && !withTests ? 'SKIPPED' : heading;
    } else if (section === undefined) {
      throw errorAt(statement, `expected a section such as PRJ_MMPFILES, but found "${statement.words[0]}"`);
    } else if (section === 'EXPORTS') {
      component.exports.push(exportOf(statement, context));
    } else if (section === 'EXTENSIONS') {
      component.extensions.push({ start: statement, body: takeBlock(statements, statement) });
    } else if (section === 'MMPFILES' && statement.keyword.endsWith('MAKEFILE')) {
      component.extensions.push({ start: statement, body: [] });
    } else if (section === 'MMPFILES') {
      const spelled = argumentOf(statement, 0).replace(/(\.mmp)?$/i, (extension) => extension || '.mmp');
      component.mmpFiles.push(requireFile([dirname(statement.file)], spelled, statement));
    }
  }
  return component;
}

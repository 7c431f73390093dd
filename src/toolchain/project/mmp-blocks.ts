// The START RESOURCE and START BITMAP blocks of a .mmp file.
import { dirname } from 'node:path';
import { stemOf } from '../project-files.js';
import { errorAt } from '../source-text.js';
import { argumentOf, candidatesFor, numberIn, requireFile, type ProjectContext, type Statement } from './statements.js';
import type { BitmapJob, ResourceJob } from './target.js';

/** LANGUAGE_IDS is a macro for the languages of a ROM, which only its maker's headers define. */
const WITHOUT_EFFECT = ['DEPENDS', 'LANGUAGE_IDS'];

export function resourceJob(source: string, body: readonly Statement[]): ResourceJob {
  const job: ResourceJob = { source, name: stemOf(source), writes: { header: false, resourceFile: true }, uids: [] };
  for (const statement of body) {
    const { keyword, words } = statement;
    if (keyword === 'TARGET') job.name = stemOf(argumentOf(statement));
    else if (keyword === 'TARGETPATH') job.phoneFolder = argumentOf(statement);
    else if (keyword === 'HEADER') job.writes.header = true;
    else if (keyword === 'HEADERONLY') job.writes = { header: true, resourceFile: false };
    else if (keyword === 'LANG') job.languages = [...(job.languages ?? []), ...words.slice(1)];
    else if (keyword === 'UID') job.uids = words.slice(1).map((_, index) => numberIn(statement, index + 1));
    else if (!WITHOUT_EFFECT.includes(keyword))
      throw errorAt(statement, `${words[0]} has no meaning in START RESOURCE`);
  }
  return job;
}

export function bitmapJob(start: Statement, body: readonly Statement[], context: ProjectContext): BitmapJob {
  const job: BitmapJob = { name: argumentOf(start, 2), writesHeader: false, sources: [] };
  let folders = [dirname(start.file)];
  for (const place of body) {
    const { keyword, words } = place;
    if (keyword === 'TARGETPATH') job.phoneFolder = argumentOf(place);
    else if (keyword === 'HEADER') job.writesHeader = true;
    else if (keyword === 'SOURCEPATH') folders = candidatesFor(argumentOf(place), place, context);
    else if (keyword !== 'SOURCE') throw errorAt(place, `${words[0]} has no meaning in START BITMAP`);
    if (keyword !== 'SOURCE') continue;
    // With "c12,1" the files come in pairs: an icon, then its mask.
    const depths = argumentOf(place).split(',');
    words.slice(2).forEach((spelled, index) => {
      job.sources.push({ path: requireFile(folders, spelled, place), depth: depths[index % depths.length], place });
    });
  }
  return job;
}

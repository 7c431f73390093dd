// `epocuke review` and `epocuke approve`: the same decisions, in a browser or in a terminal.
import { InputError } from '../formats/input-error.js';
import { counted } from '../formats/wording.js';
import { SNAPSHOTS_FOLDER } from '../testing/project.js';
import { reviewSite } from '../testing/review/review-site.js';
import { Review, type ReviewItem } from '../testing/review/review.js';
import { FAILURE, SUCCESS, type ExitStatus } from './exit-status.js';
import { serveUntilInterrupted, type ServeOptions } from './serve.js';

function announce({ path, status, decision }: ReviewItem): void {
  const verbs =
    status === 'obsolete' ? { approved: 'Removed', rejected: 'Kept' } : { approved: 'Approved', rejected: 'Rejected' };
  console.log(`${decision === 'undecided' ? 'Undid' : verbs[decision]} ${SNAPSHOTS_FOLDER}/${path}`);
}

export async function review(options: ServeOptions & { reports: string }): Promise<ExitStatus> {
  const pending = new Review(options.reports);
  if (pending.items.length === 0) console.log('The last run left no golden to review.');
  else {
    console.log(`${counted(pending.items.length, 'golden')} to review.`);
    await serveUntilInterrupted(reviewSite(pending, announce), options);
  }
  return SUCCESS;
}

/** A name may leave out the folders before it, the device's among them, and the extension. */
function isNamed({ path }: ReviewItem, name: string): boolean {
  const ending = `/${name.normalize('NFC').replaceAll('\\', '/')}`;
  const whole = `/${SNAPSHOTS_FOLDER}/${path}`;
  return whole.endsWith(ending) || whole.replace(/\.\w+$/, '').endsWith(ending);
}

export function approve(
  names: readonly string[],
  { reports, obsolete = false }: { reports: string; obsolete?: boolean },
): ExitStatus {
  const pending = new Review(reports);
  const items = pending.items.filter(({ status }) => (status === 'obsolete') === obsolete);
  const kind = obsolete ? 'obsolete' : 'changed or new';
  const unknown = names.find((name) => !items.some((item) => isNamed(item, name)));
  if (unknown !== undefined) {
    const known = items.map(({ path }) => `\n  ${path}`).join('');
    throw new InputError(`No ${kind} golden is named "${unknown}".${known && ` There are:${known}`}`);
  }
  const chosen = items.filter((item) => names.length === 0 || names.some((name) => isNamed(item, name)));
  if (chosen.length === 0) console.log(`The last run left no ${kind} golden.`);
  for (const item of chosen) {
    if (item.status === 'conflict') {
      console.error([`Not approved: ${item.path} is given different contents by:`, ...item.scenarios].join('\n  '));
    } else {
      pending.decide(item, 'approved');
      announce(item);
    }
  }
  return chosen.some(({ status }) => status === 'conflict') ? FAILURE : SUCCESS;
}

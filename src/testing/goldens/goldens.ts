// Checks screens and texts against their goldens, updating them or keeping a candidate as the update mode says.
import { existsSync, rmSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { InputError } from '../../formats/input-error.js';
import type { Rect } from '../../graphics/geometry.js';
import { CheckFailure, type Evidence } from '../../phone/check-failure.js';
import type { DeviceProfile } from '../../phone/devices.js';
import { writeHostFile } from '../../formats/host-files.js';
import type { Rgb, Screenshot } from '../../phone/screenshot.js';
import { counted, grouped, indented } from '../../formats/wording.js';
import { REPORT, REPORTS_FOLDER, SNAPSHOTS_FOLDER } from '../project.js';
import { allowedPixels, compareScreens, diffLines, type Tolerance } from './compare.js';
import { contentHash, fileBytes, goldenPath, readGolden, type GoldenContent } from './golden-file.js';
import type { UpdateMode } from './update-mode.js';

export interface GoldenSettings {
  /** The project's root, where the other folders start. */
  readonly root?: string;
  readonly snapshots?: string;
  readonly reports?: string;
  readonly update?: UpdateMode;
}

export interface ScreenComparison {
  /** Areas of the picture that are not compared. */
  readonly masks?: readonly Rect[];
  readonly tolerance?: Tolerance;
}

/** What one check found, for the run's results. */
export interface GoldenUse {
  /** Under the snapshots folder. */
  readonly path: string;
  /** Of the content that this check needs the golden to have. */
  readonly hash: string;
  readonly status: 'matched' | 'written' | 'new' | 'changed';
}

export interface GoldenOutcome {
  readonly use: GoldenUse;
  readonly failure?: GoldenMismatch;
}

/** Unlike other failures, this one leaves the phone where the scenario expects it to be. */
export class GoldenMismatch extends CheckFailure {}

interface Mismatch {
  readonly text: string;
  readonly evidence?: readonly Evidence[];
}

const MASK_COLOUR: Rgb = [0xff, 0x00, 0xff];

export class Goldens {
  private readonly root: string;
  private readonly snapshots: string;
  private readonly reports: string;
  private readonly update: UpdateMode;
  /** By path in lower case, because two names that differ only in case are one file on most desktops. */
  private readonly claims = new Map<string, { hash: string; owner: string }>();

  constructor(settings: GoldenSettings = {}) {
    this.root = settings.root ?? '.';
    this.snapshots = settings.snapshots ?? SNAPSHOTS_FOLDER;
    this.reports = settings.reports ?? REPORTS_FOLDER;
    this.update = settings.update ?? 'none';
  }

  /** `owner` names the scenario, for the error if another gives the same name to different pixels. */
  checkScreen(
    device: DeviceProfile,
    name: string,
    screen: Screenshot,
    owner: string,
    { masks = [], tolerance = 0 }: ScreenComparison = {},
  ): GoldenOutcome {
    const actual = screen.painted(masks, MASK_COLOUR);
    const allowed = allowedPixels(tolerance, actual);
    return this.check(goldenPath(device, name, '.png'), actual, owner, (golden) =>
      screenMismatch(golden.painted(masks, MASK_COLOUR), actual, allowed),
    );
  }

  checkText(device: DeviceProfile, name: string, text: string, owner: string): GoldenOutcome {
    const actual = text.replace(/\n*$/, '\n');
    return this.check<string>(goldenPath(device, name, '.txt'), actual, owner, (golden) =>
      golden === actual ? undefined : { text: `the lines differ:\n${indented(diffLines(golden, actual).join('\n'))}` },
    );
  }

  private check<Content extends GoldenContent>(
    path: string,
    actual: Content,
    owner: string,
    compare: (golden: Content) => Mismatch | undefined,
  ): GoldenOutcome {
    const file = posix.join(this.snapshots, path);
    const candidate = posix.join(this.reports, REPORT.candidates, path);
    const golden = this.existing(file) as Content | undefined;
    const mismatch = golden === undefined ? undefined : compare(golden);
    const matched = golden !== undefined && !mismatch;
    const writes = this.update === 'all' || (!matched && this.accepts(golden !== undefined));
    const hash = contentHash(matched && !writes ? golden : actual);
    const use: GoldenUse = { path, hash, status: matched ? 'matched' : golden === undefined ? 'new' : 'changed' };

    const rival = this.claim(use, owner);
    if (rival !== undefined) {
      // Under "all", the rival has just written the golden, and this check is within its tolerance of that.
      if (matched) return { use: { ...use, hash: contentHash(golden) } };
      const message = `${rival} gives the name ${file} to something different. Rename one of the two.`;
      return { use, failure: new GoldenMismatch(message, mismatch?.evidence) };
    }
    if (matched || writes) {
      if (writes) writeHostFile(resolve(this.root, file), fileBytes(actual));
      rmSync(resolve(this.root, candidate), { force: true });
      return { use: writes ? { ...use, status: 'written' } : use };
    }
    writeHostFile(resolve(this.root, candidate), fileBytes(actual));
    const message = [
      mismatch ? `Not as in ${file}: ${mismatch.text}` : `There is no golden ${file} yet.`,
      `Candidate: ${candidate}`,
      'See it with `npx epocuke review`, or accept it with `npx epocuke approve`.',
    ];
    const evidence = mismatch ? mismatch.evidence : [evidenceOf('actual', actual)];
    return { use, failure: new GoldenMismatch(message.join('\n'), evidence) };
  }

  private accepts(exists: boolean): boolean {
    return this.update === 'changed' || (this.update === 'missing' && !exists);
  }

  /** Only "all" replaces a golden that cannot be read: the good one may be a `git lfs pull` away. */
  private existing(file: string): GoldenContent | undefined {
    if (!existsSync(resolve(this.root, file))) return undefined;
    try {
      return readGolden(file, this.root);
    } catch (error) {
      if (error instanceof InputError && this.update === 'all') return undefined;
      throw error;
    }
  }

  /** Returns who has already asked for other content under this path, if anyone has. */
  private claim({ path, hash }: GoldenUse, owner: string): string | undefined {
    const earlier = this.claims.get(path.toLowerCase());
    if (!earlier) this.claims.set(path.toLowerCase(), { hash, owner });
    return earlier && earlier.hash !== hash ? earlier.owner : undefined;
  }
}

function screenMismatch(expected: Screenshot, actual: Screenshot, allowed: number): Mismatch | undefined {
  if (expected.hash === actual.hash) return undefined;
  const { pixels, diff } = compareScreens(expected, actual);
  const sameSize = expected.width === actual.width && expected.height === actual.height;
  if (sameSize && pixels <= allowed) return undefined;
  const text = sameSize
    ? `${counted(pixels, 'pixel differs', 'pixels differ')}${allowed > 0 ? `, and only ${grouped(allowed)} may` : ''}.`
    : `that is ${expected.width}x${expected.height}, and this is ${actual.width}x${actual.height}.`;
  return { text, evidence: [evidenceOf('expected', expected), evidenceOf('actual', actual), evidenceOf('diff', diff)] };
}

function evidenceOf(name: string, content: GoldenContent): Evidence {
  return typeof content === 'string'
    ? { name: `${name}.txt`, mediaType: 'text/plain', content: fileBytes(content) }
    : { name: `${name}.png`, mediaType: 'image/png', content: fileBytes(content) };
}

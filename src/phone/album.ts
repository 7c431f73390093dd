// `phone.album`: the images and picture messages in the phone's photo album.
import { basename } from 'node:path';
import { readingFile } from '../formats/input-error.js';
import { closestHint, quoted } from '../formats/wording.js';
import { DisplayMode } from '../graphics/display-mode.js';
import { type Album, albumOf } from '../services/album/album.js';
import type { Expectation } from '../services/tables/compare-tables.js';
import type { Rows } from '../services/tables/table.js';
import { compareCount, compareRecords } from './database-checks.js';
import type { Phone } from './phone.js';
import { Screenshot } from './screenshot.js';

export class PhoneAlbum {
  constructor(
    private readonly phone: Phone,
    private readonly readFile: (hostPath: string) => Uint8Array,
  ) {}

  /** From the album's root, as in `Trips/Oslo.jpg`. */
  get names(): string[] {
    const { album } = this;
    return album.filesUnder().map(({ path }) => album.nameOf(path));
  }

  /** Adds a picture of the project's, converted if `name` has the extension of another format. */
  async add(hostPath: string, name: string = basename(hostPath)): Promise<void> {
    return this.phone.session.perform('addToAlbum', hostPath, this.readFile(hostPath), name);
  }

  /** Each has its `name`, `format`, `size` and `thumbnail`. */
  async images(): Promise<Record<string, string>[]> {
    const { albumRows } = await import('../services/album/contents.js');
    return albumRows(this.album);
  }

  /** Waits for the image to be there. What is transparent in it is white. */
  async pixels(name: string): Promise<Screenshot> {
    const [{ albumPathOf }, { decodeAny }, { overWhite }] = await Promise.all([
      import('../services/album/contents.js'),
      import('../graphics/images/any-format.js'),
      import('../graphics/images/transform.js'),
    ]);
    const { files } = this.album;
    const path = albumPathOf(this.album, name);
    await this.phone.eventually((waited) =>
      files.find(path)?.isFolder === false
        ? undefined
        : `The photo album has no ${quoted(name)} ${waited}.${closestHint(name, this.names)}`,
    );
    const [{ bitmap }] = readingFile(name, () => decodeAny(files.readFile(path)));
    const { width, height, data } = overWhite(bitmap, DisplayMode.Color16MU).toRgba();
    return new Screenshot(width, height, data);
  }

  expectCount(count: number): Promise<void> {
    return this.phone.eventually(() => compareCount(count, this.names, 'image'));
  }

  /** Exactly these rows, in any order, in the columns that they have. */
  expectImages(rows: Rows): Promise<void> {
    return this.expectRows(rows, 'in any order');
  }

  expectIncludes(rows: Rows): Promise<void> {
    return this.expectRows(rows, 'include');
  }

  private get album(): Album {
    return albumOf(this.phone.session.kernel);
  }

  private async expectRows(rows: Rows, how: Expectation): Promise<void> {
    const { ALBUM_COLUMNS, albumRows } = await import('../services/album/contents.js');
    return this.phone.eventually(() => compareRecords('The images', albumRows(this.album), ALBUM_COLUMNS, rows, how));
  }
}

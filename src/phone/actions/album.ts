// Putting pictures in the photo album.
import { readingFile } from '../../formats/input-error.js';
import { albumOf, thumbnailPathOf } from '../../services/album/album.js';
import { explainingFileErrors } from '../../services/files/file-error.js';
import type { Driver } from '../driver.js';

export const albumActions = {
  async addToAlbum(driver: Driver, fileName: string, bytes: Uint8Array, name: string): Promise<void> {
    const { albumPathOf, formatForName, inFormat } = await import('../../services/album/contents.js');
    const album = albumOf(driver.kernel);
    const [format, path] = [formatForName(name), albumPathOf(album, name)];
    const contents = readingFile(fileName, () => inFormat(bytes, format));
    explainingFileErrors(() => {
      album.files.writeFile(path, contents);
      if (album.files.exists(thumbnailPathOf(path))) album.files.delete(thumbnailPathOf(path));
    });
    await driver.settle();
  },
};

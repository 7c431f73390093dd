// The 8.3 names that a FAT volume gives its entries.
import { extensionOf, foldName, withoutExtension } from '../../services/files/paths.js';

const SHORT_NAME = /^[A-Z\d_$~!#%&@()'{}^-]{1,8}(\.[A-Z\d_$~!#%&@()'{}^-]{1,3})?$/;
const STEM_LENGTH = 8;
const EXTENSION_LENGTH = 3;

function squeezed(text: string): string {
  return text.replace(/[. ]/g, '').replace(/[^A-Z\d$~!#%&@()'{}^-]/g, '_');
}

/** From long name to short, for the entries of one folder in the order of their creation. */
export function shortNames(names: readonly string[]): Map<string, string> {
  const taken = new Set(names.map(foldName));
  const shorten = (name: string): string => {
    if (SHORT_NAME.test(name)) return name;
    const extension = squeezed(extensionOf(name)).slice(0, EXTENSION_LENGTH);
    for (let serial = 1; ; serial++) {
      const tail = `~${serial}`;
      const short =
        squeezed(withoutExtension(name)).slice(0, STEM_LENGTH - tail.length) + tail + (extension && `.${extension}`);
      if (taken.has(short)) continue;
      taken.add(short);
      return short;
    }
  };
  return new Map(names.map((name) => [name, shorten(foldName(name))]));
}

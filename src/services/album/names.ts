// The names under which the photo album stores files.
import { extensionOf, foldName, withoutExtension } from '../files/paths.js';

const LONGEST_NAME = 40;
const RUNNING_NUMBER = /\((\d{2,9})\)$/;

/** A name that is too long loses the end of the part before its number and extension. */
function joined(stem: string, number: number, extension: string): string {
  const ending = (number > 0 ? `(${String(number).padStart(2, '0')})` : '') + extension;
  return stem.slice(0, Math.max(1, LONGEST_NAME - ending.length)) + ending;
}

export function clippedName(name: string): string {
  return joined(withoutExtension(name), 0, extensionOf(name));
}

/** The name itself if it is free, else one such as `photo(03).jpg`, numbered after the highest that is taken. */
export function freeName(wanted: string, taken: readonly string[]): string {
  const folded = taken.map(foldName);
  if (!folded.includes(foldName(clippedName(wanted)))) return clippedName(wanted);
  const [stem, extension] = [withoutExtension(wanted).replace(RUNNING_NUMBER, ''), extensionOf(wanted)];
  const highest = folded.reduce((most, name) => {
    const number = Number(RUNNING_NUMBER.exec(withoutExtension(name))?.[1] ?? 0);
    return name === foldName(joined(stem, number, extension)) ? Math.max(most, number) : most;
  }, 0);
  return joined(stem, highest + 1, extension);
}

/** Something the user supplied is unusable. Commands print the message alone and exit with status 2. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** Runs a reader that knows only bytes, and puts the file's name in front of whatever it refuses. */
export function readingFile<T>(fileName: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${fileName}: ${error.message}`) : error;
  }
}

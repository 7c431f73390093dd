// A trace: everything that was done to a phone, with the files that it was given, so that it replays anywhere.
import { createHash } from 'node:crypto';
import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped, type Zippable } from 'fflate';
import { InputError, readingFile } from '../formats/input-error.js';
import { checkSize, LIMITS } from '../formats/limits.js';
import { isInput, type Input } from '../phone/actions/index.js';
import { readHostFile } from '../formats/host-files.js';

const TRACE_VERSION = 1;
const INDEX = 'trace.json';
/** Zip has no way to leave a date out, and the host's clock would make equal traces differ. */
const ZIP_DATE = '2007-01-01T12:00:00';

export interface TraceStep {
  /** With its keyword, and its table or doc string. */
  readonly text: string;
  /** How many of the inputs had been made when the step ended. */
  readonly inputCount: number;
  readonly failure?: string;
}

export interface Trace {
  readonly title: string;
  readonly device: string;
  readonly steps: readonly TraceStep[];
  readonly inputs: readonly Input[];
  /** Where the inputs led, for a replay to check itself against. */
  readonly cycles: number;
  readonly stateHash: string;
}

export function isTraceFile(path: string): boolean {
  return /\.zip$/i.test(path);
}

/** JSON in which bytes are replaced by a name made from their hash, and put in `files` under it. */
export function packedJson(data: unknown, files: Zippable = {}): string {
  function pack(value: unknown): unknown {
    if (typeof value === 'bigint') return { $bigint: String(value) };
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((each) => (each === undefined ? { $undefined: true } : pack(each)));
    if (value instanceof Map) return { $map: pack([...value]) };
    if (value instanceof Uint8Array) {
      const name = `files/${createHash('sha1').update(value).digest('hex')}`;
      files[name] = [value, { level: 1 }];
      return { $file: name };
    }
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, pack(each)]));
  }
  return JSON.stringify(pack(data));
}

export function encodeTrace(trace: Trace): Uint8Array {
  const files: Zippable = {};
  const index = strToU8(packedJson({ version: TRACE_VERSION, ...trace }, files));
  return zipSync({ [INDEX]: index, ...files }, { mtime: ZIP_DATE });
}

export function readTrace(path: string): Trace {
  const bytes = readHostFile(path);
  return readingFile(path, () => decodeTrace(bytes));
}

export function decodeTrace(bytes: Uint8Array): Trace {
  const { version, ...trace } = unpack(bytes);
  if (version !== TRACE_VERSION) {
    throw new InputError(`this is a trace of version ${version}, and this epocuke reads version ${TRACE_VERSION}`);
  }
  const { device, steps, inputs } = trace;
  if (typeof device !== 'string' || !Array.isArray(steps) || !Array.isArray(inputs)) throw notATrace();
  if (!inputs.every(isInput)) throw new InputError('the trace has an input that this version of epocuke lacks');
  return trace;
}

function unpack(bytes: Uint8Array): Trace & { version: unknown } {
  let unpackedSize = 0;
  try {
    const files = unzipSync(bytes, {
      filter({ originalSize }) {
        checkSize('the unpacked trace', (unpackedSize += originalSize), LIMITS.unpackedBytes);
        return true;
      },
    });
    return { ...JSON.parse(strFromU8(files[INDEX]), (_, value) => revived(value, files)) };
  } catch (error) {
    throw error instanceof InputError ? error : notATrace();
  }
}

function revived(value: Record<string, never> | null, files: Unzipped): unknown {
  if (value?.$bigint !== undefined) return BigInt(value.$bigint);
  if (value?.$map !== undefined) return new Map(value.$map);
  if (value?.$undefined) return undefined;
  if (value?.$file === undefined) return value;
  if (!Object.hasOwn(files, value.$file)) throw notATrace();
  return files[value.$file];
}

function notATrace(): InputError {
  return new InputError('this is not an epocuke trace, or it is damaged');
}

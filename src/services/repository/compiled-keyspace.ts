// The binary form in which a package ships a central repository: \private\10202be9\<uid>.cre, a direct file store.
import { InputError } from '../../formats/input-error.js';
import { StreamDecoder } from '../../formats/stream-coding.js';
import { decodePolicy, type SecurityPolicy } from '../../kernel/security-policy.js';
import type { AccessRule, Keyspace, Setting } from './keyspace-file.js';

const KDirectFileStoreLayoutUid = 0x1000_0037;
const ROOT_POSITION = 16;
/** The versions that add the default policy's range, and a byte for the kind of keyspace. */
const [WITH_DEFAULT_RANGE, WITH_KIND] = [2, 3];
/** The rest are the server's own. */
const META_BITS = 0x0fff_ffff;

const readBytes = (input: StreamDecoder): Buffer => Buffer.from(input.descriptor(), 'latin1');

function readPolicy(input: StreamDecoder): SecurityPolicy {
  const bytes = readBytes(input);
  if (bytes.length !== 8) throw new InputError('it has a damaged security policy');
  return decodePolicy(bytes);
}

/** A range is from one key to another, or is the keys that equal the first under a mask. */
function readRange(input: StreamDecoder, isOneKey = false): AccessRule['covers'] {
  const [low, high, mask] = input.repeat(3, () => input.u32());
  return (key) => (isOneKey ? key === low : (key >= low && key <= high) || (mask !== 0 && (key & mask) >>> 0 === low));
}

function readRule(input: StreamDecoder, covers: AccessRule['covers']): AccessRule {
  return { covers, read: readPolicy(input), write: readPolicy(input) };
}

function readSetting(input: StreamDecoder): Setting {
  const type = input.u8();
  if (type === 0) return { type: 'int', value: input.i32() };
  if (type === 1) return { type: 'real', value: input.f64() };
  if (type === 2) return { type: 'bytes', value: readBytes(input) };
  throw new InputError(`it has a setting of the unknown type ${type}`);
}

export function readCompiledKeyspace(bytes: Uint8Array, uid: number): Keyspace {
  const input = new StreamDecoder(bytes, 'the repository');
  const list = <T>(read: () => T): T[] => input.repeat(input.u32(), read);
  if (input.u32() !== KDirectFileStoreLayoutUid) throw new InputError('it is not a direct file store');
  const version = input.seek(input.seek(ROOT_POSITION).u32()).u8();
  if (input.u32() !== uid) throw new InputError('it holds another repository than its name says');
  // The kind, then the owner.
  input.skip(version >= WITH_KIND ? 5 : 4);
  const singles = list(() => readRule(input, readRange(input, true)));
  const ranges = list(() => readRule(input, readRange(input)));
  const fallback = readRule(input, () => true);
  if (version >= WITH_DEFAULT_RANGE) input.skip(8);
  const meta = [{ covers: fallback.covers, value: input.u32() & META_BITS }];
  meta.push(...list(() => ({ covers: readRange(input), value: input.u32() & META_BITS })));
  // The time of writing.
  input.skip(8);
  const settings = list((): [number, Setting] => {
    const key = input.u32();
    meta.push({ covers: (other) => other === key, value: input.u32() & META_BITS });
    return [key, readSetting(input)];
  });
  return { settings: new Map(settings), rules: [fallback, ...ranges, ...singles], meta };
}

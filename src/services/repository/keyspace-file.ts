// The text form in which a package ships a central repository: \private\10202be9\<uid>.txt.
import { CAPABILITIES } from '../../formats/e32/capabilities.js';
import { InputError } from '../../formats/input-error.js';
import type { SecurityPolicy } from '../../kernel/security-policy.js';

/** A string of either width is its bytes. */
export type Setting =
  { readonly type: 'int' | 'real'; readonly value: number } | { readonly type: 'bytes'; readonly value: Uint8Array };

export interface AccessRule {
  covers(key: number): boolean;
  readonly read?: SecurityPolicy;
  readonly write?: SecurityPolicy;
}

export interface Keyspace {
  readonly settings: ReadonlyMap<number, Setting>;
  /** A later rule wins. */
  readonly rules: readonly AccessRule[];
  /** The meta-data of keys. A later entry wins. */
  readonly meta?: readonly { covers(key: number): boolean; readonly value: number }[];
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', 0: '\0' };
const SETTING = /^(\w+)\s+(int|real|string8?|binary)\s+("(?:\\.|[^"])*"|'(?:\\.|[^'])*'|\S+)(.*)$/i;

function readPolicy(text: string, direction: 'rd' | 'wr'): SecurityPolicy | undefined {
  const valueOf = (name: string): string | undefined =>
    new RegExp(`${name}_${direction}\\s*=?\\s*(\\w+(?:\\s*,\\s*\\w+)*)`, 'i').exec(text)?.[1].toLowerCase();
  const [id, list] = [valueOf('sid'), valueOf('cap')];
  if (id === undefined && list === undefined) return undefined;
  const names = [id, ...(list?.split(/\s*,\s*/) ?? [])];
  return {
    alwaysFails: names.includes('alwaysfail'),
    secureId: Number.isNaN(Number(id)) ? undefined : Number(id),
    capabilities: CAPABILITIES.reduce(
      (mask, name, bit) => (names.includes(name.toLowerCase()) ? mask | (1 << bit) : mask),
      0,
    ),
  };
}

function readRule(text: string, covers: AccessRule['covers']): AccessRule {
  return { covers, read: readPolicy(text, 'rd'), write: readPolicy(text, 'wr') };
}

/** `low high`, `key mask = bits`, or nothing for every key. */
function readRange(line: string): AccessRule['covers'] {
  const [, first, isMask, second] = /^(\d\w*)\s+(mask\s*=?\s*)?(\d\w*)/i.exec(line) ?? [];
  if (first === undefined) return () => true;
  return (key) =>
    isMask ? ((key ^ Number(first)) & Number(second)) === 0 : key >= Number(first) && key <= Number(second);
}

function readSetting(type: string, text: string): Setting {
  if (type === 'int') return { type, value: Number(text) | 0 };
  if (type === 'real') return { type, value: Number(text) };
  const unquoted = text
    .replace(/^(["'])(.*)\1$/, '$2')
    .replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter);
  return {
    type: 'bytes',
    value: Buffer.from(unquoted, type === 'binary' ? 'hex' : type === 'string8' ? 'latin1' : 'utf16le'),
  };
}

export function readKeyspace(text: string): Keyspace {
  const lines = text
    .split(/\r?\n/)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
  if (!/^cenrep/i.test(lines[0] ?? '')) throw new InputError('it does not start with "cenrep"');
  const settings = new Map<number, Setting>();
  const rules: AccessRule[] = [];
  const meta: { covers: AccessRule['covers']; value: number }[] = [];
  let section = '';
  for (const line of lines) {
    if (line.startsWith('[')) section = line.toLowerCase();
    else if (section === '[platsec]') rules.push(readRule(line, readRange(line)));
    else if (section === '[defaultmeta]')
      meta.push({ covers: readRange(line), value: Number(line.split(/\s+/).at(-1)) });
    else if (section === '[main]') {
      const [, key, type, value, rest] = SETTING.exec(line) ?? [];
      if (Number.isNaN(Number(key))) throw new InputError(`"${line}" is not a setting`);
      settings.set(Number(key), readSetting(type.toLowerCase(), value));
      const covers = (other: number): boolean => other === Number(key);
      const ownMeta = /^\s*(\d\w*)/.exec(rest)?.[1];
      rules.push(readRule(rest, covers));
      if (ownMeta) meta.push({ covers, value: Number(ownMeta) });
    }
  }
  return { settings, rules, meta };
}

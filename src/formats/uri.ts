// URIs by the generic syntax of RFC 2396: splitting, joining, resolving and escaping. Nothing is normalised.

/** In the order of `TUriComponent`. */
export const URI_COMPONENTS = ['scheme', 'user', 'host', 'port', 'path', 'query', 'fragment'] as const;

export type UriComponent = (typeof URI_COMPONENTS)[number];
/** A component may be absent, which is not the same as empty. */
export type Uri = Partial<Record<UriComponent, string>>;

export interface PlacedUri {
  readonly text: string;
  /** Where each component starts and ends in the text. */
  readonly places: Partial<Record<UriComponent, readonly [start: number, end: number]>>;
}

const AUTHORITY = String.raw`(?:(?<user>[^@/?#]*)@)?(?:\[(?<address>[^\]/?#]+)\]|(?<host>[^:/?#]*))(?::(?<port>[^/?#]*))?`;
const SYNTAX = new RegExp(
  String.raw`^(?:(?<scheme>[^:/?#;]+):)?(?://${AUTHORITY})?(?<path>[^?#]*)(?:\?(?<query>[^#]*))?(?:#(?<fragment>.*))?$`,
  'ds',
);
const EXCLUDED = '{}|\\^`<>#%"';

export function splitUri(text: string): PlacedUri {
  const { address, ...places } = SYNTAX.exec(text)!.indices!.groups!;
  return { text, places: { ...places, host: address ?? places.host } };
}

export function joinUri(uri: Uri): PlacedUri {
  const places: PlacedUri['places'] = {};
  let text = '';
  const add = (before: string, component: UriComponent, after = ''): void => {
    const value = uri[component];
    if (value === undefined) return;
    places[component] = [text.length + before.length, text.length + before.length + value.length];
    text += before + value + after;
  };
  add('', 'scheme', ':');
  if (uri.host !== undefined) {
    const [open, close] = uri.host.includes(':') ? '[]' : ['', ''];
    text += '//';
    add('', 'user', '@');
    add(open, 'host', close);
    add(':', 'port');
  }
  add('', 'path');
  add('?', 'query');
  add('#', 'fragment');
  return { text, places };
}

function withoutDotSegments(path: string): string {
  const kept: string[] = [];
  const segments = path.split('/');
  for (const segment of segments) {
    const canRise = kept.length > (kept[0] === '' ? 1 : 0) && kept.at(-1) !== '..';
    if (segment === '..' && canRise) kept.pop();
    else if (segment !== '.') kept.push(segment);
  }
  const endsInFolder = /(^|\/)\.\.?$/.test(path) && kept.at(-1) !== '..';
  return kept.join('/') + (endsInFolder ? '/' : '');
}

export function resolveUri(base: Uri, reference: Uri): Uri {
  const { scheme, host, path = '', query, fragment } = reference;
  if (scheme !== undefined) return reference;
  if (host !== undefined) return { ...reference, scheme: base.scheme };
  if (path === '' && query === undefined) return { ...base, fragment };
  const folder = (base.path || (base.host === undefined ? '' : '/')).replace(/[^/]*$/, '');
  return { ...base, path: path.startsWith('/') ? path : withoutDotSegments(folder + path), query, fragment };
}

/** Whether it may never stand in a URI as it is. */
export function isExcluded(character: string): boolean {
  return character <= ' ' || character >= '\x7f' || EXCLUDED.includes(character);
}

/** `bytes` has a character for each. */
export function escapeBytes(bytes: string, needsEscape: (character: string) => boolean): string {
  const triple = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return bytes.replace(/./gs, (byte) => (needsEscape(byte) ? triple(byte) : byte));
}

/** A `%` that starts no triple stays. */
export function unescapeBytes(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, digits: string) => String.fromCharCode(Number.parseInt(digits, 16)));
}

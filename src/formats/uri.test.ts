import { expect, it } from 'vitest';
import { SeededRandom } from './seeded-random.js';
import { escapeBytes, isExcluded, joinUri, resolveUri, splitUri, unescapeBytes } from './uri.js';

const parse = (text) =>
  Object.fromEntries(
    Object.entries(splitUri(text).places).flatMap(([name, place]) => (place ? [[name, text.slice(...place)]] : [])),
  );

it.each([
  [
    'http://u:p@h:80/a;b?q#f',
    { scheme: 'http', user: 'u:p', host: 'h', port: '80', path: '/a;b', query: 'q', fragment: 'f' },
  ],
  ['http://[::1]:8/?', { scheme: 'http', host: '::1', port: '8', path: '/', query: '' }],
  ['mailto:a@b', { scheme: 'mailto', path: 'a@b' }],
  ['a/b:c', { path: 'a/b:c' }],
])('splits and joins %s', (text, components) => {
  expect(parse(text)).toEqual(components);
  expect(joinUri(components).text).toBe(text);
});

it.each([
  ['g', 'http://a/b/c/g'],
  ['//g', 'http://g'],
  ['?y', 'http://a/b/c/?y'],
  ['#s', 'http://a/b/c/d;p?q#s'],
  ['.', 'http://a/b/c/'],
  ['../..', 'http://a/'],
  ['../../../g', 'http://a/../g'],
  ['/./g', 'http://a/./g'],
])('resolves %s as RFC 2396 does', (reference, expected) => {
  expect(joinUri(resolveUri(parse('http://a/b/c/d;p?q'), parse(reference))).text).toBe(expected);
});

it('splits any text, and undoes its own escapes', () => {
  const random = new SeededRandom(1);
  for (let round = 0; round < 500; round++) {
    const text = Array.from({ length: random.below(12) }, () => random.pick('a1:/?#@[]% \n\xe9'.split(''))).join('');
    expect(text).toContain(parse(text).path);
    expect(unescapeBytes(escapeBytes(text, isExcluded))).toBe(text);
  }
});

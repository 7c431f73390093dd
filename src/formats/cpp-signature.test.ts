import { expect, it } from 'vitest';
import { destructorOf, isConstructor, parseSignature } from './cpp-signature.js';

it.each([
  ['User::Free(void*)', 'User', 'Free', ['void*'], false],
  ['A::B::Get() const', 'A::B', 'Get', [], true],
  [
    'A::Sort(int (*)(void*, void*), TPair<int, int>&)',
    'A',
    'Sort',
    ['int (*)(void*, void*)', 'TPair<int, int>&'],
    false,
  ],
  ['TPoint::operator<(TPoint const&) const', 'TPoint', 'operator<', ['TPoint const&'], true],
  ['TFunctor::operator()(int)', 'TFunctor', 'operator()', ['int'], false],
  ['operator new[](unsigned int)', '', 'operator new[]', ['unsigned int'], false],
  ['CArray<A::B>::At(int)', 'CArray<A::B>', 'At', ['int'], false],
  ['memcpy', '', 'memcpy', [], false],
])('parses %s', (text, owner, member, parameters, isConst) => {
  expect(parseSignature(text)).toEqual({ owner, member, parameters, isConst });
});

it('knows constructors and destructors of nested classes', () => {
  expect(isConstructor(parseSignature('A::B::B(int)'))).toBe(true);
  expect(isConstructor(parseSignature('A::AB::B(int)'))).toBe(false);
  expect(isConstructor(parseSignature('A<int>::A(int)'))).toBe(true);
  expect(destructorOf('A<B::C>')).toBe('A<B::C>::~A()');
  expect(destructorOf('A::B')).toBe('A::B::~B()');
});

import { expect, it } from 'vitest';
import { CBase, Des8 } from '../../abi/index.js';
import { hostObserver } from '../observer.test-support.js';
import { runGuest } from '../test-guest.js';
import { XmlDocument } from './document.js';

function eventsOf(bytes, step = 1) {
  const document = new XmlDocument();
  const events = [];
  for (let at = 0; at < bytes.length; at += step) events.push(...document.read(bytes.subarray(at, at + step)));
  return [...events, ...document.read()].map((event) => event.code ?? event.text ?? event.kind);
}

it.each([
  ['utf8', '<a>é</a>'],
  ['utf16le', '\ufeff<a>é</a>'],
  ['latin1', '<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>'],
])('reads %s a byte at a time', (encoding, text) => {
  expect(eventsOf(Buffer.from(text, encoding)).slice(-4)).toEqual(['start', 'é', 'end', 'finish']);
});

it.each([
  ['', [-997]],
  ['<a><b></a>', ['start', 'start', -993]],
  ['<a>', ['start', -997]],
  ['<a x="1" x="2"/>', [-992]],
  ['<a>&b;</a>', ['start', -989]],
  ['<a>\xff</a>', [-996]],
])('stops at the first error in "%s"', (text, expected) => {
  expect(eventsOf(Buffer.from(text, 'latin1'), 99)).toEqual(expected);
});

it('tells a handler of elements, attributes and text, and frees what it made for them', () =>
  runGuest(function* (guest, call) {
    const seen = [];
    function* textOf(getter, object) {
      return new Des8(guest, yield* call('RStringBase::DesC() const', yield* call(`Xml::${getter}() const`, object)))
        .text;
    }
    const handler = hostObserver(guest, 'Xml::MContentHandler', function* (member, [first, second]) {
      if (member === 'OnContentL') seen.push(new Des8(guest, first).text);
      if (member !== 'OnStartElementL') return;
      seen.push(yield* textOf('RTagInfo::Uri', first), yield* textOf('RTagInfo::LocalName', first));
      seen.push(yield* textOf('RAttribute::Value', yield* call('RArrayBase::At(int) const', second, 1)));
    });
    const before = yield* call('User::CountAllocCells()');
    const parser = yield* call('Xml::CParser::NewL(TDesC8 const&, Xml::MContentHandler&)', 'text/xml', handler);
    yield* call('Xml::ParseL(Xml::CParser&, TDesC8 const&)', parser, '<n:a xmlns:n="urn:n" x="1" y="2">b&amp;c</n:a>');
    yield* guest.delete(new CBase(guest, parser));
    expect(seen).toEqual(['urn:n', 'a', '2', 'b&c']);
    expect(yield* call('User::CountAllocCells()')).toBe(before);
  }));

import { expect, it } from 'vitest';
import { Des16, Des8, GuestObject, temporaryDescriptor } from '../../abi/index.js';
import { observe } from '../observer.test-support.js';
import { runGuest } from '../test-guest.js';

const [HOST, PATH] = [2, 4];
const EUserAgent = 38;

function* parsed(guest, call, text) {
  const uri = guest.stackAlloc(64);
  yield* call('TUriParser8::TUriParser8()', uri);
  expect(yield* call('TUriParser8::Parse(TDesC8 const&)', uri, temporaryDescriptor(guest, Des8, text))).toBe(0);
  return uri;
}

const wordsAt = ({ memory }, address, count) =>
  Array.from({ length: count }, (_, at) => memory.readU32(address + at * 4));

function holding(guest, word) {
  const handle = guest.stackAlloc(4);
  guest.memory.write32(handle, word);
  return handle;
}

it('edits and escapes a URI', () =>
  runGuest(function* (guest, call) {
    const owner = yield* call('CUri8::NewL(TUriC8 const&)', yield* parsed(guest, call, 'http://a.test/x?y'));
    yield* call('CUri8::SetComponentL(TDesC8 const&, TUriComponent)', owner, '/caf%C3%A9', PATH);
    const uri = yield* call('CUri8::Uri() const', owner);
    expect(new Des8(guest, yield* call('TUriC8::Extract(TUriComponent) const', uri, HOST)).text).toBe('a.test');
    const shown = yield* call('TUriC8::DisplayFormL(TUriComponent) const', uri, -1);
    expect(new Des16(guest, shown).text).toBe('http://a.test/café?y');
    const escaped = yield* call('EscapeUtils::EscapeEncodeL(TDesC8 const&, EscapeUtils::TEscapeMode)', 'a b&c', 1);
    expect(new Des8(guest, escaped).text).toBe('a%20b%26c');
  }));

it('keeps the headers of a request, fails it for want of a connection, and frees everything', () =>
  runGuest(function* (guest, call) {
    const { observer, until } = yield* observe(guest, call, 'MHTTPTransactionCallback');
    const before = yield* call('User::CountAllocCells()');
    const session = holding(guest, 0);
    yield* call('RHTTPSession::OpenL()', session);
    const pool = holding(guest, yield* call('RHTTPSession::StringPool() const', session));
    const [name, value, read] = [guest.stackAlloc(8), guest.stackAlloc(12), guest.stackAlloc(12)];
    const table = yield* call('RHTTPSession::GetTable()');
    yield* call('RStringPool::StringF(int, TStringTable const&) const', name, pool, EUserAgent, table);
    expect(new Des8(guest, yield* call('RStringBase::DesC() const', name)).text).toBe('User-Agent');

    const uri = yield* parsed(guest, call, 'http://a.test/');
    const open = 'RHTTPSession::OpenTransactionL(TUriC8 const&, MHTTPTransactionCallback&, RStringF)';
    const transaction = holding(guest, yield* call(open, session, uri, observer, [0, 0]));
    const request = holding(guest, yield* call('RHTTPTransaction::Request() const', transaction));
    const headers = holding(guest, yield* call('RHTTPMessage::GetHeaderCollection()', request));
    yield* call('THTTPHdrVal::THTTPHdrVal(int)', value, 42);
    const field = wordsAt(guest, name, 2);
    yield* call('RHTTPHeaders::SetFieldL(RStringF, THTTPHdrVal)', headers, field, wordsAt(guest, value, 3));
    expect(yield* call('RHTTPHeaders::GetField(RStringF, int, THTTPHdrVal&) const', headers, field, 0, read)).toBe(0);
    expect(yield* call('THTTPHdrVal::Int() const', read)).toBe(42);
    yield* call('RHTTPRequest::Method() const', name, request);
    expect(new Des8(guest, yield* call('RStringBase::DesC() const', name)).text).toBe('GET');

    yield* call('RHTTPTransaction::SubmitL(THTTPFilterHandle)', transaction, -1);
    for (const status of [-34, 9]) {
      const [, event] = yield* until('MHFRunL');
      expect(guest.memory.readI32(event)).toBe(status);
    }
    yield* call('RHTTPSession::Close()', session);
    expect(yield* call('User::CountAllocCells()')).toBe(before);
  }));

it('encodes a form', () =>
  runGuest(function* (guest, call) {
    const encoder = yield* call('CHTTPFormEncoder::NewL()');
    for (const [name, value] of [
      ['a b', 'x&y'],
      ['c', '1\n'],
    ]) {
      yield* call('CHTTPFormEncoder::AddFieldL(TDesC8 const&, TDesC8 const&)', encoder, name, value);
    }
    const part = new Des8(guest, guest.stackAlloc(8));
    yield* new (GuestObject.extend('MHTTPDataSupplier'))(guest, encoder + 4).callVirtual('GetNextDataPart', part);
    expect(part.text).toBe('a+b=x%26y&c=1%0D%0A');
  }));

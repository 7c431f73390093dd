import { expect, it } from 'vitest';
import { RequestStatus } from '../../abi/index.js';
import {
  KErrAlreadyExists,
  KErrArgument,
  KErrCancel,
  KErrInUse,
  KErrNotFound,
  KErrPathNotFound,
} from '../../kernel/errors.js';
import { maskedName } from './file-jobs.js';
import { FileMan } from './file-man.js';
import { withFiles } from './with-files.test-support.js';

const FILES = { 'D:/s/a.txt': 'A', 'D:/s/b.doc': 'B', 'D:/s/in/c.txt': 'C', 'D:/t/a.txt': 'old' };
const SOURCE = 's/ s/a.txt s/b.doc s/in/ s/in/c.txt';
const [OVERWRITE, RECURSE] = [1, 2];
const twoNames = (name, end = ')') => `CFileMan::${name}(TDesC16 const&, TDesC16 const&, unsigned int${end}`;

function withFileMan(body) {
  return withFiles(FILES, function* (test) {
    const fileMan = new FileMan(test.guest, yield* test.call('CFileMan::NewL(RFs&)', test.fs));
    yield* body(fileMan, test);
    yield* test.guest.delete(fileMan);
  });
}

it.each([
  ['*', 'a.txt', 'a.txt'],
  ['*.bak', 'a.txt', 'a.bak'],
  ['x?*.*', 'abc.txt', 'xbc.txt'],
  ['new', 'a.txt', 'new'],
  ['*', 'readme', 'readme'],
])('the mask %s makes %s into %s', (mask, name, expected) => expect(maskedName(mask, name)).toBe(expected));

it.each([
  ['Copy', 's\\a.txt', 't\\', 0, KErrAlreadyExists, `${SOURCE} t/ t/a.txt`],
  ['Copy', 's\\*.doc', 't\\*.bak', 0, 0, `${SOURCE} t/ t/a.txt t/b.bak`],
  ['Copy', 's', 'u', RECURSE, 0, `${SOURCE} t/ t/a.txt u/ u/a.txt u/b.doc u/in/ u/in/c.txt`],
  ['Copy', 's\\a.txt', 'u\\', 0, KErrPathNotFound, `${SOURCE} t/ t/a.txt`],
  ['Copy', 's\\none', 't\\', 0, KErrNotFound, `${SOURCE} t/ t/a.txt`],
  ['Copy', 's\\', 's\\in\\', RECURSE, KErrArgument, `${SOURCE} t/ t/a.txt`],
  ['Move', 's\\', 't\\', OVERWRITE, 0, 's/ s/in/ s/in/c.txt t/ t/a.txt t/b.doc'],
  ['Move', 's\\*', 't\\', OVERWRITE | RECURSE, 0, 's/ t/ t/a.txt t/b.doc t/in/ t/in/c.txt'],
  ['Move', 's', 't', 0, 0, 't/ t/a.txt t/s/ t/s/a.txt t/s/b.doc t/s/in/ t/s/in/c.txt'],
  ['Move', 's', 's\\in', 0, KErrInUse, `${SOURCE} t/ t/a.txt`],
  ['Rename', 't', 'u', 0, 0, `${SOURCE} u/ u/a.txt`],
])('%s %s to %s with switches %i', (name, from, to, switches, code, after) =>
  withFileMan(function* (fileMan, { call, tree }) {
    expect(yield* call(twoNames(name), fileMan, `D:\\${from}`, `D:\\${to}`, switches)).toBe(code);
    expect(tree('D:/').join(' ')).toBe(after);
  }),
);

it('moves a folder to another drive with its contents', () =>
  withFileMan(function* (fileMan, { call, contents, files }) {
    expect(yield* call(twoNames('Move'), fileMan, 'D:\\s', 'E:\\', 0)).toBe(0);
    expect([contents('E:/s/in/c.txt'), files.exists('D:/s')]).toEqual(['C', false]);
  }));

it('deletes by pattern, and removes a whole tree', () =>
  withFileMan(function* (fileMan, { call, tree }) {
    yield* call('CFileMan::Delete(TDesC16 const&, unsigned int)', fileMan, 'D:\\*.txt', RECURSE);
    expect(tree('D:/').join(' ')).toBe('s/ s/b.doc s/in/ t/');
    expect(yield* call('CFileMan::RmDir(TDesC16 const&)', fileMan, 'D:\\s\\')).toBe(0);
    expect(tree('D:/')).toEqual(['t/']);
  }));

it('works in the background, and takes no second job meanwhile', () =>
  withFileMan(function* (fileMan, { guest, call, contents }) {
    const status = guest.temporaryObject(RequestStatus);
    yield* call(twoNames('Copy', ', TRequestStatus&)'), fileMan, 'D:\\s\\a.txt', 'D:\\t\\', OVERWRITE, status);
    expect(yield* call('CFileMan::RmDir(TDesC16 const&)', fileMan, 'D:\\s\\')).toBe(KErrInUse);
    yield* guest.waitForRequest(status);
    expect([status.value, contents('D:/t/a.txt')]).toEqual([0, 'A']);
  }));

it('stops when its observer aborts', () =>
  withFileMan(function* (fileMan, { guest, call, tree }) {
    // An observer whose every answer is 2, EAbort: the drive number of C.
    const answer = guest.runtime.functionAddress('efsrv', 'RFs::GetSystemDrive()');
    const observer = guest.stackAlloc(16);
    [observer + 4, answer, answer, answer].forEach((word, index) => guest.memory.write32(observer + index * 4, word));
    yield* call('CFileBase::SetObserver(MFileManObserver*)', fileMan, observer);
    expect(yield* call('CFileMan::RmDir(TDesC16 const&)', fileMan, 'D:\\t\\')).toBe(KErrCancel);
    expect(tree('D:/t/')).toEqual(['a.txt']);
  }));

import { describe, expect, it } from 'vitest';
import { SeededRandom } from '../../formats/seeded-random.js';
import * as errors from '../../kernel/errors.js';
import { KEntryAttArchive, KEntryAttDir, KEntryAttReadOnly } from './entries.js';
import { explainingFileErrors, FileError } from './file-error.js';
import { FileSystem } from './file-system.js';
import {
  EDeleteOnClose,
  EFileRead,
  EFileShareAny as any,
  EFileShareExclusive as exclusive,
  EFileShareReadersOnly as readers,
  EFileShareReadersOrWriters as either,
  EFileWrite,
} from './open-file.js';
import { matchesName } from './paths.js';

const bytes = (text) => new TextEncoder().encode(text);
const text = (data) => new TextDecoder().decode(data);

function withNote() {
  const files = new FileSystem(() => 5n);
  files.writeFile('C:/docs/Note.txt', bytes('hello'));
  return files;
}

function codeOf(work) {
  try {
    work();
    return errors.KErrNone;
  } catch (error) {
    if (error instanceof FileError) return error.code;
    throw error;
  }
}

describe('paths', () => {
  it('ignores letter case and keeps it', () => {
    const files = withNote();
    files.writeFile('c:\\DOCS\\été.txt', bytes(''));
    expect(files.entry('C:/docs/ÉTÉ.TXT').path).toBe('C:\\docs\\été.txt');
    expect(files.list('c:/Docs/').map(({ name }) => name)).toEqual(['Note.txt', 'été.txt']);
  });

  it.each([
    ['C:/docs/none', errors.KErrNotFound],
    ['C:/none/none', errors.KErrPathNotFound],
    ['C:/docs/Note.txt/below', errors.KErrPathNotFound],
    ['C:/docs', errors.KErrAccessDenied],
    ['Q:/a', errors.KErrNotReady],
    ['docs/Note.txt', errors.KErrBadName],
    ['C:/docs/../docs/Note.txt', errors.KErrBadName],
    ['C:/docs//Note.txt', errors.KErrBadName],
    ['C:/docs/*.txt', errors.KErrBadName],
    [`C:/${'a'.repeat(254)}`, errors.KErrBadName],
    ['C:/docs/Note.txt. ', errors.KErrNone],
  ])('reading %s gives %i', (path, code) => {
    expect(codeOf(() => withNote().readFile(path))).toBe(code);
  });

  it.each([
    ['a.txt', '*.TXT', true],
    ['readme', '*.*', true],
    ['a.txt', '*.', false],
    ['abcabd', '*ab?', true],
    ['ab', '???', false],
    ['a.txt.bak', '*.txt', false],
  ])('%s against %s is %s', (name, pattern, matches) => {
    expect(matchesName(name, pattern)).toBe(matches);
  });

  it('explains a failure to the user', () => {
    expect(() => explainingFileErrors(() => withNote().readFile('C:/docs/x'))).toThrow(
      'C:\\docs\\x: there is no such file',
    );
  });
});

describe('contents', () => {
  it('shares bytes until they are written to', () => {
    const files = withNote();
    const original = bytes('abc');
    files.writeFile('C:/a', original);
    expect(files.readFile('C:/a')).toBe(original);
    const file = files.open('C:/a', EFileWrite);
    file.write(bytes('X'));
    const snapshot = files.readFile('C:/a');
    file.write(bytes('Y'));
    expect([original, snapshot, files.readFile('C:/a')].map(text)).toEqual(['abc', 'Xbc', 'XYc']);
  });

  it('agrees with a plain array under random writes and resizes', () => {
    const random = new SeededRandom(1);
    const files = withNote();
    const free = files.drive('C').free;
    const file = files.open('C:/a', EFileWrite, 'create');
    let model = [];
    for (let round = 0; round < 300; round++) {
      const position = random.below(60);
      if (random.below(3) === 0) {
        file.setSize(position);
        model = Array.from({ length: position }, (_, index) => model[index] ?? 0);
      } else {
        const data = random.bytes(random.below(20));
        file.write(data, position);
        model.splice(Math.min(position, model.length), data.length, ...data);
      }
      expect([...(random.below(4) === 0 ? file.contents() : file.read(100, 0))]).toEqual(model);
    }
    expect(files.drive('C').free).toBe(free - model.length);
  });

  it('stamps writes with the time', () => {
    let now = 1n;
    const files = new FileSystem(() => now);
    const file = files.open('C:/a', EFileWrite, 'create');
    now = 9n;
    file.write(bytes('a'));
    expect(files.entry('C:/a')).toMatchObject({ modified: 9n, size: 1, attributes: KEntryAttArchive });
  });
});

describe('sharing', () => {
  it.each([
    [exclusive, any, false],
    [any, exclusive, false],
    [readers, readers, true],
    [readers, any, false],
    [any, readers, false],
    [any | EFileWrite, any | EFileWrite, true],
    [readers, either, true],
    [readers, either | EFileWrite, false],
    [either | EFileWrite, readers, false],
    [either, any | EFileWrite, true],
  ])('mode %i then mode %i: %s', (first, second, allowed) => {
    const files = withNote();
    const file = files.open('C:/docs/note.txt', first);
    expect(codeOf(() => files.open('C:/docs/note.txt', second).close())).toBe(allowed ? 0 : errors.KErrInUse);
    file.close();
    expect(files.isOpen('C:/docs')).toBe(false);
  });

  it('keeps others out of a locked range', () => {
    const files = withNote();
    const [owner, other] = [0, 1].map(() => files.open('C:/docs/note.txt', any | EFileWrite));
    owner.lock(1, 2);
    expect(text(owner.read(5, 0))).toBe('hello');
    expect(text(other.read(2, 3))).toBe('lo');
    expect(codeOf(() => other.read(2, 0))).toBe(errors.KErrLocked);
    expect(codeOf(() => other.setSize(2))).toBe(errors.KErrLocked);
    expect(codeOf(() => owner.unlock(1, 1))).toBe(errors.KErrNotFound);
    owner.close();
    expect(text(other.read(2, 0))).toBe('he');
  });

  it('protects an open file and the folders above it', () => {
    const files = withNote();
    const file = files.open('C:/docs/note.txt', EFileRead);
    expect(codeOf(() => files.removeFile('C:/docs/note.txt'))).toBe(errors.KErrInUse);
    expect(codeOf(() => files.rename('C:/docs', 'C:/other'))).toBe(errors.KErrInUse);
    expect(codeOf(() => file.write(bytes('x')))).toBe(errors.KErrAccessDenied);
  });

  it('deletes a temporary file when its last share closes', () => {
    const files = withNote();
    const first = files.open('D:/temp', any | EDeleteOnClose, 'create');
    const second = files.open('D:/temp', any);
    first.close();
    expect(files.exists('D:/temp')).toBe(true);
    second.close();
    expect(files.exists('D:/temp')).toBe(false);
  });
});

describe('file server rules', () => {
  it.each([
    ['create over a file', (files) => files.open('C:/docs/note.txt', 0, 'create'), errors.KErrAlreadyExists],
    ['create in no folder', (files) => files.open('C:/no/a', 0, 'replace'), errors.KErrPathNotFound],
    ['create in ROM', (files) => files.open('Z:/a', 0, 'create'), errors.KErrAccessDenied],
    ['write among readers', (files) => files.open('C:/a', readers, 'create'), errors.KErrArgument],
    ['make a folder twice', (files) => files.createDirectory('C:/docs', true), errors.KErrAlreadyExists],
    ['make two levels', (files) => files.createDirectory('C:/a/b', false), errors.KErrPathNotFound],
    ['remove a full folder', (files) => files.removeDirectory('C:/docs'), errors.KErrInUse],
    ['move into itself', (files) => files.rename('C:/docs', 'C:/docs/inner'), errors.KErrInUse],
    ['move across drives', (files) => files.rename('C:/docs', 'E:/docs'), errors.KErrArgument],
    ['rename over a folder', (files) => files.rename('C:/docs', 'C:/data'), errors.KErrAlreadyExists],
    ['change only the case', (files) => files.rename('C:/docs', 'C:/DOCS'), errors.KErrNone],
  ])('%s', (_, work, code) => {
    expect(codeOf(() => work(withNote()))).toBe(code);
  });

  it('honours the read-only attribute', () => {
    const files = withNote();
    files.update('C:/docs/note.txt', { set: KEntryAttReadOnly | KEntryAttDir });
    expect(files.entry('C:/docs/note.txt').isFolder).toBe(false);
    expect(codeOf(() => files.open('C:/docs/note.txt', 0, 'replace'))).toBe(errors.KErrAccessDenied);
    expect(codeOf(() => files.removeFile('C:/docs/note.txt'))).toBe(errors.KErrAccessDenied);
  });

  it('replaces one file by another', () => {
    const files = withNote();
    files.writeFile('C:/new', bytes('new'));
    files.replace('C:/new', 'C:/docs/note.txt');
    expect([files.exists('C:/new'), text(files.readFile('C:/docs/note.txt'))]).toEqual([false, 'new']);
  });
});

describe('what a test can arrange and see', () => {
  it('fills a drive', () => {
    const files = withNote();
    files.setFreeSpace('C', 2);
    const file = files.open('C:/docs/note.txt', EFileWrite);
    expect(codeOf(() => file.write(bytes('abc'), 5))).toBe(errors.KErrDiskFull);
    file.write(bytes('ab'), 5);
    expect(codeOf(() => files.createDirectory('C:/more', false))).toBe(errors.KErrDiskFull);
  });

  it('fails an operation a number of times', () => {
    const files = withNote();
    files.faults.add({ operation: 'read', path: 'c:/docs/*', code: errors.KErrCorrupt, times: 1 });
    const file = files.open('C:/docs/note.txt', EFileRead);
    expect([codeOf(() => file.read(1)), codeOf(() => file.read(1))]).toEqual([errors.KErrCorrupt, 0]);
  });

  it('records net changes', () => {
    const files = withNote();
    files.writeFile('C:/kept', bytes('1'));
    files.changes.take();
    files.writeFile('C:/kept', bytes('2'));
    files.writeFile('C:/passing', bytes(''));
    files.delete('C:/passing');
    files.rename('C:/docs', 'C:/moved');
    expect(files.changes.take().map(({ kind, path }) => `${kind} ${path}`)).toEqual([
      'modified C:\\kept',
      'deleted C:\\docs',
      'deleted C:\\docs\\Note.txt',
      'created C:\\moved',
      'created C:\\moved\\Note.txt',
    ]);
  });
});

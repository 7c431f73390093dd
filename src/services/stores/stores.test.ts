import { describe, expect, it } from 'vitest';
import { checkedUids } from '../../formats/checksums.js';
import { SeededRandom } from '../../formats/seeded-random.js';
import { KErrDiskFull, KErrEof, KErrNotFound, KErrWrite } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { FileSystem } from '../files/file-system.js';
import { EFileWrite } from '../files/open-file.js';
import { KPermanentFileStoreLayoutUid, PermanentStore } from './permanent-store.js';
import { EStreamEnd, ERead, MemoryMedium } from './stream-buffer.js';
import { DictionaryStore } from './stream-dictionary.js';
import { DirectStore } from './stream-store.js';
import { StreamDecoder, StreamEncoder } from '../../formats/stream-coding.js';

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const leaves = (code) => expect.objectContaining({ code });

function newStore() {
  const files = new FileSystem(() => 0n);
  const file = files.open('C:/store', EFileWrite, 'create');
  file.write(checkedUids([KPermanentFileStoreLayoutUid, 0, 0]));
  return { files, file, store: new PermanentStore(file).initialise() };
}

function add(store, bytes) {
  const id = store.extend();
  store.put(id, Uint8Array.from(bytes));
  return id;
}

describe('values in streams', () => {
  it.each([
    [127, 'fe'],
    [128, '0102'],
    [16384, '03000200'],
  ])('the count %i is %s', (count, encoded) => {
    expect(hex(new StreamEncoder().cardinality(count).finish())).toBe(encoded);
    expect(new StreamDecoder(Buffer.from(encoded, 'hex')).cardinality()).toBe(count);
  });

  it('marks the width of a descriptor, and compresses wide text', () => {
    const bytes = new StreamEncoder().descriptor16('Hé').descriptor8(Uint8Array.of(65)).finish();
    expect(hex(bytes)).toBe('0848e9' + '0641');
    const input = new StreamDecoder(bytes);
    expect([input.descriptor(), input.descriptor()]).toEqual(['Hé', 'A']);
  });
});

describe('a direct store', () => {
  it('numbers streams by position', () => {
    const medium = new MemoryMedium(new Uint8Array(20));
    const store = new DirectStore(medium, 16);
    const { id, buffer } = store.create();
    buffer.write(Uint8Array.of(1, 2));
    store.setRoot(id);
    expect(hex(medium.bytes.subarray(16))).toBe('14000000' + '0102');
    const stream = new DirectStore(medium, 16).load().read(20);
    expect(stream.seek(ERead, EStreamEnd, -1)).toBe(1);
    expect(() => stream.seek(ERead, EStreamEnd, 1)).toThrow(leaves(KErrEof));
  });
});

describe('a permanent store', () => {
  it('lays out its header, frames and table', () => {
    const { file, store } = newStore();
    store.setRoot(add(store, [7, 8, 9]));
    store.commit();
    const [header, frame] = ['22000000' + '00000000' + '11000000', '0340' + '070809'];
    const table = '1180' + '01000000' + '00000000' + '01000000' + '00' + '00000000';
    expect(hex(file.contents().subarray(16))).toMatch(new RegExp(`^${header}....${frame}${table}$`));
  });

  it('agrees with a map under random changes, commits, reverts and compactions', () => {
    const random = new SeededRandom(3);
    const { file, store } = newStore();
    let [committed, current] = [new Map(), new Map()];
    const contentsOf = (from) => new Map(from.ids.map((id) => [id, hex(from.contents(id))]));
    for (let round = 0; round < 500; round++) {
      const bytes = random.bytes(random.below(40) === 0 ? 16380 + random.below(9) : random.below(60));
      const id = current.size > 0 ? random.pick([...current.keys()]) : 0;
      const action = random.below(id ? 20 : 6);
      if (action < 6) {
        current.set(add(store, bytes), hex(bytes));
      } else if (action < 10) {
        store.put(id, bytes);
        current.set(id, hex(bytes));
      } else if (action < 12) {
        store.delete(id);
        current.delete(id);
      } else if (action < 18) {
        store.commit();
        committed = new Map(current);
      } else if (action < 19) {
        store.revert();
        current = new Map(committed);
      } else {
        store.compact();
      }
      if (round % 10 > 0) continue;
      expect(contentsOf(store)).toEqual(current);
      expect(contentsOf(new PermanentStore(file).load())).toEqual(committed);
    }
  });

  it('ends streams correctly on each side of a block boundary', () => {
    for (let length = 16378; length <= 16386; length++) {
      const { file, store } = newStore();
      const ids = [add(store, new Uint8Array(length).fill(0xc0)), add(store, [1, 2, 3])];
      store.commit();
      expect(ids.map((id) => new PermanentStore(file).load().contents(id).length)).toEqual([length, 3]);
    }
  });

  it('gives a reused place a new id', () => {
    const { store } = newStore();
    store.delete(add(store, [1]));
    expect(add(store, [2])).toBe(0x01000001);
    expect(() => store.contents(1)).toThrow(leaves(KErrNotFound));
  });

  it('overwrites in place but never beyond the end', () => {
    const { file, store } = newStore();
    const id = add(store, [1, 2]);
    store.commit();
    const stream = store.overwrite(id);
    stream.write(Uint8Array.of(9));
    expect(() => stream.write(Uint8Array.of(9, 9))).toThrow(leaves(KErrWrite));
    stream.hooks.synch();
    expect(hex(new PermanentStore(file).load().contents(id))).toBe('0902');
  });

  it('keeps the last commit when the disk is full', () => {
    const { files, store } = newStore();
    const id = add(store, [1]);
    store.commit();
    files.setFreeSpace('C', 10);
    store.put(id, new Uint8Array(99));
    expect(() => store.commit()).toThrow(leaves(KErrDiskFull));
    expect(hex(store.contents(id))).toBe('01');
  });

  it('only ever leaves on a damaged file', () => {
    const random = new SeededRandom(5);
    const { file, store } = newStore();
    for (let count = 0; count < 12; count++) {
      add(store, random.bytes(5));
      store.commit();
    }
    const original = file.contents();
    for (let round = 0; round < 500; round++) {
      file.write(original, 0);
      file.write(random.bytes(1), original.length - 1 - random.below(150));
      try {
        const damaged = new PermanentStore(file).load();
        for (const id of damaged.ids) damaged.contents(id);
      } catch (error) {
        expect(error).toBeInstanceOf(Leave);
      }
    }
  });
});

describe('a dictionary store', () => {
  function save(dictionary, uid, bytes) {
    const stream = dictionary.assign(uid);
    stream.write(bytes);
    stream.hooks.synch();
    dictionary.commit();
  }

  it('keeps streams by UID, stays small, and starts afresh for another owner', () => {
    const { file } = newStore();
    const dictionary = new DictionaryStore(file, 0xe0000001);
    for (let round = 0; round < 100; round++) save(dictionary, -5, new Uint8Array(50).fill(round));
    expect(file.size).toBeLessThan(1300);
    expect(hex(new DictionaryStore(file, 0xe0000001 | 0).read(-5).read(2))).toBe('6363');
    expect(new DictionaryStore(file, 2).isEmpty).toBe(true);
  });

  it('removes an entry that is written empty', () => {
    const dictionary = new DictionaryStore(newStore().file, 1);
    save(dictionary, 5, Uint8Array.of(1));
    save(dictionary, 5, new Uint8Array());
    expect(dictionary.has(5)).toBe(false);
  });
});

import { describe, expect, it } from 'vitest';
import { tableOf } from '../tables/table.js';
import { rowsIn, storeWith } from './contacts-for-tests.js';
import { contactsSnapshot } from './describe.js';
import { changeContact } from './editing.js';
import { FIELD_KINDS, kindOf } from './field-kinds.js';
import { compareContacts } from './rows.js';
import { FieldType, Mapping, Qualifier } from './uids.js';

const ADA = {
  'first name': 'Ada',
  'last name': 'Lovelace',
  company: 'Engines Ltd',
  'job title': 'Analyst',
  phone: '1',
  mobile: '2',
  'home phone': '3',
  'work phone': '4',
  email: 'ada@example.org',
  address: "12 St James's Square, London",
  birthday: '1815-12-10',
  note: 'Two\nlines',
  groups: 'Friends, Poets',
};

const compare = (store, rows) =>
  compareContacts('Contacts', store.default, store.default.people(), tableOf(rows), 'in any order');

describe('contacts as rows', () => {
  it('gives back what it was given', () => {
    expect(rowsIn(storeWith([ADA]), Object.keys(ADA))).toEqual([ADA]);
    expect(
      compare(storeWith([ADA]), [{ ' First Name ': 'Ada', birthday: '10 December 1815', groups: 'Poets;Friends' }]),
    ).toBeUndefined();
  });

  it.each(Object.keys(ADA))('marks a wrong or missing %s', (column) => {
    const wrong = column === 'birthday' ? '1815-12-11' : 'wrong';
    expect(compare(storeWith([ADA]), [{ ...ADA, [column]: wrong }])).toContain(`[${wrong}]`);
    expect(compare(storeWith([ADA]), [{ ...ADA, [column]: '' }])).toContain('[]');
  });

  it('numbers repeats, and lets a general column show home and work unless they have their own', () => {
    const store = storeWith([
      ['mobile', 'mobile', 'home email', 'work email', 'home phone'],
      ['1', '2', 'h@x', 'w@x', '3'],
    ]);
    expect(rowsIn(store, ['mobile 2', 'email', 'email 2', 'phone'])).toEqual([
      { 'mobile 2': '2', email: 'h@x', 'email 2': 'w@x', phone: '' },
    ]);
    expect(rowsIn(store, ['email', 'home email'])).toEqual([{ email: 'w@x', 'home email': 'h@x' }]);
  });

  it('names an unknown column and a bad cell', () => {
    expect(() => storeWith([{ mobil: '1' }])).toThrow(/no contact column "mobil"[^]*Closest: "mobile"/);
    expect(() => storeWith([{ name: 'A' }, { birthday: '01/02/1980' }])).toThrow(
      'row 2, column "birthday": "01/02/1980" is ambiguous',
    );
  });

  it('changes, adds and removes fields', () => {
    const store = storeWith([{ name: 'Ada Byron', mobile: '1', 'home city': 'London', 'home street': 'Piccadilly' }]);
    const table = tableOf([{ 'last name': 'Lovelace', mobile: '', email: 'a@x', address: 'Ockham Park' }]);
    store.edit((session) => changeContact(session, store.default.item(1), table));
    expect(contactsSnapshot(store.default)).toBe(
      [
        '# contacts, format 1',
        '',
        'Ada Lovelace',
        '  | last name   | Lovelace    |',
        '  | first name  | Ada         |',
        '  | home street | Ockham Park |',
        '  | email       | a@x         |',
        '',
      ].join('\n'),
    );
  });
});

describe('the kind of a field', () => {
  it('is found for every kind, however its types are stored', () => {
    expect(FIELD_KINDS.map(({ types, mapping }) => kindOf({ types: [...types], mapping }))).toEqual(FIELD_KINDS);
  });

  it.each([
    ['phone', [FieldType.phoneNumber], 0],
    ['mobile', [FieldType.phoneNumber, Qualifier.VOICE, Qualifier.CELL, Qualifier.PREF], Mapping.telephone],
    ['mobile', [FieldType.phoneNumber], Qualifier.CELL],
    ['work fax', [FieldType.phoneNumber, Qualifier.WORK, Qualifier.FAX], Mapping.telephone],
    ['first name', [FieldType.givenName], Mapping.formattedName],
    ['home city', [FieldType.address, Qualifier.HOME], Mapping.locality],
    [undefined, [0x20001234], Mapping.unknown],
  ])('is %s for a field as apps build it', (name, types, mapping) => {
    expect(kindOf({ types, mapping })?.name).toBe(name);
  });
});

import { describe, expect, it } from 'vitest';
import * as errors from '../../kernel/errors.js';
import { FieldAttribute, ItemAttribute, nameOf } from './contact.js';
import { storeWith } from './contacts-for-tests.js';
import { kindNamed, newField } from './field-kinds.js';
import { dialledDigits } from './phone-numbers.js';
import { speedDialOf } from './session.js';
import { ItemType } from './uids.js';

const named = (name) => ({ fields: [newField(kindNamed('first name'), name)] });

function setUp() {
  const store = storeWith([
    { name: 'Ada', mobile: '+44 20 7946 0001', groups: 'Friends' },
    { name: 'Alan', mobile: '0161 946 0001' },
  ]);
  const events = [];
  store.default.listen(({ type, contactId }) => events.push(`${type} ${contactId}`));
  return { store, database: store.default, one: store.open(''), other: store.open(''), events };
}

function leaveCode(action) {
  try {
    action();
  } catch (leave) {
    return leave.code;
  }
  return errors.KErrNone;
}

describe('a contacts session', () => {
  it('numbers items from 1, after the system template, and never twice', () => {
    const { one, database } = setUp();
    one.delete(3);
    expect(one.add(named('Grace')).id).toBe(4);
    expect(database.item(0).type).toBe(ItemType.systemTemplate);
    expect(leaveCode(() => one.delete(0))).toBe(errors.KErrNotSupported);
    expect(leaveCode(() => one.delete(3))).toBe(errors.KErrNotFound);
  });

  it('drops empty fields, and labels those that were given no label', () => {
    const unlabelled = {
      ...newField(kindNamed('mobile', 'work'), '1', ''),
      attributes: FieldAttribute.labelUnspecified,
    };
    const { fields } = setUp().one.add({ fields: [newField(kindNamed('email')), unlabelled] });
    expect(fields.map(({ label }) => label)).toEqual(['Mobile (business)']);
  });

  it('keeps an open item from everyone else until it is committed, closed or its owner goes', () => {
    const { one, other, database } = setUp();
    expect(leaveCode(() => one.commit(1, named('Never opened')))).toBe(errors.KErrAccessDenied);
    one.lock(1);
    for (const action of [
      () => one.lock(1),
      () => other.lock(1),
      () => other.delete(1),
      () => other.commit(1, named('X')),
    ]) {
      expect(leaveCode(action)).toBe(errors.KErrInUse);
    }
    one.commit(1, named('Augusta'));
    expect(nameOf(other.lock(1))).toBe('Augusta');
    other.close();
    expect(database.locks.size).toBe(0);
  });

  it('holds events until a transaction commits, and keeps other writers out', () => {
    const { one, other, events } = setUp();
    one.begin();
    one.add(named('Grace'));
    expect(leaveCode(() => other.add(named('Linus')))).toBe(errors.KErrLocked);
    expect(events).toEqual([]);
    one.commitTransaction();
    expect(events).toEqual(['contact added 4']);
  });

  it('rolls back items, groups, speed dials and the number index', () => {
    const { one, database, events } = setUp();
    one.setSpeedDial(2, 1, 1);
    const state = () => [
      database.items(),
      database.membersOf(3),
      database.preferences,
      database.matchNumber('9460001', 7),
    ];
    const before = state();
    one.begin();
    one.delete(1);
    one.delete(3);
    one.add(named('Grace'));
    one.rollBack();
    expect(state()).toEqual(before);
    expect(events.at(-1)).toBe('rollback -1');
  });

  it('moves a speed dial, and forgets it with its contact', () => {
    const { one, database, events } = setUp();
    one.setSpeedDial(2, 1, 1);
    one.setSpeedDial(2, 2, 1);
    expect(speedDialOf(database, 2).number).toBe('0161 946 0001');
    expect(database.item(1).fields[1].types).toEqual(kindNamed('mobile').types);
    one.delete(2);
    expect(speedDialOf(database, 2)).toBeUndefined();
    expect(events.slice(-2)).toEqual(['contact deleted 2', 'speed dials changed 2']);
  });

  it('has one own card at most', () => {
    const { one, database, events } = setUp();
    one.setOwnCard(1);
    one.setOwnCard(2);
    expect(database.people().map(({ type }) => type)).toEqual([ItemType.card, ItemType.ownCard]);
    one.delete(2);
    expect([database.preferences.ownCardId, events.at(-1)]).toEqual([-1, 'own card deleted 2']);
  });

  it('only marks an item as deleted while its access count is above zero', () => {
    const { one, database } = setUp();
    const { id } = one.add({ ...named('Synced'), accessCount: 1 });
    one.delete(id);
    expect(database.item(id)).toMatchObject({ fields: [], attributes: ItemAttribute.deleted });
    expect(database.people()).toHaveLength(2);
  });
});

describe('matching numbers', () => {
  it('compares seven digits, and more when asked to', () => {
    const { database } = setUp();
    expect(database.matchNumber('020 7946 0001', 7)).toEqual([1, 2]);
    expect(database.matchNumber('020 7946 0001', 10)).toEqual([1]);
    expect(database.matchNumber('0001', 7)).toEqual([]);
  });

  it('takes the digits that are dialled', () => {
    const numbers = ['(+44) 20-79', '#31#0207', '0207p1234', '*100#', '12*3'];
    expect(numbers.map(dialledDigits)).toEqual(['442079', '0207', '0207', '', '']);
  });
});

describe('the store', () => {
  it('keeps named databases apart, and refuses paths and deleting one in use', () => {
    const { store } = setUp();
    store.create('E:Work.cdb');
    const session = store.open('e:work.CDB');
    expect(session.database.items()).toEqual([]);
    expect(leaveCode(() => store.create('e:work.cdb'))).toBe(errors.KErrAlreadyExists);
    expect(leaveCode(() => store.create('c:\\data\\x.cdb'))).toBe(errors.KErrBadName);
    expect(leaveCode(() => store.delete('e:work.cdb'))).toBe(errors.KErrInUse);
    session.close();
    store.delete('e:work.cdb');
    expect(leaveCode(() => store.open('e:work.cdb'))).toBe(errors.KErrNotFound);
  });

  it('drops the locks and uncommitted changes of a session that closes', () => {
    const { store, one } = setUp();
    one.lock(1);
    one.begin();
    one.add(named('Grace'));
    one.close();
    store.edit((session) => session.delete(1));
    expect(store.default.people().map(nameOf)).toEqual(['Alan']);
  });
});

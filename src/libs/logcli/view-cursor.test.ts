import { expect, it } from 'vitest';
import { SeededRandom } from '../../formats/seeded-random.js';
import { NOW, storeWith } from '../../services/contacts/contacts-for-tests.js';
import { EventLog } from '../../services/log/event-log.js';
import { EventType } from '../../services/log/log-event.js';
import { ViewCursor } from './view-cursor.js';

function setUp(count) {
  const log = new EventLog(() => NOW, storeWith([]));
  const add = () => log.add({ type: EventType.call });
  Array.from({ length: count }, add);
  const cursor = new ViewCursor(log);
  cursor.show(() => log.all().filter(({ link }) => link === 0));
  return { log, cursor, add };
}

it('keeps to its event as others come and go, and stays put at an end', () => {
  const { log, cursor, add } = setUp(4);
  expect(cursor.move('next').id).toBe(2);
  add();
  log.delete(3);
  expect(['next', 'next', 'next', 'previous'].map((where) => cursor.move(where)?.id)).toEqual([1, 0, undefined, 1]);
});

it('reports changes that rebuild the view when they are applied in order', () => {
  const random = new SeededRandom(5);
  const { log, cursor, add } = setUp(10);
  const mirror = [...cursor.events];
  for (let round = 0; round < 200; round++) {
    for (let left = random.below(5); left > 0; left--) {
      const event = random.pick([add(), ...log.all()]);
      if (random.below(2) === 0) log.delete(event.id);
      else log.change({ ...event, link: random.below(2), duration: round });
    }
    for (const { kind, event, index } of cursor.takeChanges()) {
      mirror.splice(index, kind === 'Added' ? 0 : 1, ...(kind === 'Deleted' ? [] : [event]));
    }
    expect(mirror).toEqual(cursor.events);
  }
});

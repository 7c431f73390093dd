import { describe, expect, it } from 'vitest';
import { SeededRandom } from '../../formats/seeded-random.js';
import { nameOf } from './contact.js';
import { storeWith } from './contacts-for-tests.js';
import { kindNamed, newField } from './field-kinds.js';
import { boundaryTest, hintMatches, hintOf, matchesWords, ViewFilter } from './searching.js';
import { DerivedView, PHONEBOOK_ORDER, SortedView, ViewPreference } from './views.js';

const ids = (view) => view.entries.map(({ item }) => item.id);

function built(view) {
  view.rebuild();
  return view;
}

describe('a sorted view', () => {
  it('sorts by letter, then accent, then case, and passes over empty fields', () => {
    const names = ['de Morgan', 'Dean', 'emile', 'Emile', 'Émile', 'Emily', 'Ørsted', 'Oxford'];
    const store = storeWith([...names.toReversed().map((name) => ({ 'last name': name })), { 'first name': 'Fay' }]);
    const view = built(new SortedView(store.default, PHONEBOOK_ORDER, 0));
    expect(view.entries.map(({ item }) => nameOf(item))).toEqual(names.toSpliced(6, 0, 'Fay'));
  });

  it.each([
    [0, [2, 1]],
    [ViewPreference.unsortedAtEnd, [1, 2]],
    [ViewPreference.ignoreUnsorted, [1]],
    [ViewPreference.groupsOnly, [3]],
    [ViewPreference.contactsAndGroups, [2, 3, 1]],
  ])('follows preference %d', (preferences, expected) => {
    const store = storeWith([{ name: 'Zed', groups: 'Club' }, { mobile: '1' }]);
    expect(ids(built(new SortedView(store.default, PHONEBOOK_ORDER, preferences)))).toEqual(expected);
  });

  it.each([1, 2, 3])('stays sorted and consistent under random edits, and so do views of it (seed %d)', (seed) => {
    const random = new SeededRandom(seed);
    const word = () => Array.from({ length: random.below(3) }, () => random.pick([...'abAé z'])).join('');
    const draft = () => ({
      fields: ['last name', 'first name', 'email'].map((kind) => newField(kindNamed(kind), word())),
    });
    const session = storeWith([]).open('');
    const create = () => {
      const all = built(new SortedView(session.database, PHONEBOOK_ORDER, ViewPreference.unsortedAtEnd));
      const mailable = built(new DerivedView([all], ({ item }) => hintMatches(hintOf(item), ViewFilter.mailable)));
      return [all, mailable, built(new DerivedView([mailable], ({ fields }) => boundaryTest('>=b')(fields)))];
    };
    const views = create();
    // What an observer would build from the indexes that it is told.
    const mirrors = views.map(() => []);
    for (let step = 0; step < 400; step++) {
      let id = random.pick([undefined, ...ids(views[0]).slice(0, 2), ...ids(views[0]).slice(-1), undefined]);
      if (id === undefined) id = session.add(draft()).id;
      else if (random.below(3) === 0) session.delete(id);
      else session.update(id, draft());
      views.forEach((view, which) => {
        const index = view.remove(id);
        if (index >= 0) expect(mirrors[which].splice(index, 1)).toEqual([id]);
      });
      views.forEach((view, which) => {
        const index = view.insert(id);
        if (index >= 0) mirrors[which].splice(index, 0, id);
      });
      expect(mirrors.join('|')).toBe(create().map(ids).join('|'));
    }
    expect(ids(views[2]).length).toBeGreaterThan(5);
    expect(ids(views[0]).map((id) => views[0].indexOf(id))).toEqual(ids(views[0]).map((_, index) => index));
  });
});

describe('searching', () => {
  it('compares a boundary with all of the sorted text', () => {
    const names = ['Curie', 'd', 'Dirac', 'Fermi'];
    const within = (boundary) => names.filter((name) => boundaryTest(boundary)([name]));
    expect([within('>=d'), within('>d'), within('<f'), within('<=d')]).toEqual([
      ['d', 'Dirac', 'Fermi'],
      ['Dirac', 'Fermi'],
      ['Curie', 'd', 'Dirac'],
      ['Curie', 'd'],
    ]);
    expect(boundaryTest('d')).toBeUndefined();
  });

  it('finds every word, anywhere or at the start', () => {
    expect(matchesWords(['Lovelace', 'Adá'], ['ada', 'LACE'], false)).toBe(true);
    expect(matchesWords(['Lovelace', 'Adá'], ['ada', 'LACE'], true)).toBe(false);
  });

  it('filters by how a contact can be reached', () => {
    const [mobile, work] = storeWith([{ mobile: '1' }, { 'work phone': '2' }])
      .default.people()
      .map(hintOf);
    const passing = (filter) => [mobile, work].map((hint) => hintMatches(hint, filter));
    expect(passing(ViewFilter.smsable)).toEqual([true, false]);
    expect(passing(ViewFilter.phonable)).toEqual([true, true]);
    expect(passing(ViewFilter.phonable | ViewFilter.work)).toEqual([false, true]);
  });
});

// What a search of another device's records asks for: UUIDs, and ranges of attributes.
import { CBase, declareExports, HostState, perAbi, uint16, type ValueOf, valueStruct } from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { TUUID } from '../bluetooth/values.js';

const PADDED_RANGE_SIZE = 12;
const Ends = valueStruct({ first: uint16, last: uint16 });
const Range = perAbi({ eka1: Ends, eka2: { ...Ends, size: PADDED_RANGE_SIZE, alignment: 4 } });

const uuidSets = new HostState<Set<string>>('CSdpSearchPattern');
const rangeLists = new HostState<ValueOf<typeof Range>[]>('CSdpAttrIdMatchList');

export class SearchPattern extends CBase.extend('CSdpSearchPattern') {
  get uuids(): Set<string> {
    return uuidSets.of(this);
  }
}

export class MatchList extends CBase.extend('CSdpAttrIdMatchList') {
  includes(attribute: number): boolean {
    return rangeLists.of(this).some(({ first, last }) => first <= attribute && attribute <= last);
  }
}

const { method, func, declarations } = declareExports({
  CSdpSearchPattern: SearchPattern,
  CSdpAttrIdMatchList: MatchList,
  TAttrRange: Range,
  TUUID,
});
export const patternExports = declarations;

func('CSdpSearchPattern::NewL()', (guest) => {
  const pattern = guest.createL(SearchPattern);
  uuidSets.set(pattern, new Set());
  return pattern;
});
method('CSdpSearchPattern::AddL(TUUID const&)', ({ uuids }, uuid) => [...uuids.add(uuid)].indexOf(uuid));
method('CSdpSearchPattern::Remove(TUUID const&)', ({ uuids }, uuid) => {
  const index = [...uuids].indexOf(uuid);
  return uuids.delete(uuid) ? index : KErrNotFound;
});
method('CSdpSearchPattern::Reset()', ({ uuids }) => uuids.clear());
method('CSdpSearchPattern::Count() const', ({ uuids }) => uuids.size);
method('CSdpSearchPattern::IsEmpty()', ({ uuids }) => uuids.size === 0);

method('TAttrRange::TAttrRange()', (range) => void (range.value = { first: 0, last: 0 }));
method('TAttrRange::TAttrRange(unsigned short)', (range, only) => void (range.value = { first: only, last: only }));
method(
  'TAttrRange::TAttrRange(unsigned short, unsigned short)',
  (range, first, last) => void (range.value = { first, last }),
);

func('CSdpAttrIdMatchList::NewL()', (guest) => {
  const list = guest.createL(MatchList);
  rangeLists.set(list, []);
  return list;
});
method('CSdpAttrIdMatchList::AddL(TAttrRange)', (list, range) => void rangeLists.of(list).push(range));
method('CSdpAttrIdMatchList::InMatchList(unsigned short) const', (list, attribute) => list.includes(attribute));

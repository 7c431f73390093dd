// CContentType: the UIDs that say what a field holds.
import { CBase, declareExports, type Guest, HostState, uint32 } from '../../abi/index.js';
import { KErrOverflow } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { type ContentType, hasType, isSameContent, isLocalMark } from '../../services/contacts/contact.js';
import { FieldType, Mapping, Qualifier } from '../../services/contacts/uids.js';
import { contactsPanic } from './panics.js';

const MOST_TYPES = 15;

const typesOf = new HostState<readonly number[]>('CContentType');

export class GuestContentType
  extends CBase.extend('CContentType', { mapping: ['iMapping', uint32] })
  implements ContentType
{
  static newL(guest: Guest, { types, mapping }: ContentType): GuestContentType {
    const content = guest.createL(GuestContentType);
    content.mapping = mapping;
    typesOf.set(content, types);
    return content;
  }

  get types(): readonly number[] {
    return typesOf.of(this);
  }

  addL(type: number): void {
    if (this.types.length === MOST_TYPES) throw new Leave(KErrOverflow);
    typesOf.set(this, [...this.types, type]);
  }

  remove(type: number): void {
    const index = this.types.indexOf(type);
    if (index >= 0) typesOf.set(this, this.types.toSpliced(index, 1));
  }
}

export function isSameForSync(one: ContentType, other: ContentType): boolean {
  if (one.mapping !== other.mapping) return false;
  if (one.mapping === Mapping.agent) return true;
  if (one.mapping !== Mapping.telephone && one.mapping !== Mapping.email) return isSameContent(one, other);
  const essence = ({ types }: ContentType): string =>
    types
      .filter((type) => type !== Qualifier.VOICE && !isLocalMark(type))
      .sort()
      .join();
  return essence(one) === essence(other);
}

const { method, func, declarations } = declareExports({ CContentType: GuestContentType });
export const contentTypeExports = declarations;

func('CContentType::NewL()', (guest) => GuestContentType.newL(guest, { types: [], mapping: 0 }));
func('CContentType::NewL(TUid, TUid)', (type, mapping, guest) =>
  GuestContentType.newL(guest, { types: [type], mapping }),
);
func('CContentType::NewL(CContentType const&)', (other, guest) => GuestContentType.newL(guest, other));
method('CContentType::~CContentType()', (content) => typesOf.delete(content));
method('CContentType::Mapping() const', (content) => content.mapping);
method('CContentType::SetMapping(TUid)', (content, mapping) => void (content.mapping = mapping));
method('CContentType::AddFieldTypeL(TUid)', (content, type) => content.addL(type));
method('CContentType::RemoveFieldType(TUid)', (content, type) => content.remove(type));
method('CContentType::FieldTypeCount() const', (content) => content.types.length);
method('CContentType::ContainsFieldType(TUid) const', hasType);
method('CContentType::operator==(CContentType const&) const', isSameContent);
method('CContentType::IsEqual(CContentType const&) const', isSameContent);
method('CContentType::IsEqualForSyncUpdate(CContentType const&) const', isSameForSync);
method(
  'CContentType::SupportsMultipleLines() const',
  (content) => hasType(content, FieldType.address) || hasType(content, FieldType.note),
);

method('CContentType::FieldType(int) const', ({ types }, index) => {
  if (index < 0 || index >= types.length)
    throw contactsPanic('fieldTypeIndex', `type ${index} of a field with ${types.length}`);
  return types[index];
});

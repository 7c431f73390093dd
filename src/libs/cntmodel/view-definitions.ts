// CContactItemViewDef and CContactViewDef: which fields a read brings back.
import { CBase, declareExports, type Guest, int32, pointerTo } from '../../abi/index.js';
import { type ContactField, type ContentType, FieldAttribute, hasType } from '../../services/contacts/contact.js';
import { FieldType } from '../../services/contacts/uids.js';
import { GuestContentType } from './content-type.js';
import { Item } from './item.js';
import { constructedL, destroy, pushed } from './ownership.js';
import { WordArray } from './word-array.js';

export const Use = { includeFields: 0, maskFields: 1 } as const;
export const Mode = { includeHidden: 0, maskHidden: 1 } as const;

export type FieldChoice = (field: ContactField) => boolean;

export const ALL_FIELDS: FieldChoice = () => true;
export const VISIBLE_FIELDS: FieldChoice = ({ attributes }) => !(attributes & FieldAttribute.hidden);

export class ItemViewDef extends CBase.extend('CContactItemViewDef', {
  types: ['iFieldTypes', WordArray],
  use: ['iUse', int32],
  mode: ['iMode', int32],
}) {
  static newL(guest: Guest, use: number, mode: number, types: readonly number[] = []): ItemViewDef {
    const definition = Object.assign(guest.createL(ItemViewDef), { use, mode });
    definition.types.constructEmbedded();
    return constructedL(definition, () => definition.types.appendWordsL(types));
  }

  get choice(): FieldChoice {
    const [types, includes, showsHidden] = [
      this.types.words,
      this.use === Use.includeFields,
      this.mode === Mode.includeHidden,
    ];
    return (field) => indexOfListed(types, field) >= 0 === includes && (showsHidden || VISIBLE_FIELDS(field));
  }

  release(): void {
    this.types.release();
  }
}

export class ViewDef extends CBase.extend('CContactViewDef', { itemDef: ['iItemDef', pointerTo(() => ItemViewDef)] }) {
  /** Takes ownership of the item definition unless it leaves. */
  static newL(guest: Guest, itemDef: ItemViewDef | null): ViewDef {
    return constructedL(guest.createL(ViewDef), (definition) => {
      definition.itemDef = itemDef ?? ItemViewDef.newL(guest, Use.includeFields, Mode.includeHidden);
    });
  }

  release(): void {
    destroy(this.itemDef);
  }
}

function indexOfListed(types: readonly number[], content: ContentType): number {
  return types.findIndex((type) => type === FieldType.matchAll || hasType(content, type));
}

const { method, func, declarations } = declareExports({
  CContactItemViewDef: ItemViewDef,
  CContactViewDef: ViewDef,
  CContentType: GuestContentType,
  CContactItem: Item,
});
export const viewDefinitionExports = declarations;

func('CContactItemViewDef::NewL(CContactItemViewDef::TUse, CContactItemViewDef::TMode)', (use, mode, guest) =>
  ItemViewDef.newL(guest, use, mode),
);
func('CContactItemViewDef::NewLC(CContactItemViewDef::TUse, CContactItemViewDef::TMode)', (use, mode, guest) =>
  pushed(ItemViewDef.newL(guest, use, mode)),
);
method('CContactItemViewDef::~CContactItemViewDef()', (definition) => definition.release());
method('CContactItemViewDef::AddL(TUid)', ({ types }, type) => types.appendWordsL([type]));
method('CContactItemViewDef::Remove(int)', ({ types }, index) => types.delete(index));
method('CContactItemViewDef::Remove(TUid)', ({ types }, type) => types.delete(types.words.indexOf(type | 0)));
method('CContactItemViewDef::Find(TUid) const', ({ types }, type) =>
  indexOfListed(types.words, { types: [type], mapping: type }),
);
method('CContactItemViewDef::Find(CContentType const&) const', ({ types }, content) =>
  indexOfListed(types.words, content),
);
method(
  'CContactItemViewDef::MatchesAll() const',
  ({ types, use }) => use === Use.includeFields && types.words.includes(FieldType.matchAll),
);
method('CContactItemViewDef::Contains(CContactItem const&)', ({ choice }, item) => item.fields.read().some(choice));

func('CContactViewDef::NewL()', (guest) => ViewDef.newL(guest, null));
func('CContactViewDef::NewLC()', (guest) => pushed(ViewDef.newL(guest, null)));
func('CContactViewDef::NewL(CContactItemViewDef*)', (itemDef, guest) => ViewDef.newL(guest, itemDef));
func('CContactViewDef::NewLC(CContactItemViewDef*)', (itemDef, guest) => pushed(ViewDef.newL(guest, itemDef)));
method('CContactViewDef::~CContactViewDef()', (definition) => definition.release());
method('CContactViewDef::ItemDef() const', (definition) => definition.itemDef);

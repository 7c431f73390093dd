// CContactTextDef: how to make one line of text from a contact's fields.
import { bool32, declareExports, type Guest, Ref, textBuffer, uint32, valueStruct } from '../../abi/index.js';
import { type ContactField, hasType } from '../../services/contacts/contact.js';
import { shortText } from './item-field.js';
import { pushed } from './ownership.js';
import { WordArray } from './word-array.js';

const TextDefItem = valueStruct({ type: uint32, separator: textBuffer(4) });

export class TextDef extends WordArray.extend('CContactTextDef', {
  fallbackType: ['iFallbackFieldType', uint32],
  exactMatchOnly: ['iExactMatchOnly', bool32],
}) {
  static createL(guest: Guest): TextDef {
    return guest.createL(TextDef).constructFlat(TextDefItem.size);
  }

  get items(): { type: number; separator: string }[] {
    return Array.from({ length: this.count }, (_, index) => new Ref(this.guest, this.at(index), TextDefItem).value);
  }
}

/** With nothing in the fields that are named, it is the fallback field, or else the first that has any text. */
export function definedText(fields: readonly ContactField[], definition: TextDef | null): string {
  const textOf = (type: number): string =>
    fields
      .filter((field) => hasType(field, type))
      .map(shortText)
      .find(Boolean) ?? '';
  const items = definition?.items ?? [];
  let text = '';
  items.forEach(({ type }, index) => {
    if (textOf(type) !== '') text += (text === '' ? '' : items[index - 1].separator) + textOf(type);
  });
  if (text !== '' || definition?.exactMatchOnly) return text;
  return (definition?.fallbackType && textOf(definition.fallbackType)) || (fields.map(shortText).find(Boolean) ?? '');
}

const { method, func, declarations } = declareExports({ CContactTextDef: TextDef, TContactTextDefItem: TextDefItem });
export const textDefinitionExports = declarations;

method('TContactTextDefItem::TContactTextDefItem()', (item) => void (item.value = { type: 0, separator: '' }));
method('TContactTextDefItem::TContactTextDefItem(TUid)', (item, type) => void (item.value = { type, separator: '' }));
method(
  'TContactTextDefItem::TContactTextDefItem(TUid, TDesC16 const&)',
  (item, type, { text }) => void (item.value = { type, separator: text }),
);

func('CContactTextDef::NewL()', (guest) => TextDef.createL(guest));
func('CContactTextDef::NewLC()', (guest) => pushed(TextDef.createL(guest)));
method('CContactTextDef::~CContactTextDef()', (definition) => definition.release());
method('CContactTextDef::FallbackField() const', (definition) => definition.fallbackType);
method('CContactTextDef::SetFallbackField(TUid)', (definition, type) => void (definition.fallbackType = type));
method('CContactTextDef::ExactMatchOnly()', (definition) => definition.exactMatchOnly);
method(
  'CContactTextDef::SetExactMatchOnly(int)',
  (definition, isExact) => void (definition.exactMatchOnly = isExact !== 0),
);

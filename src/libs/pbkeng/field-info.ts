// CPbkFieldInfo and CPbkFieldsInfo: the kinds of field that the phonebook offers.
import { CBase, declareExports, type Guest, HostState, pointerTo } from '../../abi/index.js';
import { Panic } from '../../kernel/failures.js';
import { FieldType } from '../../services/contacts/uids.js';
import { type ContentType, FieldAttribute } from '../../services/contacts/contact.js';
import { kindOf, newField } from '../../services/contacts/field-kinds.js';
import { GuestContentType } from '../cntmodel/content-type.js';
import { storageTypeOf } from '../cntmodel/field-storage.js';
import { ItemField } from '../cntmodel/item-field.js';
import { constructedL, destroy, pushed } from '../cntmodel/ownership.js';
import { ItemViewDef, Mode, Use } from '../cntmodel/view-definitions.js';
import { WordArray } from '../cntmodel/word-array.js';
import {
  canBeAdded,
  EditMode,
  FIELD_TRAITS,
  type FieldTraits,
  isEditable,
  isInNewContact,
  serves,
} from './field-traits.js';

const EBadArrayIndex = 130;
const LOCATIONS = [undefined, 'home', 'work'];
const Multiplicity = { one: 1, many: 2 } as const;
const DefaultCase = { none: 0, lower: 1, text: 2 } as const;
const ControlType = { none: 0, text: 1, date: 2 } as const;
const AddFlag = { inNewContact: 0x1, userCanAdd: 0x2, notEditable: 0x4 } as const;

const traitsOf = new HostState<FieldTraits>('CPbkFieldInfo');
const infosOf = new HostState<FieldInfo[]>('CPbkFieldsInfo');

export class FieldInfo extends CBase.extend('CPbkFieldInfo', {
  content: ['iContentType', pointerTo(() => GuestContentType)],
}) {
  get traits(): FieldTraits {
    return traitsOf.of(this);
  }

  createFieldL(): ItemField {
    return ItemField.newL(this.guest, newField(this.traits.kind));
  }

  release(): void {
    destroy(this.content);
  }
}

export class FieldsInfo extends CBase.extend('CPbkFieldsInfo') {
  static newL(guest: Guest): FieldsInfo {
    return constructedL(guest.createL(FieldsInfo), (self) => {
      const infos = infosOf.set(self, []);
      for (const traits of FIELD_TRAITS) {
        const info = guest.createL(FieldInfo);
        infos.push(info);
        info.content = GuestContentType.newL(guest, traitsOf.set(info, traits).kind);
      }
    });
  }

  get all(): readonly FieldInfo[] {
    return infosOf.of(this);
  }

  matching(content: ContentType): FieldInfo | undefined {
    const kind = kindOf(content);
    return this.all[FIELD_TRAITS.findIndex((traits) => traits.kind === kind)];
  }

  release(): void {
    this.all.forEach(destroy);
  }
}

/** The contact model's types for some phonebook ids. Kinds that share a type cannot be told apart by it. */
export function typesForIds(ids: readonly number[]): number[] {
  return [...new Set(FIELD_TRAITS.filter(({ id }) => ids.includes(id)).map(({ kind }) => kind.types[0]))];
}

function addTypeL({ traits }: FieldInfo, types: WordArray): void {
  if (!types.words.includes(traits.kind.types[0])) types.appendWordsL(traits.kind.types.slice(0, 1));
}

const { method, declarations } = declareExports({
  CPbkFieldInfo: FieldInfo,
  CPbkFieldsInfo: FieldsInfo,
  CPbkFieldIdArray: WordArray,
  CContactItemField: ItemField,
  CContactItemFieldDef: WordArray,
  CContactItemViewDef: ItemViewDef,
});
export const fieldInfoExports = declarations;

const PROPERTIES = {
  FieldId: ({ id }) => id,
  FieldStorageType: ({ kind }) => storageTypeOf(kind.empty),
  MaxLength: ({ maxLength }) => maxLength,
  EditMode: ({ editMode }) => editMode,
  IconId: ({ icon }) => icon,
  Location: ({ kind }) => LOCATIONS.indexOf(kind.location),
  Category: ({ kind }) => LOCATIONS.indexOf(kind.location),
  Multiplicity: ({ repeats }) => (repeats ? Multiplicity.many : Multiplicity.one),
  AddItemOrdering: ({ order }) => order + 1,
  DefaultCase: ({ editMode }) =>
    editMode === EditMode.text ? DefaultCase.text : editMode === EditMode.latin ? DefaultCase.lower : DefaultCase.none,
  CtrlType: (traits) =>
    !isEditable(traits) ? ControlType.none : traits.editMode === EditMode.date ? ControlType.date : ControlType.text,
  AddFlags: (traits) =>
    (isInNewContact(traits) ? AddFlag.inNewContact : 0) |
    (canBeAdded(traits) ? AddFlag.userCanAdd : 0) |
    (isEditable(traits) ? 0 : AddFlag.notEditable),
  Flags: () => FieldAttribute.synchronize,
  DoSynchronize: () => true,
  IsHidden: () => false,
  IsReadOnly: () => false,
  IsDisabled: () => false,
  TemplateField: isInNewContact,
  UserCanAddField: canBeAdded,
  IsEditable: isEditable,
  NumericField: ({ editMode }) => editMode === EditMode.numeric,
  NameField: (traits) => serves(traits, 'name'),
  IsReadingField: (traits) => serves(traits, 'reading'),
  IsPhoneNumberField: (traits) => serves(traits, 'number'),
  IsEmailField: (traits) => serves(traits, 'email'),
  IsMmsField: (traits) => serves(traits, 'mms'),
  IsEmailOverSmsField: (traits) => serves(traits, 'emailOverSms'),
  IsImageField: (traits) => serves(traits, 'image'),
  IsVoipField: (traits) => serves(traits, 'voip'),
  IsPocField: (traits) => serves(traits, 'poc'),
} satisfies Record<string, (traits: FieldTraits) => number | boolean>;

for (const name of Object.keys(PROPERTIES) as (keyof typeof PROPERTIES)[]) {
  method(`CPbkFieldInfo::${name}() const`, ({ traits }: FieldInfo) => PROPERTIES[name](traits));
}

for (const name of ['FieldName', 'AddItemText'] as const) {
  method(`CPbkFieldInfo::${name}() const`, ({ traits }, guest) => guest.runtime.area.literal(traits.kind.label));
}

method('CPbkFieldInfo::ContentType() const', (info) => info.content);
method('CPbkFieldInfo::CreateFieldL() const', (info) => info.createFieldL());
method('CPbkFieldInfo::IsSame(CPbkFieldInfo const&) const', (info, other) => info.traits === other.traits);
method(
  'CPbkFieldInfo::CompareOrdering(CPbkFieldInfo const&) const',
  (info, other) => info.traits.order - other.traits.order,
);
method('CPbkFieldInfo::Match(int) const', ({ traits }, id) => traits.id === id);
method(
  'CPbkFieldInfo::Match(CContactItemField const&) const',
  ({ traits }, field) => kindOf(field.content) === traits.kind,
);
method('CPbkFieldInfo::AddToFieldDefL(CContactItemFieldDef&) const', addTypeL);
method('CPbkFieldInfo::AddToViewDefL(CContactItemViewDef&) const', (info, view) => addTypeL(info, view.types));

method(
  'CPbkFieldInfo::IsEqualTo(CContactItemField const&) const',
  ({ traits: { kind } }, field) => kindOf(field.content) === kind && field.read().label === kind.label,
);

method('CPbkFieldsInfo::~CPbkFieldsInfo()', (infos) => infos.release());
method('CPbkFieldsInfo::Count() const', ({ all }) => all.length);
method('CPbkFieldsInfo::Find(int) const', ({ all }, id) => all.find(({ traits }) => traits.id === id) ?? null);
method('CPbkFieldsInfo::Find(CContactItemField const&) const', (infos, field) => infos.matching(field.content) ?? null);

method('CPbkFieldsInfo::operator[](int) const', ({ all }, index) => {
  if (all[index] === undefined) throw new Panic('USER', EBadArrayIndex, `field type ${index} of ${all.length}`);
  return all[index];
});

method(
  'CPbkFieldsInfo::Find(int, TPbkFieldLocation) const',
  ({ all }, id, location) =>
    all.find(({ traits }) => traits.id === id && traits.kind.location === LOCATIONS[location]) ?? null,
);

method('CPbkFieldsInfo::CreateContactItemViewDefLC(CPbkFieldIdArray const&) const', (_infos, ids, guest) =>
  pushed(ItemViewDef.newL(guest, Use.includeFields, Mode.maskHidden, typesForIds(ids.words))),
);

method('CPbkFieldsInfo::CreateContactItemFieldDefLC(CPbkFieldIdArray const*) const', (_infos, ids, guest) => {
  const types = pushed(WordArray.newL(guest));
  types.appendWordsL(ids ? typesForIds(ids.words) : [FieldType.matchAll]);
  return types;
});

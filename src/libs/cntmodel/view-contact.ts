// CViewContact: what a view knows of a contact, which is its id and the fields that the view sorts by.
import {
  CBase,
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  HostState,
  int32,
  newHeapDescriptorL,
} from '../../abi/index.js';
import { hintMatches, hintOf } from '../../services/contacts/searching.js';
import { ItemType } from '../../services/contacts/uids.js';
import type { ViewEntry } from '../../services/contacts/views.js';
import { spanOf } from './field-storage.js';
import { constructedL, destroy, pushed } from './ownership.js';

interface Details {
  readonly texts: Descriptor[];
  hint: number;
  itemType: number;
}

const detailsOf = new HostState<Details>('CViewContact');

export class ViewContact extends CBase.extend('CViewContact', {
  id: ['iId', int32],
  isGroup: ['iContactType', int32],
}) {
  static newL(
    guest: Guest,
    id: number,
    fields: readonly string[] = [],
    hint = 0,
    itemType: number = ItemType.card,
  ): ViewContact {
    const contact = guest.createL(ViewContact).construct(id);
    Object.assign(contact.details, { hint, itemType });
    contact.isGroup = Number(itemType === ItemType.group);
    return constructedL(contact, () => fields.forEach((text) => contact.addFieldL(text)));
  }

  static forEntryL(guest: Guest, { item, fields }: ViewEntry): ViewContact {
    return ViewContact.newL(guest, item.id, fields, hintOf(item), item.type);
  }

  get details(): Details {
    return detailsOf.of(this);
  }

  get fields(): string[] {
    return this.details.texts.map(({ text }) => text);
  }

  construct(id: number): this {
    detailsOf.set(this, { texts: [], hint: 0, itemType: ItemType.card });
    this.id = id;
    return this;
  }

  copyL(): ViewContact {
    return ViewContact.newL(this.guest, this.id, this.fields, this.details.hint, this.details.itemType);
  }

  addFieldL(text: string): void {
    this.details.texts.push(newHeapDescriptorL(this.guest, Des16, text));
  }

  release(): void {
    this.details.texts.splice(0).forEach(destroy);
  }
}

const { method, func, declarations } = declareExports({ CViewContact: ViewContact });
export const viewContactExports = declarations;

method('CViewContact::CViewContact(long)', (contact, id) => void contact.construct(id));
func('CViewContact::NewLC(long)', (id, guest) => pushed(ViewContact.newL(guest, id)));
func('CViewContact::NewL(long, int)', (id, _length, guest) => ViewContact.newL(guest, id));
func('CViewContact::NewL(CViewContact const&)', (other) => other.copyL());
method('CViewContact::~CViewContact()', (contact) => contact.release());
method('CViewContact::Reset()', (contact) => contact.release());
method('CViewContact::AddFieldL(TDesC16 const&)', (contact, text) => contact.addFieldL(text.text));
method('CViewContact::FieldCount() const', ({ details }) => details.texts.length);
method('CViewContact::Field(int) const -> TPtrC16', ({ details }, index) => spanOf(details.texts[index] ?? null));
method('CViewContact::IsSortable() const', ({ fields }) => fields.some(Boolean));
method('CViewContact::ContactMatchesFilter(int) const', ({ details }, filter) => hintMatches(details.hint, filter));
method('CViewContact::ContactHint() const', ({ details }) => details.hint);
method('CViewContact::SetContactHint(int)', ({ details }, hint) => void (details.hint = hint));
method('CViewContact::ContactTypeUid() const', ({ details }) => details.itemType);
method('CViewContact::SetContactTypeUid(TUid)', ({ details }, type) => void (details.itemType = type));

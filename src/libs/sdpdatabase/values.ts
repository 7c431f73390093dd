// CSdpAttrValue and its lists: the values of a service record, how they are built and how they are visited.
import { CBase, declareExports, type Guest, GuestObject, HostState, type Task } from '../../abi/index.js';
import { Panic } from '../../kernel/failures.js';
import { shortestUuid } from '../../services/bluetooth/addresses.js';
import { type Element, ElementType } from '../../services/bluetooth/service-records.js';
import { hexOf, TUUID } from '../bluetooth/values.js';

const ESdpDbAttrValueBadType = 5;
const DESCRIPTOR_HEADER_SIZE = 4;
const LONGEST_FITTING = 4;

interface Node {
  readonly type: number;
  readonly data: string;
  readonly items: AttributeValue[];
  /** The builder that `EndListL` goes back to. */
  readonly parent: GuestObject | null;
}

const nodes = new HostState<Node>('CSdpAttrValue');
const isList = (type: number): boolean => type === ElementType.sequence || type === ElementType.choice;

class Builder extends GuestObject.extend('MSdpElementBuilder') {}
class Visitor extends GuestObject.extend('MSdpAttributeValueVisitor') {}

export class AttributeValue extends CBase.extend('CSdpAttrValue', { uuid: ['iUuid', TUUID] }) {
  get node(): Node {
    return nodes.of(this);
  }

  get element(): Element {
    const { type, data, items } = this.node;
    return { type, data, items: items.map((item) => item.element) };
  }

  /** Panics unless it is of one of these types. */
  dataAs(...types: number[]): string {
    const { type, data } = this.node;
    if (!types.includes(type)) throw new Panic('SdpDatabase', ESdpDbAttrValueBadType, `the value is of type ${type}`);
    return type === ElementType.uuid ? shortestUuid(data) : data;
  }
}

class ValueList extends AttributeValue.extend('CSdpAttrValueList') {
  get builder(): Builder {
    return this.asBase(Builder);
  }

  /** Gives the builder to go on with: a new list's own, or else this one. */
  buildL(type: number, data = ''): Builder {
    const value = newValueL(this.guest, { type, data, items: [] }, this.builder);
    this.node.items.push(value);
    return (isList(type) ? value.as(ValueList) : this).builder;
  }
}

export function newValueL(
  guest: Guest,
  { type, data, items }: Element,
  parent: GuestObject | null = null,
): AttributeValue {
  const value = guest.cleanup.push(guest.createL(isList(type) ? ValueList : AttributeValue));
  const node = nodes.set(value, { type, data, items: [], parent });
  if (type === ElementType.uuid) value.uuid = data;
  for (const item of items) node.items.push(newValueL(guest, item, value.as(ValueList).builder));
  guest.cleanup.pop();
  return value;
}

/** Without the element's own header, but with those of a list's items. */
function dataSize({ type, data, items }: Element): number {
  const headerSize = (item: Element): number =>
    item.type < ElementType.text || item.type === ElementType.boolean ? 1 : dataSize(item) > 0xff ? 3 : 2;
  if (isList(type)) return items.reduce((size, item) => size + headerSize(item) + dataSize(item), 0);
  return (type === ElementType.uuid ? shortestUuid(data) : data).length / 2;
}

function* visitL(value: AttributeValue, visitor: Visitor): Task {
  const { type, items } = value.node;
  yield* visitor.callVirtual('VisitAttributeValueL', value, type);
  if (!isList(type)) return;
  yield* visitor.callVirtual('StartListL', value);
  for (const item of items) yield* visitL(item, visitor);
  yield* visitor.callVirtual('EndListL');
}

const { method, func, declarations } = declareExports({
  CSdpAttrValue: AttributeValue,
  CSdpAttrValueList: ValueList,
  MSdpAttributeValueVisitor: Visitor,
  TUUID,
});
export const valueExports = declarations;

const leaf = (type: number, data: string): Element => ({ type, data, items: [] });

func('CSdpAttrValueDES::NewDESL(MSdpElementBuilder*)', (parent, guest) =>
  newValueL(guest, leaf(ElementType.sequence, ''), parent),
);
func('CSdpAttrValueUUID::NewUUIDL(TUUID const&)', (uuid, guest) => newValueL(guest, leaf(ElementType.uuid, uuid)));
func('CSdpAttrValueUint::NewUintL(TDesC8 const&)', ({ bytes }, guest) =>
  newValueL(guest, leaf(ElementType.uint, hexOf(bytes))),
);
func('CSdpAttrValueString::NewStringL(TDesC8 const&)', ({ bytes }, guest) =>
  newValueL(guest, leaf(ElementType.text, hexOf(bytes))),
);

method('CSdpAttrValue::~CSdpAttrValue()', function* (value, guest) {
  for (const item of nodes.find(value)?.items ?? []) yield* guest.delete(item);
});
method('CSdpAttrValue::Type() const', ({ node }) => node.type);
method('CSdpAttrValue::DataSize() const', ({ element }) => dataSize(element));
method(
  'CSdpAttrValue::DoesIntFit() const',
  (value) => value.dataAs(ElementType.uint, ElementType.int).length <= 2 * LONGEST_FITTING,
);
method('CSdpAttrValue::Uint() const', (value) =>
  parseInt(value.dataAs(ElementType.uint).slice(-2 * LONGEST_FITTING), 16),
);
method('CSdpAttrValue::Bool() const', (value) => value.dataAs(ElementType.boolean) !== '00');
method('CSdpAttrValue::Int() const', (value) => {
  const digits = value.dataAs(ElementType.int).slice(-2 * LONGEST_FITTING);
  return Number(BigInt.asIntN(4 * digits.length, BigInt(`0x0${digits}`)));
});
method('CSdpAttrValue::UUID() const', (value, { layouts }) => {
  value.dataAs(ElementType.uuid);
  return value.address + layouts.offsetOf('CSdpAttrValue', 'iUuid');
});
method('CSdpAttrValue::Des() const -> TPtrC8', (value, { runtime }) => {
  const { uint, int, uuid, text, url } = ElementType;
  const bytes = Buffer.from(value.dataAs(uint, int, uuid, text, url), 'hex').toString('latin1');
  return { pointer: runtime.area.literal(bytes, 'latin1') + DESCRIPTOR_HEADER_SIZE, length: bytes.length };
});
method('CSdpAttrValue::AcceptVisitorL(MSdpAttributeValueVisitor&)', (value, visitor) => visitL(value, visitor));
method(
  'MSdpAttributeValueVisitor::MSAVV_ExtensionInterfaceL(TUid, void*&)',
  (_visitor, _uid, found) => void (found.value = 0),
);

method('CSdpAttrValueList::AppendValueL(CSdpAttrValue*)', ({ node }, value) => void (value && node.items.push(value)));
method('CSdpAttrValueList::StartListL()', ({ builder }) => builder);
method('CSdpAttrValueList::EndListL()', ({ node }) => node.parent);
method('CSdpAttrValueList::BuildNilL()', (list) => list.buildL(ElementType.nil));
method('CSdpAttrValueList::BuildDESL()', (list) => list.buildL(ElementType.sequence));
method('CSdpAttrValueList::BuildDEAL()', (list) => list.buildL(ElementType.choice));
method('CSdpAttrValueList::BuildUUIDL(TUUID const&)', (list, uuid) => list.buildL(ElementType.uuid, uuid));
method('CSdpAttrValueList::BuildBooleanL(int)', (list, isTrue) =>
  list.buildL(ElementType.boolean, isTrue ? '01' : '00'),
);
for (const [name, type] of [
  ['Uint', ElementType.uint],
  ['Int', ElementType.int],
  ['String', ElementType.text],
  ['URL', ElementType.url],
] as const) {
  method(`CSdpAttrValueList::Build${name}L(TDesC8 const&)`, (list, { bytes }) => list.buildL(type, hexOf(bytes)));
}
